//! The framebuffers that a context draws into and reads from (§4.2.1).

mod accumulation;
mod blit;
mod clear;
mod objects;
mod picture;
mod reader;
mod renderbuffers;
mod storage;
mod surface;

use std::sync::Arc;

pub use accumulation::Accumulation;
pub(super) use objects::{COLOR_ATTACHMENTS, FramebufferObject};
pub(super) use renderbuffers::Renderbuffer;
pub(super) use storage::Storage;
pub(crate) use surface::{ColorPrecision, Surface, Visual};

use super::names::Object;
use super::textures::ComponentBits;
use super::{Context, Dirty, Error, InternalFormat, Result};
use crate::gl::constants::*;
use crate::gl::require;
use crate::pipeline::render::{Layer, Target};
use crate::pixels::{Rect, Samples, SharedPlane};

/// The two roles of a framebuffer, as indices.
pub(super) const DRAW: usize = 0;
pub(super) const READ: usize = 1;

/// The buffers of a complete framebuffer, with those for colour that are chosen.
#[derive(Default)]
struct View {
    size: [usize; 2],
    samples: Samples,
    colors: Vec<Storage>,
    depth: Option<SharedPlane>,
    stencil: Option<SharedPlane>,
}

#[derive(Default)]
pub(super) struct Framebuffer {
    pub visual: Visual,
    /// For each role, as are the next two.
    surfaces: Option<[Surface; 2]>,
    /// The colour buffers that are chosen in surfaces.
    window_buffers: [u32; 2],
    pub objects: [Option<Object<FramebufferObject>>; 2],
    has_had_surface: bool,
    pub renderbuffer: Option<Object<Renderbuffer>>,
    /// That of the colour buffers of the renderer's target, if it has any.
    pub color_format: Option<InternalFormat>,
    /// The surface, if the renderer's target has its front buffer.
    pub shown: Option<Surface>,
    /// Whether anything has been drawn on that target, or cleared, since the surface was told.
    pub drawn: bool,
}

impl Framebuffer {
    pub fn new(visual: Visual) -> Self {
        let window_buffers = [if visual.double { GL_BACK } else { GL_FRONT }; 2];
        Self { visual, window_buffers, ..Self::default() }
    }

    /// The colour buffer that is chosen, for each role.
    pub fn color_buffers(&self) -> [u32; 2] {
        [DRAW, READ].map(|role| match &self.objects[role] {
            Some(object) => object.lock().color_buffers[role],
            None => self.window_buffers[role],
        })
    }

    /// The surface in a role, unless an object is bound in its place.
    fn surface(&self, role: usize) -> Option<&Surface> {
        self.surfaces
            .as_ref()
            .filter(|_| self.objects[role].is_none())
            .map(|surfaces| &surfaces[role])
    }

    /// Whether the front buffer of a surface is chosen, and whether the back is.
    fn sides(&self, role: usize) -> [bool; 2] {
        match self.window_buffers[role] {
            GL_NONE => [false; 2],
            _ if self.surface(role).is_some_and(|surface| !surface.visual().double) => {
                [true, false]
            }
            GL_BACK | GL_BACK_LEFT => [false, true],
            GL_LEFT | GL_FRONT_AND_BACK => [true, role == DRAW],
            _ => [true, false],
        }
    }

    fn view(&self, role: usize) -> Result<View> {
        match (&self.objects[role], self.surface(role)) {
            (Some(object), _) => object.lock().view(role),
            (None, Some(surface)) => Ok(surface.view(self.sides(role))),
            (None, None) => Err(Error::IncompleteFramebuffer(
                "a context with no surface needs a framebuffer object",
            )),
        }
    }

    /// Those of the buffers that drawing goes to.
    pub fn bits(&self) -> ComponentBits {
        match &self.objects[DRAW] {
            Some(object) => object.lock().bits(),
            None => self.window_bits(),
        }
    }

    pub fn is_multisampled(&self) -> bool {
        match &self.objects[DRAW] {
            Some(object) => object.lock().is_multisampled(),
            None => self.window_visual().multisample,
        }
    }

    /// What the surface that is drawn on has now, or with none, what the context was made for.
    fn window_visual(&self) -> Visual {
        match &self.surfaces {
            Some([surface, _]) => Visual { depth: surface.lock().has_depth, ..surface.visual() },
            None => self.visual,
        }
    }

    fn window_bits(&self) -> ComponentBits {
        let visual = self.window_visual();
        ComponentBits {
            color: 8 * u32::from(!visual.indexed),
            alpha: 8 * u32::from(visual.alpha),
            depth: 24 * u32::from(visual.depth),
            stencil: 8 * u32::from(visual.stencil),
            ..ComponentBits::default()
        }
    }

    pub fn draws_to_surface(&self) -> bool {
        self.surface(DRAW).is_some()
    }

    pub fn has_accumulation(&self) -> bool {
        self.surface(DRAW).is_some_and(|surface| surface.visual().accum)
    }

    fn tell_surface(&mut self) {
        if std::mem::take(&mut self.drawn)
            && let Some(surface) = &self.shown
        {
            surface.lock().drawn = true;
        }
    }
}

fn is_same_target(a: &Target, b: &Target) -> bool {
    let [in_a, in_b] =
        [a, b].map(|target| target.layers.iter().flat_map(Layer::planes).map(Arc::as_ptr));
    a.size == b.size && in_a.eq(in_b)
}

impl Context {
    /// Draws into and reads from these surfaces. The first also sets the viewport and scissor box.
    /// A surface of no size stands for none.
    pub fn attach(&mut self, draw: &Surface, read: &Surface) {
        if self.in_primitive {
            let result = self.run_end();
            self.report(result);
        }
        self.framebuffer.surfaces = (draw.size() != [0; 2]).then(|| [draw.clone(), read.clone()]);
        if self.framebuffer.surfaces.is_some()
            && !std::mem::replace(&mut self.framebuffer.has_had_surface, true)
        {
            let bounds = Rect::of_size(draw.size());
            (self.raster.viewport, self.fragments.scissor) = (bounds, bounds);
        }
        self.dirty |= Dirty::TARGET | Dirty::STATE;
        self.note(|record| {
            record.double = draw.visual().double;
            record.has_depth = draw.visual().depth;
            record.size = draw.size();
        });
    }

    /// Completes all drawing. It fails inside `glBegin`.
    pub fn finish(&mut self) -> Result {
        self.outside_primitive()?;
        self.renderer.flush();
        self.framebuffer.tell_surface();
        Ok(())
    }

    /// Completes all drawing, and moves the back buffer of `surface` to its front.
    pub fn swap_buffers(&mut self, surface: &Surface) -> Result {
        self.finish()?;
        surface.swap();
        self.note(|record| record.swap(self.stack_depths()));
        self.dirty |= Dirty::TARGET;
        Ok(())
    }

    /// Makes the framebuffer that is drawn into the renderer's target. It fails if that is incomplete.
    #[inline]
    pub(super) fn update_target(&mut self) -> Result {
        if self.dirty.contains(Dirty::TARGET) { self.retarget() } else { Ok(()) }
    }

    fn retarget(&mut self) -> Result {
        let View { size, samples, colors, depth, stencil } = self.framebuffer.view(DRAW)?;
        self.dirty.remove(Dirty::TARGET);
        let color_format = colors.first().map(|storage| storage.format);
        let colors = colors.into_iter().map(|storage| storage.main).collect();
        let target = Target { size, samples, layers: vec![Layer { colors, depth, stencil }] };
        if !is_same_target(&target, self.renderer.target()) {
            self.renderer.set_target(target);
            self.dirty |= Dirty::STATE;
            let framebuffer = &mut self.framebuffer;
            framebuffer.tell_surface();
            framebuffer.shown =
                framebuffer.surface(DRAW).filter(|_| framebuffer.sides(DRAW)[0]).cloned();
            framebuffer.color_format = color_format;
        }
        Ok(())
    }

    /// The pixels that drawing and clearing may change.
    pub(super) fn writable_bounds(&self) -> Rect {
        self.scissored(self.renderer.target().size)
    }

    fn scissored(&self, size: [usize; 2]) -> Rect {
        let bounds = Rect::of_size(size);
        if self.enabled.has(GL_SCISSOR_TEST) {
            bounds.intersect(self.fragments.scissor)
        } else {
            bounds
        }
    }

    pub fn draw_buffer(&mut self, buffer: u32) -> Result {
        self.command(Dirty::empty(), move |gl| gl.choose_color_buffer(DRAW, buffer))
    }

    pub fn read_buffer(&mut self, buffer: u32) -> Result {
        self.command(Dirty::empty(), move |gl| gl.choose_color_buffer(READ, buffer))
    }

    pub(super) fn choose_color_buffer(&mut self, role: usize, buffer: u32) -> Result {
        let framebuffer = &mut self.framebuffer;
        let object = &framebuffer.objects[role];
        // EGL calls the one buffer of a pbuffer its back buffer.
        let double = framebuffer.visual.double
            || framebuffer.surface(role).is_some_and(|surface| surface.visual().double);
        let exists = match buffer {
            GL_NONE => true,
            GL_FRONT | GL_FRONT_LEFT | GL_LEFT | GL_FRONT_AND_BACK => object.is_none(),
            GL_BACK | GL_BACK_LEFT => object.is_none() && double,
            GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => false,
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT15 => {
                object.is_some() && ((buffer - GL_COLOR_ATTACHMENT0) as usize) < COLOR_ATTACHMENTS
            }
            _ => return Err(Error::InvalidEnum(buffer)),
        };
        require(exists, "the framebuffer must have that colour buffer")?;
        match object {
            Some(object) => object.lock().color_buffers[role] = buffer,
            None => framebuffer.window_buffers[role] = buffer,
        }
        self.dirty |= Dirty::TARGET;
        Ok(())
    }
}
