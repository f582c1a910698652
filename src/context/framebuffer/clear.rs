//! Clearing the buffers (§4.2.3).

use super::DRAW;
use crate::context::feedback::RenderMode;
use crate::context::{Context, Dirty, Result};
use crate::gl::check;
use crate::gl::constants::*;
use crate::pixels::{Rect, SharedPlane, linear_to_srgb, pack_color, pack_depth};

impl Context {
    pub fn clear(&mut self, buffers: u32) -> Result {
        const ALL: u32 =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        check(buffers & !ALL == 0, "the mask must be made of GL_COLOR_BUFFER_BIT and its like")?;
        self.command(Dirty::empty(), move |gl| match gl.feedback.mode {
            RenderMode::Render => gl.run_clear(buffers),
            // Nothing is cleared, but an incomplete framebuffer is still an error.
            _ => gl.update_target(),
        })
    }

    fn run_clear(&mut self, buffers: u32) -> Result {
        let color = buffers & GL_COLOR_BUFFER_BIT != 0;
        let depth = buffers & GL_DEPTH_BUFFER_BIT != 0;
        self.prepare_surface_for_clear(color, depth);
        self.update_target()?;
        self.renderer.flush();
        self.framebuffer.drawn = true;
        // A probe knows the clear colour.
        if self.record.is_some() {
            self.dirty |= Dirty::STATE;
        }

        let (target, ops) = (self.renderer.target(), &self.fragments);
        let (bounds, output) = (self.writable_bounds(), self.output());
        let (pixel, depth) = (self.clear_pixel(output.srgb), depth && ops.depth.write);
        if self.framebuffer.draws_to_surface() {
            let is_whole = bounds.size() == target.size && output.masked_bits << 8 == 0;
            self.note(|record| record.clear((color && is_whole).then_some(pixel), depth));
        }
        let fill = |planes: &[SharedPlane], value, writable| {
            planes.iter().for_each(|plane| plane.lock().fill(bounds, value, writable));
        };
        if color {
            let channels = output.channels;
            fill(&target.first().colors, channels.keep(pixel), channels.keep(!output.masked_bits));
        }
        if depth {
            fill(target.first().depth.as_slice(), pack_depth(ops.clear.depth), !0);
        }
        if buffers & GL_STENCIL_BUFFER_BIT != 0 {
            let value = ops.clear.stencil as u32 & 0xFF;
            fill(target.first().stencil.as_slice(), value, ops.stencil[0].write_mask | !0xFF);
        }
        if buffers & GL_ACCUM_BUFFER_BIT != 0 { self.clear_accumulation() } else { Ok(()) }
    }

    /// The clear colour or index, as a colour buffer stores it. Every `--view` is drawn on black.
    fn clear_pixel(&self, srgb: bool) -> u32 {
        let values = &self.fragments.clear;
        let [red, green, blue, alpha] = values.color;
        if self.view().is_some() {
            0
        } else if self.framebuffer.visual.indexed {
            values.index.round() as i32 as u32 & 0xFF
        } else if srgb {
            pack_color([linear_to_srgb(red), linear_to_srgb(green), linear_to_srgb(blue), alpha])
        } else {
            pack_color(values.color)
        }
    }

    /// A clear gives a surface its depth buffer, and can spare the back buffer a copy.
    fn prepare_surface_for_clear(&mut self, color: bool, depth: bool) {
        let Some(surface) = self.framebuffer.surface(DRAW) else { return };
        let (size, ops) = (surface.size(), &self.fragments);
        let is_whole = self.scissored(size) == Rect::of_size(size)
            && ops.masked_bits() == 0
            && ops.index_mask & 0xFF == 0xFF;
        let [_, draws_to_back] = self.framebuffer.sides(DRAW);
        let mut buffers = surface.lock();
        buffers.clears += u64::from(color);
        if color && is_whole && draws_to_back {
            buffers.back_is_stale = false;
        }
        if depth && surface.visual().depth_on_demand && !buffers.has_depth {
            buffers.has_depth = true;
            self.dirty |= Dirty::TARGET;
        }
    }
}
