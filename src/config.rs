//! What the engine is told from above: how to spend the CPU, and the options that change how an
//! unmodified program's frames look or that examine them.

use std::num::NonZero;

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
}

/// How a surface's picture is made from what is drawn on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quality {
    /// Samples along the side of a pixel, from 1 to `MAX_SUPERSAMPLE`.
    pub supersample: u8,
    /// Whether they are weighted by a tent two pixels wide, and not by a box of one.
    pub tent: bool,
    pub gamma: f32,
}

impl Default for Quality {
    fn default() -> Self {
        Self { supersample: 1, tent: false, gamma: 1.0 }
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
    pub explain: bool,
    pub view: Option<View>,
    /// The pixel whose fragments are listed, from the top left.
    pub pixel: Option<[u16; 2]>,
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

impl Overrides {
    /// Whether contexts must keep a record for the diagnosis.
    pub fn wants_diagnosis(&self) -> bool {
        self.explain || self.pixel.is_some()
    }
}

pub(crate) fn is_yes(text: &str) -> bool {
    !matches!(text, "0" | "false")
}

impl Config {
    /// The options that `set` takes.
    #[rustfmt::skip]
    pub const OPTIONS: [&str; 12] = [
        "shading", "specular", "exposure", "tone-map", "supersample", "filter", "gamma", "explain",
        "view", "pixel", "gl-version", "shaders",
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
                let side = text.parse().ok().filter(|side| (1..=MAX_SUPERSAMPLE).contains(side));
                all.quality.supersample =
                    side.ok_or(format!("expected a whole number from 1 to {MAX_SUPERSAMPLE}"))?;
            }
            "filter" => all.quality.tent = choose(text, &[("box", false), ("tent", true)])?,
            "gamma" => all.quality.gamma = positive(text)?,
            "explain" => all.explain = is_yes(text),
            "view" => {
                let views = [
                    ("depth", Depth),
                    ("wireframe", Wireframe),
                    ("normals", Normals),
                    ("overdraw", Overdraw),
                    ("mip", Mip),
                    ("uv", Uv),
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
