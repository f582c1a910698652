//! The options of `ferrogl run` that the library reads as variables: `--frames` is `FERROGL_FRAMES`.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, FromArgMatches};
use ferrogl::command::{
    OutputKind, SimdLevel, check_output, check_override, parse_count, parse_seconds, parse_size,
    variable_of,
};

use crate::Result;
use crate::files::refuse_overwriting;

/// What follows an option, with its name in the help.
#[derive(Clone, Copy)]
enum Takes {
    /// The variable is set to 1.
    Nothing,
    /// Text that the function accepts.
    Text(&'static str, fn(&str) -> Result<()>),
    /// Text that the library checks, by the name of the option.
    Override(&'static str),
    /// A file to read.
    Input(&'static str),
    /// A file to write.
    Output(&'static str, OutputKind),
    /// A folder to write in, made if need be.
    Folder(&'static str),
}

use Takes::*;

/// A row here is all that an option needs.
const OPTIONS: &[(&str, Takes, &str)] = &[
    ("headless", Nothing, "Open no window [default where there is no display]"),
    ("frames", Text("N", |text| parse_count(text).map(drop)), "End after N frames"),
    (
        "out",
        Output("PATH", OutputKind::Picture),
        "Write the last frame as a PNG; with %d in the path, every frame; as .gif, an animation",
    ),
    (
        "alpha",
        Text("KIND", |text| text.parse::<ferrogl::Alpha>().map(drop)),
        "Keep alpha in PNGs; the program's colours are straight or premultiplied",
    ),
    ("script", Input("FILE"), "Take the keys, clicks and menu picks of a headless run from FILE"),
    ("shots", Folder("DIR"), "Where a script's `shot NAME` writes NAME.png"),
    ("record", Output("FILE", OutputKind::Script), "Write a script from a run in a window"),
    ("size", Text("WxH", |text| parse_size(text).map(drop)), "Override the window's size"),
    (
        "timeout",
        Text("SECONDS", |text| parse_seconds(text).map(drop)),
        "End a run that hangs, with status 124, and keep what it drew",
    ),
    (
        "swap-interval",
        Text("N", |text| text.parse::<u8>().map(drop).map_err(|why| why.to_string())),
        "Show a frame every N sixtieths of a second in a window; 0 is as fast as can be",
    ),
    ("explain", Nothing, "Say what became of the last frame, and warn of likely mistakes"),
    (
        "view",
        Override("KIND"),
        "Show depth, wireframe, normals, overdraw, mip, uv or bvh in place of the picture",
    ),
    (
        "pixel",
        Override("X,Y"),
        "List the fragments, shader variables and rays of this pixel, from the top left",
    ),
    ("inspect", Folder("DIR"), "Write DIR/index.html, which steps through the last frame"),
    ("shading", Override("MODEL"), "Force flat, gouraud or phong shading; phong lights each pixel"),
    ("specular", Override("MODEL"), "blinn or phong highlights [default: blinn]"),
    ("exposure", Override("FACTOR"), "Scale the light of --shading phong before it is clamped"),
    ("tone-map", Override("CURVE"), "none or reinhard, for the light of --shading phong"),
    ("supersample", Override("N"), "Draw N by N samples in each pixel, up to 8"),
    ("filter", Override("KIND"), "box or tent, for --supersample [default: box]"),
    ("post", Override("FILTER"), "none or blur, which applies the 1-4-1 kernel to the picture"),
    ("gamma", Override("G"), "Raise the colours of the picture to the power 1/G"),
    ("raytrace", Nothing, "Trace rays through each frame, for true shadows and reflections"),
    ("reflect", Override("F"), "Have traced materials reflect F times their specular colour"),
    ("bounces", Override("N"), "Reflect or refract a traced ray at most N times [default: 5]"),
    ("light-radius", Override("R"), "Give lights a radius, so that traced shadows are soft"),
    ("occlusion", Nothing, "Dim ambient light in traced corners and creases"),
    (
        "gl-version",
        Override("X.Y"),
        "Report this version of OpenGL: 1.5 hides shaders, and 4.x lets a program that asks for it start",
    ),
    (
        "shaders",
        Override("HOW"),
        "Run shaders as native machine code or by the portable executor [default: native]",
    ),
    (
        "threads",
        Text("N", |text| parse_count(text).map(drop)),
        "Draw on N threads [default: all cores]",
    ),
    (
        "simd",
        Text("LEVEL", |text| text.parse::<SimdLevel>().map(drop)),
        "scalar, sse4, avx2, avx512 or neon [default: the best that the CPU has]",
    ),
];

impl Takes {
    /// The variable's value. Paths become absolute, since the program may change directory.
    fn check(self, option: &str, value: &OsStr) -> Result<OsString> {
        let path = |verb, check: fn(&Path) -> std::io::Result<()>| {
            (std::path::absolute(value).and_then(|path| check(&path).map(|()| path.into())))
                .map_err(|why| format!("cannot {verb} {}: {why}", value.display()))
        };
        match self {
            Nothing => Ok(value.into()),
            Text(_, check) => check(&value.to_string_lossy()).map(|()| value.into()),
            Override(_) => check_override(option, &value.to_string_lossy()).map(|()| value.into()),
            Input(_) => path("read", |path| path.metadata().map(drop)),
            Output(_, kind) => {
                check_output(value.as_ref(), kind).and_then(|()| path("write", writable))
            }
            Folder(_) => path("make", |path| std::fs::create_dir_all(path)),
        }
    }
}

fn writable(path: &Path) -> std::io::Result<()> {
    if path.is_dir() {
        return Err(std::io::ErrorKind::IsADirectory.into());
    }
    if !path.exists() {
        tempfile::tempfile_in(path.parent().unwrap_or(path))?;
    }
    Ok(())
}

/// The variables that the options on the command line stand for.
pub struct Variables(pub Vec<(String, OsString)>);

impl Variables {
    fn get(&self, option: &str) -> Option<&OsString> {
        self.0.iter().find(|(name, _)| *name == variable_of(option)).map(|(_, value)| value)
    }

    /// Whether an option is given, here or by its variable.
    pub fn is_on(&self, option: &str) -> bool {
        let value = self.get(option).cloned().or(std::env::var_os(variable_of(option)));
        value.is_some_and(|value| !["", "0", "false"].iter().any(|no| value == *no))
    }

    /// Fails if a file that an option writes is one of `inputs`, or is read by another option.
    pub fn check_outputs<'a>(
        &'a self,
        inputs: impl Iterator<Item = &'a Path> + Clone,
    ) -> Result<()> {
        let [out, record, script] =
            ["out", "record", "script"].map(|it| self.get(it).map(Path::new));
        if let Some(both) = out.filter(|_| out == record) {
            return Err(format!("--out and --record cannot both write {}", both.display()));
        }
        [out, record]
            .into_iter()
            .flatten()
            .try_for_each(|it| refuse_overwriting(it, inputs.clone().chain(script)))
    }

    /// From options that do not come from the command line.
    pub fn parse(options: &[String]) -> Result<Self> {
        let command = Self::augment_args(
            clap::Command::new("run").no_binary_name(true).disable_help_flag(true),
        );
        let variables = command
            .try_get_matches_from(options)
            .and_then(|matches| Self::from_arg_matches(&matches));
        variables.map_err(|why| {
            why.to_string().lines().take(1).collect::<String>().replacen("error: ", "", 1)
        })
    }
}

impl Args for Variables {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(OPTIONS.iter().map(|&(name, takes, help)| {
            let arg = (Arg::new(name).long(name).help(help).overrides_with(name)).value_parser(
                OsStringValueParser::new().try_map(move |value| takes.check(name, &value)),
            );
            match takes {
                Nothing => arg.action(ArgAction::Set).num_args(0).default_missing_value("1"),
                Text(value, _)
                | Override(value)
                | Input(value)
                | Output(value, _)
                | Folder(value) => arg.value_name(value),
            }
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Variables {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let given = |name| Some((variable_of(name), matches.get_one::<OsString>(name)?.clone()));
        // A library leaves the signals of its host alone, unless it is told otherwise.
        let crash = Some(variable_of("explain-crash")).filter(|it| std::env::var_os(it).is_none());
        let options = OPTIONS.iter().filter_map(|&(name, ..)| given(name));
        Ok(Self(options.chain(crash.map(|name| (name, "1".into()))).collect()))
    }

    fn update_from_arg_matches(
        &mut self,
        matches: &ArgMatches,
    ) -> std::result::Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
