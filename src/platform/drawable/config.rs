//! The framebuffer configurations and OpenGL versions on offer, and the rules for choosing one.

use std::sync::Once;

use super::{Server, Xid};
use crate::context::Visual;

/// The value that matches anything, in GLX and in EGL.
pub(crate) const DONT_CARE: i32 = -1;

/// The names and values of a program's attribute list.
pub(crate) trait Attributes: Iterator<Item = [i32; 2]> {}

impl<T: Iterator<Item = [i32; 2]>> Attributes for T {}

#[derive(Clone, Copy)]
pub(crate) struct Config {
    /// From 1, and unique on a screen.
    pub id: i32,
    pub screen: i32,
    pub visual: Visual,
    /// The X visual of its windows, or 0 where there is no X server.
    pub x_visual: Xid,
}

impl Config {
    /// Every combination of buffers, in the order of preference that GLX 1.4 §3.3.3 and EGL 1.5
    /// §3.4.1.2 both give: a buffer that was not asked for counts against a configuration.
    fn visuals() -> impl Iterator<Item = Visual> {
        let visuals = (0..64).map(|bits| {
            let [alpha, double, multisample, depth, stencil, accum] =
                [32, 16, 8, 4, 2, 1].map(|bit| bits & bit != 0);
            Visual { alpha, double, multisample, depth, stencil, accum, ..Visual::default() }
        });
        visuals.filter(|visual| visual.depth || !visual.stencil)
    }

    /// The buffers of the screen's default visual, which programs take without asking what it has.
    fn is_usual(visual: Visual) -> bool {
        let Visual { alpha, double, depth, stencil, accum, multisample, .. } = visual;
        alpha && double && depth && stencil && !accum && !multisample
    }

    fn numbered(screen: i32, pairs: impl Iterator<Item = (Visual, Xid)>) -> Vec<Self> {
        pairs
            .zip(1..)
            .map(|((visual, x_visual), id)| Self { id, screen, visual, x_visual })
            .collect()
    }

    pub fn without_server() -> Vec<Self> {
        Self::numbered(0, Self::visuals().map(|visual| (visual, 0)))
    }

    /// Each has an X visual of its own while they last, and then they share the default one. A
    /// server without GLX has only that. The last are for windows that a compositor blends.
    pub fn of_screen(server: &Server, screen: i32) -> Vec<Self> {
        let (opaque, translucent) = server.visuals(screen);
        let Some((&default, others)) = opaque.split_first() else { return Vec::new() };
        let mut others = others.iter().copied();
        let opaque = Self::visuals().map(|visual| {
            (
                visual,
                if Self::is_usual(visual) { default } else { others.next().unwrap_or(default) },
            )
        });
        let blended = Self::visuals().filter(|visual| Self::is_usual(*visual)).zip(translucent);
        Self::numbered(screen, opaque.chain(blended))
    }

    /// The configuration that a bare X visual stands for.
    pub fn of_x_visual(configs: &[Self], x_visual: Xid) -> Option<Self> {
        let mut own = configs.iter().filter(|config| config.x_visual == x_visual);
        let usual = |config: &&Self| Self::is_usual(config.visual);
        let found = own.clone().find(usual).or(own.next()).or(configs.iter().find(usual));
        found.map(|config| Self { x_visual, ..*config })
    }

    pub fn single_buffered(self) -> Self {
        Self { visual: Visual { double: false, ..self.visual }, ..self }
    }

    pub fn alpha_bits(&self) -> i32 {
        8 * i32::from(self.visual.alpha)
    }

    pub fn depth_bits(&self) -> i32 {
        24 * i32::from(self.visual.depth)
    }

    pub fn stencil_bits(&self) -> i32 {
        8 * i32::from(self.visual.stencil)
    }

    pub fn samples(&self) -> i32 {
        4 * i32::from(self.visual.multisample)
    }
}

/// How an attribute's value must compare with the one asked for.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    AtLeast,
    Exact,
    Mask,
    Ignored,
}

/// What a program asks of a configuration: attributes, with their rules and wanted values.
pub(crate) struct Criteria(pub Vec<(i32, Rule, i32)>);

impl Criteria {
    /// Replaces an attribute's value. It is false if the attribute is not a criterion.
    pub fn ask(&mut self, attribute: i32, value: i32) -> bool {
        let found = self.0.iter_mut().find(|(name, ..)| *name == attribute);
        found.map(|(.., wanted)| *wanted = value).is_some()
    }

    /// Those of `configs` that meet the criteria. If `identifier` is asked for, no other counts.
    pub fn choose(
        mut self,
        configs: &[Config],
        identifier: i32,
        attribute: fn(&Config, i32) -> Option<i32>,
    ) -> Vec<Config> {
        self.0.retain(|&(.., wanted)| wanted != DONT_CARE);
        if let Some(&only) = self.0.iter().find(|(name, ..)| *name == identifier) {
            self.0 = vec![only];
        }
        let meets = |config, &(name, rule, wanted): &(i32, Rule, i32)| {
            let value = attribute(config, name).unwrap_or(0);
            match rule {
                Rule::AtLeast => value >= wanted,
                Rule::Exact => value == wanted,
                Rule::Mask => value & wanted == wanted,
                Rule::Ignored => true,
            }
        };
        configs
            .iter()
            .filter(|&config| self.0.iter().all(|it| meets(config, it)))
            .copied()
            .collect()
    }
}

/// The version of OpenGL that a program asks a context to have.
#[derive(Clone, Copy)]
pub(crate) struct Version {
    pub major: i32,
    pub minor: i32,
    pub forward_compatible: bool,
}

impl Version {
    pub const DEFAULT: Self = Self { major: 1, minor: 0, forward_compatible: false };

    /// Whether any specification defines it.
    pub fn exists(self) -> bool {
        let known =
            matches!((self.major, self.minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4.., 0..));
        known && (self.major >= 3 || !self.forward_compatible)
    }

    /// Whether ferrogl provides it. The first refusal is reported, as few programs explain theirs.
    pub fn is_granted(self) -> bool {
        static REPORTED: Once = Once::new();
        let Self { major, minor, .. } = self;
        if major > 1 {
            REPORTED.call_once(|| {
                eprintln!(
                    "ferrogl: refused a context for OpenGL {major}.{minor}; ferrogl provides 1.5"
                )
            });
        }
        major == 1
    }
}
