//! Clearing, accumulating, and drawing into textures.

use std::sync::Arc;

use super::handle::{Handle, Kind};
use super::{Accumulation, Color, Context, Rect, Result, Texture, sure};
use crate::gl::constants::*;
use crate::gl::{check, gl_enum};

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

gl_enum! {
    /// How a [`Framebuffer`] stores red, green, blue and alpha.
    pub enum ColorFormat {
        /// Fractions from 0 to 1, in 8 bits each.
        Rgba8 = GL_RGBA8,
        /// Floats of 16 bits, which are enough for high dynamic range.
        Rgba16F = GL_RGBA16F,
        /// Floats of 32 bits.
        Rgba32F = GL_RGBA32F,
    }
}

/// Colour, depth and stencil to draw into with [`Context::with_framebuffer`], and then to use as
/// textures. It is freed when dropped.
#[derive(Debug)]
pub struct Framebuffer {
    handle: Arc<Handle>,
    /// At least one.
    colors: Vec<Texture>,
    depth: Texture,
}

/// A framebuffer object that is being drawn into.
#[derive(Clone, Copy)]
pub(super) struct Target {
    name: u32,
    pub size: [u32; 2],
}

impl Framebuffer {
    /// The first colour buffer, with alpha. The sampler starts linear and clamped to the edge.
    pub fn color(&self) -> &Texture {
        &self.colors[0]
    }

    /// Each colour buffer, in the order of a fragment shader's outputs.
    pub fn colors(&self) -> &[Texture] {
        &self.colors
    }

    /// The depth buffer, as a shadow map wants it.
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

    /// Makes a framebuffer with one colour buffer of 8 bits. Each side must be from 1 to 8192.
    pub fn create_framebuffer(&mut self, width: u32, height: u32) -> Result<Framebuffer> {
        self.create_framebuffer_with(width, height, &[ColorFormat::Rgba8])
    }

    /// Makes a framebuffer with a colour buffer of each format, from 1 to 8 of them. A fragment
    /// shader's output at location n goes to buffer n. Reading sees the first.
    #[doc(alias = "glDrawBuffers")]
    pub fn create_framebuffer_with(
        &mut self,
        width: u32,
        height: u32,
        formats: &[ColorFormat],
    ) -> Result<Framebuffer> {
        let size = [width, height];
        check((1..=8).contains(&formats.len()), "a framebuffer must have 1 to 8 colour buffers")?;
        check(!size.contains(&0), "each side of a framebuffer must be from 1 to 8192")?;
        let colors = formats.iter().map(|&format| self.create_blank(size, format as u32));
        let colors = colors.collect::<Result<_>>()?;
        let depth = self.create_blank(size, GL_DEPTH_STENCIL)?;
        let framebuffer = Framebuffer { handle: self.create(Kind::Framebuffer)?, colors, depth };
        let points = Vec::from_iter((GL_COLOR_ATTACHMENT0..).take(formats.len()));
        self.with_target(&framebuffer, |gl| {
            let colors = points.iter().copied().zip(&framebuffer.colors);
            for (point, texture) in
                colors.chain([(GL_DEPTH_STENCIL_ATTACHMENT, &framebuffer.depth)])
            {
                let (name, image) = (texture.handle.name, (GL_TEXTURE_2D, 2, 0));
                gl.engine.framebuffer_texture(GL_FRAMEBUFFER, point, name, image, 0)?;
            }
            Ok(gl.engine.draw_buffers(&points)?)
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
        framebuffer.colors.iter().try_for_each(|color| self.renew_mipmaps(color)).map(|()| result)
    }

    fn with_target<T>(
        &mut self,
        framebuffer: &Framebuffer,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.outside_list()?;
        let target =
            Target { name: self.name_of(&framebuffer.handle)?, size: framebuffer.depth.size() };
        let (outer, viewport) = (self.target, self.viewport());
        self.retarget(Some(target), Rect::of_size(target.size));
        self.scoped(body, |gl| gl.retarget(outer, viewport))
    }

    fn retarget(&mut self, target: Option<Target>, viewport: Rect) {
        self.target = target;
        sure(self.engine.bind_framebuffer(GL_FRAMEBUFFER, target.map_or(0, |target| target.name)));
        self.set_viewport(viewport);
    }
}
