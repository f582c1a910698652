//! The context, and the framebuffer that it owns.

use std::fmt;
use std::sync::Arc;

use glam::Mat4;

use super::handle::{Family, Handle};
use super::textures::Bindings;
use super::{Alpha, Engine, Rect, Result, setters, sure};
use crate::config::{MAX_SUPERSAMPLE, Quality};
use crate::context::{Surface, Visual};
use crate::environment::settings;
use crate::gl::check;
use crate::pixels::MAX_PLANE_SIZE;

/// An OpenGL state machine, with a framebuffer of its own. It starts in OpenGL's initial state.
///
/// Nothing is current and nothing is global: any number can exist, and each can move to any thread.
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
    /// The name and the size of the framebuffer object that is drawn into.
    pub(super) target: Option<(u32, [u32; 2])>,
}

/// How the samples of [`ContextBuilder::supersample`] are weighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SampleFilter {
    /// Those within a pixel count alike.
    Box,
    /// They count for less with distance, as far as the middle of the next pixel.
    Tent,
}

/// The choices for a [`Context`], from [`Context::builder`].
#[derive(Clone, Copy, Debug)]
pub struct ContextBuilder<'a> {
    size: [u32; 2],
    alpha: Option<Alpha>,
    accumulation: bool,
    multisample: bool,
    supersample: u32,
    sample_filter: SampleFilter,
    gamma: f32,
    share: Option<&'a Context>,
}

pub(super) fn checked_size(size: [u32; 2]) -> Result<[usize; 2]> {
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
        /// Sets how those are weighted. It starts as a box.
        sample_filter: SampleFilter;
        /// Raises the colours of images, files and windows to the power of 1 over this.
        gamma: f32;
        /// Lets the two contexts use each other's textures, lists, buffers and framebuffers.
        share: &'a Context;
    }

    /// Makes the context. Each side must be from 1 to 16384.
    pub fn build(self) -> Result<Context> {
        let visual = Visual {
            alpha: self.alpha.is_some(),
            depth: true,
            stencil: true,
            accum: self.accumulation,
            multisample: self.multisample,
            ..Visual::default()
        };
        let Self { supersample, gamma, .. } = self;
        check(
            (1..=MAX_SUPERSAMPLE.into()).contains(&supersample),
            "supersampling must be from 1 to 8",
        )?;
        check(gamma > 0.0 && gamma.is_finite(), "gamma must be above 0")?;
        let tent = self.sample_filter == SampleFilter::Tent;
        let mut config = settings().config;
        config.overrides.quality = Quality { supersample: supersample as u8, tent, gamma };
        let surface = Surface::new(visual, checked_size(self.size)?, &config);
        if config.overrides.wants_diagnosis() {
            // The report is written when the process exits.
            crate::output::run::start();
        }
        let mut engine = Engine::new(visual, self.share.map(|other| &other.engine), &config);
        engine.attach(&surface, &surface);
        Ok(Context {
            engine,
            surface,
            alpha: self.alpha,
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
    pub fn builder<'a>(width: u32, height: u32) -> ContextBuilder<'a> {
        let Quality { supersample, tent, gamma } = settings().config.overrides.quality;
        ContextBuilder {
            size: [width, height],
            alpha: settings().alpha,
            accumulation: false,
            multisample: false,
            supersample: supersample.into(),
            sample_filter: if tent { SampleFilter::Tent } else { SampleFilter::Box },
            gamma,
            share: None,
        }
    }

    /// The width and height of the framebuffer that is drawn into.
    pub fn size(&self) -> [u32; 2] {
        self.target.map_or_else(|| self.surface.size().map(|side| side as u32), |(_, size)| size)
    }

    /// Its width over its height.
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
