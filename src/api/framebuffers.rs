//! Clearing, accumulating, and drawing into textures.

use std::sync::Arc;

use super::context::checked_size;
use super::handle::{Handle, Kind};
use super::{Accumulation, Color, Context, Rect, Result, Texture, sure};
use crate::gl::constants::*;

bitflags::bitflags! {
    /// Some of the parts of a framebuffer.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Buffers: u32 {
        /// The colours.
        const COLOR = GL_COLOR_BUFFER_BIT;
        /// The depths.
        const DEPTH = GL_DEPTH_BUFFER_BIT;
        /// The stencil values.
        const STENCIL = GL_STENCIL_BUFFER_BIT;
        /// The accumulation buffer.
        const ACCUMULATION = GL_ACCUM_BUFFER_BIT;
    }
}

/// Colour, depth and stencil to draw into with [`Context::with_framebuffer`], and then to use as
/// textures. It is freed when dropped.
#[derive(Debug)]
pub struct Framebuffer {
    handle: Arc<Handle>,
    color: Texture,
    depth: Texture,
}

impl Framebuffer {
    /// Its colours, with alpha. The sampler starts linear and clamped to the edge.
    pub fn color(&self) -> &Texture {
        &self.color
    }

    /// Its depths, as a shadow map wants them.
    pub fn depth(&self) -> &Texture {
        &self.depth
    }
}

impl Context {
    /// Makes `color` the clear colour, and clears colour, depth and stencil.
    pub fn clear(&mut self, color: impl Into<Color>) {
        self.set_clear_color(color);
        self.clear_buffers(Buffers::COLOR | Buffers::DEPTH | Buffers::STENCIL);
    }

    /// Gives these buffers their clear values, as far as the scissor and the masks allow.
    pub fn clear_buffers(&mut self, buffers: Buffers) {
        self.delete_dropped();
        sure(self.engine.clear((buffers & Buffers::all()).bits()));
    }

    /// Sets the colour that a clear leaves. It starts transparent black.
    pub fn set_clear_color(&mut self, color: impl Into<Color>) {
        sure(self.engine.clear_color(color.into().0));
    }

    /// Sets the depth that a clear leaves. It starts at 1, the farthest.
    pub fn set_clear_depth(&mut self, depth: f32) {
        sure(self.engine.clear_depth(depth.into()));
    }

    /// Sets the stencil value that a clear leaves. It starts at 0.
    pub fn set_clear_stencil(&mut self, value: u8) {
        sure(self.engine.clear_stencil(value.into()));
    }

    /// `glAccum`. It needs [`ContextBuilder::accumulation`](crate::ContextBuilder::accumulation).
    pub fn accumulate(&mut self, operation: Accumulation, value: f32) -> Result {
        Ok(self.engine.accum(operation, value)?)
    }

    /// Makes a framebuffer. Each side must be from 1 to 8192.
    pub fn create_framebuffer(&mut self, width: u32, height: u32) -> Result<Framebuffer> {
        checked_size([width, height])?;
        let size = [width, height];
        let color = self.create_blank(size, [GL_RGBA, GL_UNSIGNED_BYTE])?;
        let depth = self.create_blank(size, [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8])?;
        let framebuffer = Framebuffer { handle: self.create(Kind::Framebuffer)?, color, depth };
        self.with_target(&framebuffer, |gl| {
            for (point, texture) in [
                (GL_COLOR_ATTACHMENT0, &framebuffer.color),
                (GL_DEPTH_STENCIL_ATTACHMENT, &framebuffer.depth),
            ] {
                let (name, image) = (texture.handle.name, (GL_TEXTURE_2D, 2, 0));
                gl.engine.framebuffer_texture(GL_FRAMEBUFFER, point, name, image, 0)?;
            }
            Ok(())
        })?;
        Ok(framebuffer)
    }

    /// Has `body` draw into, and read from, a framebuffer, with a viewport that covers it.
    pub fn with_framebuffer<T>(
        &mut self,
        framebuffer: &Framebuffer,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let result = self.with_target(framebuffer, body)?;
        self.renew_mipmaps(&framebuffer.color).map(|()| result)
    }

    fn with_target<T>(
        &mut self,
        framebuffer: &Framebuffer,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.outside_list()?;
        let target = (self.name_of(&framebuffer.handle)?, framebuffer.color.size());
        let (outer, viewport) = (self.target, self.viewport());
        self.retarget(Some(target), Rect::of_size(target.1));
        self.scoped(body, |gl| gl.retarget(outer, viewport))
    }

    fn retarget(&mut self, target: Option<(u32, [u32; 2])>, viewport: Rect) {
        self.target = target;
        sure(self.engine.bind_framebuffer(GL_FRAMEBUFFER, target.map_or(0, |(name, _)| name)));
        self.set_viewport(viewport);
    }
}
