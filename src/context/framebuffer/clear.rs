//! Clearing the buffers (§4.2.3).

use super::{DRAW, Side};
use crate::context::fragments::draw_buffer_index;
use crate::context::{Context, Dirty, Result};
use crate::gl::check;
use crate::gl::constants::*;
use crate::pipeline::render::Fill;
use crate::pixels::{
    ALL_BITS, Format, Rect, Texel, TiledImage, linear_to_srgb, pack_color, pack_depth,
};

/// The buffers to clear, each with its value.
#[derive(Clone, Copy, Default)]
pub(crate) struct Clear {
    /// For an integer buffer, these are the bits of integers.
    pub color: Option<[f32; 4]>,
    pub depth: Option<f64>,
    pub stencil: Option<i32>,
}

impl Context {
    pub fn clear(&mut self, buffers: u32) -> Result {
        let accumulation = if self.is_core() { 0 } else { GL_ACCUM_BUFFER_BIT };
        let all = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | accumulation;
        check(buffers & !all == 0, "the mask must be made of GL_COLOR_BUFFER_BIT and its like")?;
        self.command(Dirty::empty(), move |gl| {
            let (values, has) = (gl.fragments.clear, |bit: u32| buffers & bit != 0);
            let clear = Clear {
                color: has(GL_COLOR_BUFFER_BIT).then_some(values.color),
                depth: has(GL_DEPTH_BUFFER_BIT).then_some(values.depth),
                stencil: has(GL_STENCIL_BUFFER_BIT).then_some(values.stencil),
            };
            let is_done = gl.run_clear(clear, None)?;
            if is_done && has(GL_ACCUM_BUFFER_BIT) { gl.clear_accumulation() } else { Ok(()) }
        })
    }

    /// `glClearBuffer`. `index` is that of a draw buffer, if a colour is to be cleared.
    pub fn clear_buffer(&mut self, index: i32, clear: Clear) -> Result {
        let location = draw_buffer_index(index as u32)?;
        check(location == 0 || clear.color.is_some(), "depth and stencil have only buffer 0")?;
        self.command(Dirty::empty(), move |gl| gl.run_clear(clear, Some(location)).map(drop))
    }

    /// Clears the draw buffer at one location, or those at all. Returns false if clears are
    /// ignored.
    fn run_clear(&mut self, clear: Clear, only: Option<usize>) -> Result<bool> {
        if !self.is_rendering() {
            // An incomplete framebuffer is still an error.
            return self.update_target().map(|()| false);
        }
        let color_at = |location| clear.color.filter(|_| only.is_none_or(|only| only == location));
        self.prepare_surface_for_clear(
            |location| color_at(location).is_some(),
            clear.depth.is_some(),
        );
        self.update_target()?;
        self.renderer.flush();
        self.framebuffer.drawn = true;
        // A probe knows the clear colour.
        if self.record.is_some() {
            self.dirty |= Dirty::STATE;
        }

        let (buffers, ops, bounds) =
            (&self.framebuffer.current, &self.fragments, self.writable_bounds());
        let fill = |layers: &[TiledImage], texel, writable| {
            layers.iter().for_each(|layer| layer.fill(bounds, texel, writable));
        };
        for buffer in &buffers.colors {
            if let Some(color) = color_at(buffer.location) {
                let format = buffer.layers[0].format;
                let writable = self.writable_bits(format, buffer.location);
                fill(&buffer.layers, self.clear_texel(format, color), writable);
            }
        }
        let depth = clear.depth.filter(|_| ops.depth.write);
        if let (Some(depth), Some(first)) = (depth, buffers.depth.first()) {
            let mut texel = Texel::default();
            first.format.store_depth_stencil(depth, 0, &mut texel);
            fill(&buffers.depth, texel, ALL_BITS);
        }
        if let Some(value) = clear.stencil {
            fill(&buffers.stencil, [(value as u32) << 24; 4], [ops.stencil[0].write_mask << 24; 4]);
        }
        if self.framebuffer.draws_to_surface() {
            self.note_surface_clear(Clear { color: color_at(0), ..clear });
        }
        Ok(true)
    }

    /// Tells the recorded frame and the diagnosis of a clear that has been done.
    fn note_surface_clear(&mut self, clear: Clear) {
        self.framebuffer.cleared_to = clear.color.unwrap_or(self.framebuffer.cleared_to);
        if self.record.is_none() && self.renderer.target().recording.is_none() {
            return;
        }
        let (buffers, ops, rect) =
            (&self.framebuffer.current, &self.fragments, self.writable_bounds());
        let format = buffers.colors.first().map(|buffer| buffer.layers[0].format);
        let color = clear.color.zip(format).map(|(color, Format { srgb, .. })| {
            let shown =
                format.filter(|it| it.is_unorm8()).unwrap_or(Format { srgb, ..Format::RGBA8 });
            [self.clear_texel(shown, color)[0], self.writable_bits(Format::RGBA8, 0)[0]]
        });
        let whole = color.filter(|[_, bits]| rect.size() == buffers.size && bits << 8 == !0 << 8);
        let pixel = whole.map(|[pixel, _]| pixel);
        self.note(|record| record.clear(pixel, clear.depth.is_some(), ops.depth.write));
        if whole.is_some() {
            return self.restart_recording();
        }
        if let Some(frame) = &self.renderer.target().recording {
            frame.lock().add_clear(Fill {
                rect,
                color,
                depth: clear.depth.filter(|_| ops.depth.write).map(|it| [pack_depth(it), !0]),
                stencil: clear
                    .stencil
                    .map(|it| [it as u32 & 0xFF, ops.stencil[0].write_mask | !0xFF]),
            });
        }
    }

    /// The bits of a texel that the colour or index mask of a draw buffer does not protect.
    pub(super) fn writable_bits(&self, format: Format, location: usize) -> Texel {
        if self.framebuffer.visual.indexed {
            return [self.fragments.index_mask | !0xFF; 4];
        }
        let protected = format.write_mask(self.fragments.color_masks[location].map(|on| !on));
        protected.map(|bits| !bits)
    }

    /// The clear colour or index, as a colour buffer stores it. Every `--view` is drawn on black.
    fn clear_texel(&self, format: Format, color @ [red, green, blue, alpha]: [f32; 4]) -> Texel {
        let pixel = if self.view().is_some() {
            return format.blank();
        } else if self.framebuffer.visual.indexed {
            self.fragments.clear.index.round() as i32 as u32 & 0xFF
        } else if !format.is_unorm8() {
            return format.store_one(color);
        } else if format.srgb && self.enabled.has(GL_FRAMEBUFFER_SRGB) {
            pack_color([linear_to_srgb(red), linear_to_srgb(green), linear_to_srgb(blue), alpha])
        } else {
            pack_color(color)
        };
        [format.channels.keep(pixel), 0, 0, 0]
    }

    /// A clear gives a surface its depth buffer, and can spare the back buffer a copy.
    fn prepare_surface_for_clear(&mut self, clears_color: impl Fn(usize) -> bool, depth: bool) {
        let Some(surface) = self.framebuffer.surface(DRAW) else { return };
        let size = surface.size();
        let is_whole = |location| {
            self.scissored(size) == Rect::of_size(size)
                && self.writable_bits(Format::RGBA8, location)[0] == !0
        };
        let mut buffers = surface.lock();
        buffers.clears += u64::from(clears_color(0));
        for (location, side) in self.framebuffer.sides(DRAW) {
            buffers.back_is_stale &=
                !(side == Side::Back && clears_color(location) && is_whole(location));
        }
        if depth && surface.visual().depth_on_demand && !buffers.has_depth {
            buffers.has_depth = true;
            self.dirty |= Dirty::TARGET;
        }
    }
}
