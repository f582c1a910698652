//! The framebuffer configurations on offer.

use crate::config::Config;
use crate::context::{ContextAttributes, Visual};
use crate::platform::drawable::{Server, Xid};

/// A `GLXFBConfig` or an `EGLConfig`.
#[derive(Clone, Copy)]
pub(crate) struct FbConfig {
    /// From 1, and unique on a screen.
    pub id: i32,
    pub screen: i32,
    pub visual: Visual,
    /// The X visual of its windows, or 0 where there is no X server.
    pub x_visual: Xid,
    /// Whether `GL_FRAMEBUFFER_SRGB` has an effect on its drawables.
    pub srgb_capable: bool,
}

impl FbConfig {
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

    fn numbered(
        screen: i32,
        pairs: impl Iterator<Item = (Visual, Xid)>,
        config: &Config,
    ) -> Vec<Self> {
        let srgb_capable = ContextAttributes::highest_version(config) >= [3, 0];
        pairs
            .zip(1..)
            .map(|((visual, x_visual), id)| Self { id, screen, visual, x_visual, srgb_capable })
            .collect()
    }

    pub fn without_server(config: &Config) -> Vec<Self> {
        Self::numbered(0, Self::visuals().map(|visual| (visual, 0)), config)
    }

    /// Each has an X visual of its own while they last, and then they share the default one. A
    /// server without GLX has only that. The last are for windows that a compositor blends.
    pub fn of_screen(server: &Server, screen: i32, config: &Config) -> Vec<Self> {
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
        Self::numbered(screen, opaque.chain(blended), config)
    }

    /// The configuration that a bare X visual stands for.
    pub fn of_x_visual(configs: &[Self], x_visual: Xid) -> Option<Self> {
        let mut own = configs.iter().filter(|config| config.x_visual == x_visual);
        let usual = |config: &&Self| Self::is_usual(config.visual);
        let found = own.clone().find(usual).or(own.next()).or(configs.iter().find(usual));
        found.map(|config| Self { x_visual, ..*config })
    }

    /// The configuration with the buffers of `visual`.
    pub fn like(configs: &[Self], visual: Visual) -> Option<Self> {
        let buffers = |it: Visual| [it.alpha, it.double, it.multisample, it.depth, it.stencil];
        configs.iter().find(|config| buffers(config.visual) == buffers(visual)).copied()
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
