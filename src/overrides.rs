//! The settings that change how an unmodified program's frames look, or that examine them.

use std::sync::LazyLock;

use crate::settings::{is_yes, variable, variable_of};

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

#[derive(Default)]
pub(crate) struct Overrides {
    pub shading: Option<Shading>,
    /// These three are where the lighting model starts.
    pub phong_highlights: bool,
    pub exposure: Option<f32>,
    pub reinhard: bool,
    pub quality: Quality,
    pub explain: bool,
    pub view: Option<View>,
    /// From the top left.
    pub pixel: Option<[u16; 2]>,
}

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
    #[rustfmt::skip]
    const OPTIONS: [&str; 10] = [
        "shading", "specular", "exposure", "tone-map", "supersample", "filter", "gamma", "explain",
        "view", "pixel",
    ];

    /// Takes the value of an option of this name.
    fn set(&mut self, option: &str, text: &str) -> Result<(), String> {
        use {Shading::*, View::*};
        match option {
            "shading" => {
                self.shading =
                    Some(choose(text, &[("flat", Flat), ("gouraud", Gouraud), ("phong", Phong)])?)
            }
            "specular" => {
                self.phong_highlights = choose(text, &[("blinn", false), ("phong", true)])?
            }
            "exposure" => self.exposure = Some(positive(text)?),
            "tone-map" => self.reinhard = choose(text, &[("none", false), ("reinhard", true)])?,
            "supersample" => {
                let side = text.parse().ok().filter(|side| (1..=MAX_SUPERSAMPLE).contains(side));
                self.quality.supersample =
                    side.ok_or(format!("expected a whole number from 1 to {MAX_SUPERSAMPLE}"))?;
            }
            "filter" => self.quality.tent = choose(text, &[("box", false), ("tent", true)])?,
            "gamma" => self.quality.gamma = positive(text)?,
            "explain" => self.explain = is_yes(text),
            "view" => {
                let views = [
                    ("depth", Depth),
                    ("wireframe", Wireframe),
                    ("normals", Normals),
                    ("overdraw", Overdraw),
                    ("mip", Mip),
                    ("uv", Uv),
                ];
                self.view = Some(choose(text, &views)?);
            }
            "pixel" => {
                let place = text
                    .split_once(',')
                    .and_then(|(x, y)| Some([x.trim().parse().ok()?, y.trim().parse().ok()?]));
                self.pixel = Some(place.ok_or("expected X,Y from the top left, such as 120,80")?);
            }
            _ => return Err(format!("there is no option {option}")),
        }
        Ok(())
    }
}

/// Whether `text` is a value for the option of this name.
pub fn check_override(option: &str, text: &str) -> Result<(), String> {
    Overrides::default().set(option, text)
}

pub(crate) fn overrides() -> &'static Overrides {
    static OVERRIDES: LazyLock<Overrides> = LazyLock::new(|| {
        let mut all = Overrides::default();
        for option in Overrides::OPTIONS {
            variable(&variable_of(option), |text| all.set(option, text));
        }
        all
    });
    &OVERRIDES
}
