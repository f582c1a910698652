//! The per-context state machine, a file for each topic of the specification.
//!
//! A command that a display list can hold passes its body to [`Context::command`], which records
//! it, runs it, or both. The body validates, changes state, and marks what must be handed down again.

mod arrays;
mod attribute_stack;
mod bitmaps;
mod capabilities;
mod draw_state;
mod fragments;
mod framebuffer;
mod lighting;
mod lists;
mod matrices;
mod queries;
mod rasterization;
mod surface;
mod textures;
mod vertices;

pub(crate) use arrays::ClientArray;
pub(crate) use bitmaps::Bitmap;
pub(crate) use framebuffer::Visual;
pub(crate) use queries::Value;
#[allow(unused_imports)]
pub(crate) use surface::Surface;
pub(crate) use textures::{MAX_TEXTURE_SIZE, base_format};

use crate::geometry::Attributes;
use crate::gl::UnknownEnum;
use crate::gl::gl_enum;
use crate::render::Renderer;
use crate::settings::settings;

gl_enum! {
    /// The errors of §2.5.
    pub(crate) enum Error {
        InvalidEnum = GL_INVALID_ENUM,
        InvalidValue = GL_INVALID_VALUE,
        InvalidOperation = GL_INVALID_OPERATION,
        StackOverflow = GL_STACK_OVERFLOW,
        StackUnderflow = GL_STACK_UNDERFLOW,
        OutOfMemory = GL_OUT_OF_MEMORY,
    }
}

impl From<UnknownEnum> for Error {
    fn from(_: UnknownEnum) -> Self {
        Self::InvalidEnum
    }
}

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Fails with `GL_INVALID_VALUE` unless `holds`.
pub(crate) fn check(holds: bool) -> Result {
    if holds { Ok(()) } else { Err(Error::InvalidValue) }
}

bitflags::bitflags! {
    /// What has changed since it was last handed to the renderer.
    #[derive(Clone, Copy)]
    struct Dirty: u8 {
        const TRANSFORM = 1;
        const MATERIALS = 2;
        const STATE = 4;
    }
}

pub(crate) struct Context {
    renderer: Renderer,
    dirty: Dirty,
    error: Option<Error>,
    /// Whether this is between `glBegin` and `glEnd`.
    in_primitive: bool,
    current: Attributes,
    raster_position: bitmaps::RasterPosition,
    saved: Vec<attribute_stack::Saved>,
    enabled: capabilities::Enabled,
    arrays: arrays::Arrays,
    lists: lists::Lists,
    matrices: matrices::Matrices,
    lighting: lighting::LightingState,
    raster: rasterization::RasterState,
    textures: textures::Textures,
    fragments: fragments::FragmentOps,
    framebuffer: framebuffer::Framebuffer,
}

impl Context {
    /// A context with a framebuffer of no size. It shares lists and textures with `share`.
    pub fn new(visual: Visual, share: Option<&Self>) -> Self {
        Self {
            renderer: Renderer::new(settings().threads, settings().isa),
            dirty: Dirty::all(),
            error: None,
            in_primitive: false,
            current: Attributes::default(),
            raster_position: Default::default(),
            saved: Vec::new(),
            enabled: Default::default(),
            arrays: Default::default(),
            lists: lists::Lists::new(share.map(|other| &other.lists)),
            matrices: Default::default(),
            lighting: Default::default(),
            raster: Default::default(),
            textures: textures::Textures::new(share.map(|other| &other.textures)),
            fragments: Default::default(),
            framebuffer: framebuffer::Framebuffer::new(visual),
        }
    }

    /// Keeps the first error until it is asked for.
    #[inline]
    pub fn report(&mut self, result: Result) {
        if let Err(error) = result {
            self.error.get_or_insert(error);
        }
    }

    pub fn take_error(&mut self) -> Result<Option<Error>> {
        self.outside_primitive()?;
        Ok(self.error.take())
    }

    #[inline]
    fn outside_primitive(&self) -> Result {
        if self.in_primitive { Err(Error::InvalidOperation) } else { Ok(()) }
    }

    /// A command that lists can hold and that is illegal inside `glBegin`. It makes `dirty` stale.
    #[inline]
    fn command(
        &mut self,
        dirty: Dirty,
        body: impl Fn(&mut Self) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.listable(move |gl| {
            gl.outside_primitive()?;
            gl.dirty |= dirty;
            body(gl)
        })
    }

    /// A command that only stores its arguments in the state of a draw.
    #[inline]
    fn set(&mut self, body: impl Fn(&mut Self) + Send + Sync + 'static) -> Result {
        self.command(Dirty::STATE, move |gl| {
            body(gl);
            Ok(())
        })
    }
}

/// Clamps a colour to the range that state keeps.
fn clamp_color(color: [f32; 4]) -> [f32; 4] {
    color.map(|component| component.clamp(0.0, 1.0))
}
