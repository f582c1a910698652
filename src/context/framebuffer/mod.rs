//! The framebuffers that a context draws into and reads from, and clearing them (§4.2).

mod accumulation;
mod blit;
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
pub(crate) use surface::{Surface, Visual};

use super::feedback::RenderMode;
use super::names::Object;
use super::{Context, Dirty, Error, InternalFormat, Result};
use crate::gl::constants::*;
use crate::gl::{check, require};
use crate::pixels::{Rect, Samples, SharedPlane, linear_to_srgb, pack_color, pack_depth};
use crate::render::Target;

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
        let (surfaces, has_had_surface, objects, renderbuffer, color_format, shown, drawn) =
            Default::default();
        let window_buffers = [if visual.double { GL_BACK } else { GL_FRONT }; 2];
        Self {
            visual,
            surfaces,
            window_buffers,
            objects,
            has_had_surface,
            renderbuffer,
            color_format,
            shown,
            drawn,
        }
    }

    /// The colour buffer that is chosen, for each role.
    pub fn color_buffers(&self) -> [u32; 2] {
        [DRAW, READ].map(|role| {
            self.objects[role]
                .as_ref()
                .map_or(self.window_buffers[role], |object| object.lock().color_buffers[role])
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

    /// The bits of red, green, blue, alpha, depth and stencil that drawing goes to, and the samples.
    pub fn bits(&self) -> ([u32; 6], u32) {
        self.objects[DRAW]
            .as_ref()
            .map_or_else(|| self.window_bits(), |object| object.lock().bits())
    }

    fn window_bits(&self) -> ([u32; 6], u32) {
        let visual = self.surfaces.as_ref().map_or(self.visual, |[surface, _]| Visual {
            depth: surface.lock().has_depth,
            ..surface.visual()
        });
        let [color, alpha, depth, stencil] =
            [!visual.indexed, visual.alpha, visual.depth, visual.stencil]
                .map(|has| 8 * u32::from(has));
        ([color, color, color, alpha, 3 * depth, stencil], 4 * u32::from(visual.multisample))
    }

    pub fn draws_to_surface(&self) -> bool {
        self.surface(DRAW).is_some()
    }

    pub fn has_accumulation(&self) -> bool {
        self.surface(DRAW).is_some_and(|surface| surface.visual().accum)
    }

    fn tell_surface(&mut self) {
        if let (true, Some(surface)) = (std::mem::take(&mut self.drawn), &self.shown) {
            surface.lock().drawn = true;
        }
    }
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
            (record.double, record.has_depth, record.size) =
                (draw.visual().double, draw.visual().depth, draw.size())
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
        let target = Target {
            size,
            samples,
            colors: colors.into_iter().map(|storage| storage.main).collect(),
            depth,
            stencil,
        };
        let planes = |target: &Target| {
            target
                .colors
                .iter()
                .chain(&target.depth)
                .chain(&target.stencil)
                .map(Arc::as_ptr)
                .collect::<Vec<_>>()
        };
        if (planes(&target), size) != (planes(self.renderer.target()), self.renderer.target().size)
        {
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
        let (object, double) = (
            &framebuffer.objects[role],
            framebuffer.surface(role).map_or(framebuffer.visual, Surface::visual).double,
        );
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

    pub fn clear(&mut self, buffers: u32) -> Result {
        const ALL: u32 =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        check(buffers & !ALL == 0, "the mask must be made of GL_COLOR_BUFFER_BIT and its like")?;
        self.command(Dirty::empty(), move |gl| {
            if gl.feedback.mode != RenderMode::Render {
                return gl.update_target();
            }
            let [color, depth, stencil, accumulation] = [
                GL_COLOR_BUFFER_BIT,
                GL_DEPTH_BUFFER_BIT,
                GL_STENCIL_BUFFER_BIT,
                GL_ACCUM_BUFFER_BIT,
            ]
            .map(|bit| buffers & bit != 0);
            gl.prepare_surface_for_clear(color, depth);
            gl.update_target()?;
            gl.renderer.flush();
            gl.framebuffer.drawn = true;
            // A probe knows the clear colour.
            if gl.record.is_some() {
                gl.dirty |= Dirty::STATE;
            }
            let (bounds, target, ops, output) =
                (gl.writable_bounds(), gl.renderer.target(), &gl.fragments, gl.output());
            let [r, g, b, a] = ops.clear.color;
            let pixel = match gl.framebuffer.visual.indexed {
                _ if gl.view().is_some() => 0,
                true => ops.clear.index.round() as i32 as u32 & 0xFF,
                false if output.srgb => {
                    pack_color([linear_to_srgb(r), linear_to_srgb(g), linear_to_srgb(b), a])
                }
                false => pack_color(ops.clear.color),
            };
            if gl.framebuffer.draws_to_surface() {
                let is_whole = bounds.size() == target.size && output.masked_bits << 8 == 0;
                gl.note(|record| {
                    record.clear((color && is_whole).then_some(pixel), depth && ops.depth.write)
                });
            }
            let fills = [
                (
                    color,
                    &target.colors[..],
                    output.channels.keep(pixel),
                    output.channels.keep(!output.masked_bits),
                ),
                (
                    depth && ops.depth.write,
                    target.depth.as_slice(),
                    pack_depth(ops.clear.depth),
                    !0,
                ),
                (
                    stencil,
                    target.stencil.as_slice(),
                    ops.clear.stencil as u32 & 0xFF,
                    ops.stencil[0].write_mask | !0xFF,
                ),
            ];
            for (_, planes, value, bits) in fills.into_iter().filter(|fill| fill.0) {
                planes.iter().for_each(|plane| plane.lock().fill(bounds, value, bits));
            }
            if accumulation { gl.clear_accumulation() } else { Ok(()) }
        })
    }

    /// A clear gives a surface its depth buffer, and can spare the back buffer a copy.
    fn prepare_surface_for_clear(&mut self, color: bool, depth: bool) {
        let Some(surface) = self.framebuffer.surface(DRAW) else { return };
        let (size, ops) = (surface.size(), &self.fragments);
        let is_whole = self.scissored(size) == Rect::of_size(size)
            && ops.masked_bits() == 0
            && ops.index_mask & 0xFF == 0xFF;
        let mut buffers = surface.lock();
        buffers.back_is_stale &= !(color && is_whole && self.framebuffer.sides(DRAW)[1]);
        if depth
            && surface.visual().depth_on_demand
            && !std::mem::replace(&mut buffers.has_depth, true)
        {
            self.dirty |= Dirty::TARGET;
        }
    }
}
