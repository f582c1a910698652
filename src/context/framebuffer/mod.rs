//! The framebuffers that a context draws into and reads from (§4.2.1).

mod accumulation;
mod attachments;
mod blit;
mod buffers;
mod clear;
mod objects;
mod picture;
mod queries;
mod reader;
mod recording;
mod renderbuffers;
mod stretch;
mod surface;

use std::sync::Arc;

pub use accumulation::Accumulation;
use attachments::COLOR_ATTACHMENTS;
use buffers::ChosenBuffers;
pub(super) use buffers::{ColorChoice, DrawBuffer};
pub(crate) use clear::Clear;
pub(super) use objects::FramebufferObject;
pub(super) use renderbuffers::Renderbuffer;
use surface::Side;
pub(crate) use surface::{ColorPrecision, Surface, Visual};

use super::feedback::RenderMode;
use super::names::Object;
use super::textures::ComponentBits;
use super::{Context, Dirty, Error, Result};
use crate::diagnosis::{Habits, Slip};
use crate::gl::constants::*;
use crate::pipeline::render::{Layer, Target};
use crate::pixels::{Class, Rect, Samples, TiledImage};

/// The two roles of a framebuffer, as indices.
pub(super) const DRAW: usize = 0;
pub(super) const READ: usize = 1;

#[derive(Default)]
pub(super) struct Framebuffer {
    pub visual: Visual,
    /// For each role.
    surfaces: Option<[Surface; 2]>,
    /// The colour buffers that are chosen in surfaces.
    window_choice: ColorChoice,
    /// For each role, the object that is bound in place of the surface.
    pub objects: [Option<Object<FramebufferObject>>; 2],
    has_had_surface: bool,
    pub renderbuffer: Option<Object<Renderbuffer>>,
    /// The buffers whose planes are the renderer's target.
    current: ChosenBuffers,
    /// The colour buffers of the renderer's target, in the order of its planes.
    pub draw_buffers: Vec<DrawBuffer>,
    /// Whether the depth plane of the renderer's target holds the bits of floats.
    pub float_depth: bool,
    /// The surface, if the renderer's target has its front buffer.
    pub shown: Option<Surface>,
    /// Whether anything has been drawn on that target, or cleared, since the surface was told.
    pub drawn: bool,
    /// The colour that a surface was last cleared to.
    pub cleared_to: [f32; 4],
}

impl Framebuffer {
    pub fn new(visual: Visual) -> Self {
        let window_choice = ColorChoice::new(if visual.double { GL_BACK } else { GL_FRONT });
        Self { visual, window_choice, ..Self::default() }
    }

    /// What the framebuffer in a role has been told to use.
    pub fn choice(&self, role: usize) -> ColorChoice {
        self.objects[role].as_ref().map_or(self.window_choice, |object| object.lock().choice)
    }

    /// The surface in a role, unless an object is bound in its place.
    fn surface(&self, role: usize) -> Option<&Surface> {
        self.surfaces
            .as_ref()
            .filter(|_| self.objects[role].is_none())
            .map(|surfaces| &surfaces[role])
    }

    /// The colour buffers of a surface that are chosen, each with its location.
    fn sides(&self, role: usize) -> impl Iterator<Item = (usize, Side)> {
        let is_single = self.surface(role).is_some_and(|surface| !surface.visual().double);
        let names = self.window_choice.names(role).iter().enumerate();
        let chosen = names.flat_map(move |(location, &name)| {
            let sides: &[Side] = match name {
                GL_NONE => &[],
                _ if is_single => &[Side::Front],
                GL_BACK | GL_BACK_LEFT => &[Side::Back],
                GL_LEFT | GL_FRONT_AND_BACK if role == DRAW => &[Side::Front, Side::Back],
                _ => &[Side::Front],
            };
            sides.iter().map(move |&side| (location, side))
        });
        // Both of a single-buffered surface's names stand for its one buffer.
        chosen.take(if is_single { 1 } else { 2 })
    }

    fn buffers(&self, role: usize) -> Result<ChosenBuffers> {
        match (&self.objects[role], self.surface(role)) {
            (Some(object), _) => object.lock().buffers(role),
            (None, Some(surface)) => Ok(surface.buffers(self.sides(role))),
            (None, None) => Err(Error::IncompleteFramebuffer(
                "a context with no surface needs a framebuffer object",
            )),
        }
    }

    /// The bits of the buffers that drawing goes to.
    pub fn bits(&self) -> ComponentBits {
        match &self.objects[DRAW] {
            Some(object) => object.lock().bits(),
            None => self.window_bits(),
        }
    }

    /// The samples of the buffers that drawing goes to, as a program knows them.
    fn samples(&self) -> Samples {
        match &self.objects[DRAW] {
            Some(object) => object.lock().samples(),
            None if self.window_visual().multisample => Samples::Multi,
            None => Samples::One,
        }
    }

    /// The depth and the stencil buffer of the renderer's target.
    pub fn depth_and_stencil(&self) -> [Option<&TiledImage>; 2] {
        [self.current.depth.first(), self.current.stencil.first()]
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
            color: if visual.indexed {
                [0; 4]
            } else {
                ComponentBits::of(visual.color_format(false)).color
            },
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
    let [of_a, of_b] = [a, b].map(|target| target.recording.as_ref().map(Arc::as_ptr));
    a.size == b.size && in_a.eq(in_b) && of_a == of_b
}

impl Context {
    /// Draws into and reads from these surfaces. The first also sets the viewport and scissor box.
    /// A surface of no size stands for none.
    pub fn attach(&mut self, draw: &Surface, read: &Surface) {
        if self.in_primitive {
            self.note_slip(Slip::PrimitiveLeftOpen);
            self.note_habit(Habits::LEAVES_PRIMITIVE_OPEN);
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
            record.is_indexed = draw.visual().indexed;
            record.size = draw.size();
        });
    }

    /// Completes all drawing. It fails inside `glBegin`.
    pub fn finish(&mut self) -> Result {
        self.note(|record| record.finish(self.in_primitive));
        self.outside_primitive()?;
        self.renderer.flush();
        self.framebuffer.tell_surface();
        Ok(())
    }

    /// Completes all drawing, and moves the back buffer of `surface` to its front.
    pub fn swap_buffers(&mut self, surface: &Surface) -> Result {
        self.finish()?;
        surface.swap();
        self.note(|record| record.swap(self.matrix_stacks()));
        self.dirty |= Dirty::TARGET;
        Ok(())
    }

    /// Makes the framebuffer that is drawn into the renderer's target. It fails if that is
    /// incomplete.
    #[inline]
    pub(super) fn update_target(&mut self) -> Result {
        if self.dirty.contains(Dirty::TARGET) { self.retarget() } else { Ok(()) }
    }

    fn retarget(&mut self) -> Result {
        let buffers = self.framebuffer.buffers(DRAW)?;
        self.dirty.remove(Dirty::TARGET);
        let (mut target, draw_buffers) = (buffers.target(), buffers.draw_buffers());
        target.recording = self.recording_for(&target);
        let framebuffer = &mut self.framebuffer;
        if !is_same_target(&target, self.renderer.target())
            || draw_buffers != framebuffer.draw_buffers
        {
            self.renderer.set_target(target);
            self.dirty |= Dirty::STATE;
            framebuffer.tell_surface();
            let draws_on_front = framebuffer.sides(DRAW).any(|(_, side)| side == Side::Front);
            framebuffer.shown = framebuffer.surface(DRAW).filter(|_| draws_on_front).cloned();
            framebuffer.draw_buffers = draw_buffers;
            framebuffer.float_depth =
                buffers.depth.first().is_some_and(|it| it.format.class == Class::Float);
        }
        framebuffer.current = buffers;
        Ok(())
    }

    /// Whether clears and rectangles of pixels take effect.
    pub(super) fn is_rendering(&self) -> bool {
        self.feedback.mode == RenderMode::Render
            && !self.enabled.has(GL_RASTERIZER_DISCARD)
            && self.condition_holds()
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
}
