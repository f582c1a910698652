//! What the engine is told from above: how to spend the CPU, and the options that change how an
//! unmodified program's frames look or that examine them.

use std::num::NonZero;
use std::ops::RangeBounds;
use std::path::Path;
use std::str::FromStr;

use crate::simd::{Isa, SimdLevel};

/// All that a context or a surface takes from whoever makes it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Config {
    pub cpu: Cpu,
    pub overrides: Overrides,
    /// The version of OpenGL to report, as major and minor, in place of the usual one.
    pub gl_version: Option<[u8; 2]>,
    /// Whether shaders run on the portable executor, even where machine code could be made.
    pub portable_shaders: bool,
}

/// The threads and the instruction set to draw with. Neither changes a picture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu {
    /// The calling thread counts as one.
    pub threads: usize,
    pub isa: Isa,
}

impl Default for Cpu {
    /// Every core, at the best level.
    fn default() -> Self {
        Self {
            threads: std::thread::available_parallelism().map_or(1, NonZero::get),
            isa: Isa::detect(SimdLevel::best()).unwrap_or(Isa::Scalar),
        }
    }
}

/// The most samples along the side of a pixel.
pub(crate) const MAX_SUPERSAMPLE: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shading {
    Flat,
    Gouraud,
    Phong,
}

/// What is shown in place of the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Depth,
    Wireframe,
    Normals,
    Overdraw,
    Mip,
    Uv,
    /// What the ray through each pixel costs in the ray tracer's hierarchy.
    Bvh,
}

impl View {
    /// For mipmap levels 0 to 7 and beyond: red, orange, yellow, green, cyan, blue, violet and white.
    pub const LEVEL_COLORS: [u32; 8] =
        [0x0000FF, 0x0080FF, 0x00FFFF, 0x00FF00, 0xFFFF00, 0xFF0000, 0xFF0080, 0xFFFFFF];
    /// The grey of a fragment that lacks what is to be shown.
    pub const NOTHING_TO_SHOW: u32 = 0x404040;

    /// Whether it shows what a fragment is shaded from, which only its shader knows if it has one.
    pub fn is_of_inputs(self) -> bool {
        matches!(self, Self::Normals | Self::Mip | Self::Uv)
    }
}

/// The most times that a ray may be reflected or refracted.
pub(crate) const MAX_BOUNCES: u8 = 32;

/// How rays are traced, where they are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RayOptions {
    /// How many times a ray may be reflected or refracted, up to `MAX_BOUNCES`.
    pub bounces: u8,
    /// A lit material with no optics of its own reflects this times its specular colour.
    pub reflect: f32,
    /// Lights start with this radius.
    pub light_radius: f32,
    /// Whether surfaces nearby keep ambient light away.
    pub occlusion: bool,
}

impl Default for RayOptions {
    fn default() -> Self {
        Self { bounces: 5, reflect: 0.0, light_radius: 0.0, occlusion: false }
    }
}

/// How a surface's picture is made from what is drawn on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quality {
    /// Samples along the side of a pixel, from 1 to `MAX_SUPERSAMPLE`.
    pub supersample: u8,
    /// Whether they are weighted by a tent two pixels wide, and not by a box of one.
    pub tent: bool,
    /// Whether the picture is then blurred, by the 1-4-1 kernel.
    pub blur: bool,
    pub gamma: f32,
}

impl Default for Quality {
    fn default() -> Self {
        Self { supersample: 1, tent: false, blur: false, gamma: 1.0 }
    }
}

/// What is forced on a program's pictures, and what is asked about them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Overrides {
    pub shading: Option<Shading>,
    /// The lighting model starts with this, with `exposure` and with `reinhard`.
    pub phong_highlights: bool,
    pub exposure: Option<f32>,
    pub reinhard: bool,
    pub quality: Quality,
    /// Whether contexts start with `FERROGL_RAY_TRACING` enabled.
    pub raytrace: bool,
    pub rays: RayOptions,
    pub explain: bool,
    pub view: Option<View>,
    /// The pixel whose fragments are listed, from the top left.
    pub pixel: Option<[u16; 2]>,
    /// The folder that the inspector is written to.
    pub inspect: Option<&'static Path>,
    /// Whether a crash is reported even with no other diagnosis.
    pub explain_crash: bool,
}

#[rustfmt::skip]
const GL_VERSIONS: [(&str, [u8; 2]); 9] = [
    ("1.5", [1, 5]), ("3.3", [3, 3]), ("4.0", [4, 0]), ("4.1", [4, 1]), ("4.2", [4, 2]),
    ("4.3", [4, 3]), ("4.4", [4, 4]), ("4.5", [4, 5]), ("4.6", [4, 6]),
];

fn choose<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let names = || choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ");
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(text));
    found.map(|choice| choice.1).ok_or_else(|| format!("expected one of {}", names()))
}

fn positive(text: &str) -> Result<f32, String> {
    text.parse()
        .ok()
        .filter(|number: &f32| number.is_finite() && *number > 0.0)
        .ok_or("expected a number above 0".into())
}

fn within<T: FromStr + PartialOrd>(text: &str, range: impl RangeBounds<T>) -> Option<T> {
    text.parse().ok().filter(|number| range.contains(number))
}

impl Overrides {
    pub fn traces_rays(&self) -> bool {
        self.raytrace || self.view == Some(View::Bvh)
    }

    /// Whether contexts must keep a record for the diagnosis.
    pub fn wants_diagnosis(&self) -> bool {
        self.explain || self.pixel.is_some() || self.inspect.is_some()
    }
}

pub(crate) fn is_yes(text: &str) -> bool {
    !matches!(text, "0" | "false")
}

impl Config {
    /// The options that `set` takes.
    #[rustfmt::skip]
    pub const OPTIONS: [&str; 20] = [
        "shading", "specular", "exposure", "tone-map", "supersample", "filter", "gamma", "explain",
        "view", "pixel", "gl-version", "shaders", "raytrace", "bounces", "reflect", "light-radius",
        "occlusion", "post", "inspect", "explain-crash",
    ];

    /// Takes the value of an option of this name.
    pub fn set(&mut self, option: &str, text: &str) -> Result<(), String> {
        use {Shading::*, View::*};
        let all = &mut self.overrides;
        match option {
            "shading" => {
                all.shading =
                    Some(choose(text, &[("flat", Flat), ("gouraud", Gouraud), ("phong", Phong)])?)
            }
            "specular" => {
                all.phong_highlights = choose(text, &[("blinn", false), ("phong", true)])?
            }
            "exposure" => all.exposure = Some(positive(text)?),
            "tone-map" => all.reinhard = choose(text, &[("none", false), ("reinhard", true)])?,
            "supersample" => {
                let side = within(text, 1..=MAX_SUPERSAMPLE);
                all.quality.supersample =
                    side.ok_or(format!("expected a whole number from 1 to {MAX_SUPERSAMPLE}"))?;
            }
            "filter" => all.quality.tent = choose(text, &[("box", false), ("tent", true)])?,
            "gamma" => all.quality.gamma = positive(text)?,
            "post" => all.quality.blur = choose(text, &[("none", false), ("blur", true)])?,
            "raytrace" => all.raytrace = is_yes(text),
            "bounces" => {
                all.rays.bounces = within(text, 0..=MAX_BOUNCES)
                    .ok_or(format!("expected a whole number from 0 to {MAX_BOUNCES}"))?
            }
            "reflect" => {
                all.rays.reflect = within(text, 0.0..=1.0).ok_or("expected a number from 0 to 1")?
            }
            "light-radius" => {
                all.rays.light_radius =
                    within(text, 0.0..f32::INFINITY).ok_or("expected a number from 0 up")?
            }
            "occlusion" => all.rays.occlusion = is_yes(text),
            "explain" => all.explain = is_yes(text),
            "explain-crash" => all.explain_crash = is_yes(text),
            "inspect" => {
                // The program may change its directory. A process takes this option once.
                let folder = std::path::absolute(text).map_err(|why| why.to_string())?;
                all.inspect = Some(Box::leak(folder.into_boxed_path()));
            }
            "view" => {
                let views = [
                    ("depth", Depth),
                    ("wireframe", Wireframe),
                    ("normals", Normals),
                    ("overdraw", Overdraw),
                    ("mip", Mip),
                    ("uv", Uv),
                    ("bvh", Bvh),
                ];
                all.view = Some(choose(text, &views)?);
            }
            "pixel" => {
                let place = text
                    .split_once(',')
                    .and_then(|(x, y)| Some([x.trim().parse().ok()?, y.trim().parse().ok()?]));
                all.pixel = Some(place.ok_or("expected X,Y from the top left, such as 120,80")?);
            }
            "gl-version" => self.gl_version = Some(choose(text, &GL_VERSIONS)?),
            "shaders" => {
                self.portable_shaders = choose(text, &[("native", false), ("portable", true)])?
            }
            _ => return Err(format!("there is no option {option}")),
        }
        Ok(())
    }
}

/// Whether `text` is a value for the option of this name.
pub fn check_override(option: &str, text: &str) -> Result<(), String> {
    Config::default().set(option, text)
}
