//! The context, and the framebuffer that it owns.

use std::fmt;
use std::sync::Arc;

use glam::Mat4;

use super::framebuffers::Target;
use super::handle::{Family, Handle};
use super::textures::Bindings;
use super::{Alpha, Engine, Rect, Result, setters, sure};
use crate::config::{Config, MAX_BOUNCES, MAX_SUPERSAMPLE};
use crate::context::{Surface, Visual};
use crate::environment::{settings, start_run};
use crate::gl::{self, check};
use crate::pixels::MAX_PLANE_SIZE;

/// An OpenGL state machine, with a framebuffer of its own. It starts in OpenGL's initial state.
///
/// None is ever current: any number can exist, and each can move to any thread. They have only the
/// worker threads in common.
pub struct Context {
    pub(super) engine: Engine,
    pub(super) surface: Surface,
    pub(super) alpha: Option<Alpha>,
    pub(super) family: Arc<Family>,
    pub(super) bindings: Bindings,
    /// While a list is recorded, the objects that it needs.
    pub(super) recording: Option<Vec<Arc<Handle>>>,
    /// While picking, the matrix that goes before the projection.
    pub(super) picking: Option<Mat4>,
    /// The framebuffer object that is drawn into, if one is.
    pub(super) target: Option<Target>,
}

/// How the samples of [`ContextBuilder::supersample`] are weighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SampleFilter {
    /// The samples within a pixel count alike.
    Box,
    /// Samples count for less with distance, as far as the middle of the next pixel.
    Tent,
}

/// The choices for a [`Context`], from [`Context::builder`].
#[derive(Clone, Copy, Debug)]
pub struct ContextBuilder<'a> {
    size: [u32; 2],
    accumulation: bool,
    multisample: bool,
    share: Option<&'a Context>,
    ignore_environment: bool,
    // Where one of these is not chosen, its variable decides.
    alpha: Option<Alpha>,
    supersample: Option<u32>,
    sample_filter: Option<SampleFilter>,
    gamma: Option<f32>,
    bounces: Option<u32>,
    reflect: Option<f32>,
    occlusion: Option<bool>,
    threads: Option<usize>,
    portable_shaders: Option<bool>,
}

fn checked_size(size: [u32; 2]) -> Result<[usize; 2]> {
    let size = size.map(|side| side as usize);
    let fits = size.iter().all(|side| (1..=MAX_PLANE_SIZE).contains(side));
    check(fits, "each side of a framebuffer must be from 1 to 16384")?;
    Ok(size)
}

impl<'a> ContextBuilder<'a> {
    setters! {
        /// Adds an alpha buffer, and says what the colours beside it will hold.
        alpha: Alpha;
        /// Adds an accumulation buffer.
        accumulation: bool;
        /// Gives each pixel four samples of coverage and depth.
        multisample: bool;
        /// Draws this many by this many samples in each pixel, from 1 to 8, in place of
        /// multisampling. Only [`Context::image`], files and windows show it.
        supersample: u32;
        /// Sets how the samples of supersampling are weighted. It starts as a box.
        sample_filter: SampleFilter;
        /// Raises the colours of images, files and windows to the power of 1 over this.
        gamma: f32;
        /// Lets a traced ray be reflected or refracted this many times, up to 32. It starts at 5.
        bounces: u32;
        /// Has a lit material with no reflectivity or transparency of its own reflect this share of
        /// its specular colour, from 0 to 1, when rays are traced.
        reflect: f32;
        /// Dims the ambient light of traced surfaces that have others nearby.
        occlusion: bool;
        /// Lets the two contexts use each other's objects: textures, lists, programs and the rest.
        share: &'a Context;
        /// Draws on this many threads, from 1 to 256, of which the caller's is one. There is one for
        /// each core at first. The picture is the same on any number.
        threads: usize;
        /// Interprets shaders, and makes no machine code. The picture is the same either way.
        portable_shaders: bool;
        /// Lets no `FERROGL_*` variable affect the context. Otherwise they decide what is not
        /// chosen here, and can force a shading, a view or a diagnosis.
        ignore_environment: bool;
    }

    /// What the engine is told: these choices, over those of the environment.
    fn config(&self) -> Result<Config> {
        let inherited = if self.ignore_environment { Config::default() } else { settings().config };
        // No call here depends on the version that is reported to C programs.
        let mut config = Config { gl_version: None, ..inherited };
        let quality = &mut config.overrides.quality;
        if let Some(side) = self.supersample {
            let is_valid = (1..=MAX_SUPERSAMPLE.into()).contains(&side);
            check(is_valid, "supersampling must be from 1 to 8")?;
            quality.supersample = side as u8;
        }
        quality.tent = self.sample_filter.map_or(quality.tent, |it| it == SampleFilter::Tent);
        quality.gamma = self.gamma.unwrap_or(quality.gamma);
        check(quality.gamma > 0.0 && quality.gamma.is_finite(), "gamma must be above 0")?;
        let rays = &mut config.overrides.rays;
        let bounces = self.bounces.unwrap_or(rays.bounces.into());
        check(bounces <= MAX_BOUNCES.into(), "bounces must be at most 32")?;
        (rays.bounces, rays.reflect) = (bounces as u8, self.reflect.unwrap_or(rays.reflect));
        check((0.0..=1.0).contains(&rays.reflect), "the share to reflect must be from 0 to 1")?;
        rays.occlusion = self.occlusion.unwrap_or(rays.occlusion);
        if let Some(threads) = self.threads {
            check((1..=256).contains(&threads), "the threads must number from 1 to 256")?;
            config.cpu.threads = threads;
        }
        config.portable_shaders = self.portable_shaders.unwrap_or(config.portable_shaders);
        Ok(config)
    }

    /// Makes the context. Each side must be from 1 to 16384.
    pub fn build(self) -> Result<Context> {
        let config = self.config()?;
        let alpha = self.alpha.or_else(|| (!self.ignore_environment).then(|| settings().alpha)?);
        let visual = Visual {
            alpha: alpha.is_some(),
            depth: true,
            stencil: true,
            accum: self.accumulation,
            multisample: self.multisample,
            ..Visual::default()
        };
        let surface = Surface::new(visual, checked_size(self.size)?, &config);
        if config.overrides.wants_diagnosis() {
            // The report is written when the process exits.
            start_run();
        }
        let mut engine = Engine::new(visual, self.share.map(|other| &other.engine), &config);
        engine.attach(&surface, &surface);
        Ok(Context {
            engine,
            surface,
            alpha,
            family: self.share.map(|other| other.family.clone()).unwrap_or_default(),
            bindings: Bindings::new(),
            recording: None,
            picking: None,
            target: None,
        })
    }
}

impl Context {
    /// A context with opaque colour, depth and stencil buffers. Each side must be from 1 to 16384.
    pub fn new(width: u32, height: u32) -> Result<Self> {
        Self::builder(width, height).build()
    }

    /// The way to a context with more than [`Context::new`] gives.
    ///
    /// ```
    /// let gl = ferrogl::Context::builder(640, 480).threads(1).ignore_environment(true).build()?;
    /// # Ok::<(), ferrogl::Error>(())
    /// ```
    pub fn builder<'a>(width: u32, height: u32) -> ContextBuilder<'a> {
        ContextBuilder {
            size: [width, height],
            accumulation: false,
            multisample: false,
            share: None,
            ignore_environment: false,
            alpha: None,
            supersample: None,
            sample_filter: None,
            gamma: None,
            bounces: None,
            reflect: None,
            occlusion: None,
            threads: None,
            portable_shaders: None,
        }
    }

    /// The width and height of the framebuffer that is drawn into.
    pub fn size(&self) -> [u32; 2] {
        self.target
            .map_or_else(|| self.surface.size().map(|side| side as u32), |target| target.size)
    }

    /// The width over the height of the framebuffer that is drawn into.
    pub fn aspect(&self) -> f32 {
        let [width, height] = self.size();
        width as f32 / height as f32
    }

    /// Gives the context's own framebuffer another size, and makes the viewport cover it. Unless
    /// the size is the same, the picture is lost.
    pub fn resize(&mut self, width: u32, height: u32) -> Result {
        self.outside_list()?;
        let size = checked_size([width, height])?;
        self.finish();
        self.surface.resize(size);
        self.engine.attach(&self.surface, &self.surface);
        self.set_viewport(Rect::of_size(self.size()));
        Ok(())
    }

    /// Completes all drawing. Whatever reads pixels does so itself.
    pub fn finish(&mut self) {
        sure(self.engine.finish());
        self.delete_dropped();
    }

    /// Runs `body` and then `leave`, even if `body` fails or panics.
    pub(super) fn scoped<T>(
        &mut self,
        body: impl FnOnce(&mut Self) -> T,
        leave: impl FnOnce(&mut Self),
    ) -> T {
        struct Scope<'a, F: FnOnce(&mut Context)>(&'a mut Context, Option<F>);

        impl<F: FnOnce(&mut Context)> Drop for Scope<'_, F> {
            fn drop(&mut self) {
                if let Some(leave) = self.1.take() {
                    leave(self.0);
                }
            }
        }

        let scope = Scope(self, Some(leave));
        body(scope.0)
    }

    /// Takes the outcome of a draw that only a program, or the lack of one, can refuse. The scope of
    /// the program returns the error. Patches with no program draw nothing.
    #[inline]
    pub(super) fn defer(&mut self, outcome: gl::Result) {
        if outcome.is_err() && self.engine.current_program_name() != 0 {
            self.engine.report(outcome);
        }
    }

    /// A piece of state that has `N` numbers.
    pub(super) fn get<const N: usize>(&self, name: u32) -> [f64; N] {
        let numbers = self.engine.get(name).ok().and_then(|value| value.numbers.try_into().ok());
        numbers.expect("the name is that of N numbers")
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Context").field("size", &self.size()).finish_non_exhaustive()
    }
}
