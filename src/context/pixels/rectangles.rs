//! Draws, reads and copies rectangles of pixels (§3.6.4, §4.3).

use std::sync::Arc;

use super::Pixels;
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::gl::{require, size};
use crate::pipeline::fragment::PixelRectangle;
use crate::pipeline::geometry::WindowRect;
use crate::pixels::{Contents, DEPTH_MAX, Image, Layout, Rect, Transfer};

impl Context {
    /// Fails unless the framebuffer that is drawn to has buffers for these contents.
    fn can_draw(&mut self, contents: Contents) -> Result {
        self.update_target()?;
        let target = self.renderer.target();
        let (depth, stencil) = (target.first().depth.is_some(), target.first().stencil.is_some());
        let has = match contents {
            Contents::Color => !self.framebuffer.visual.indexed,
            Contents::Index => true,
            Contents::Depth => depth,
            Contents::Stencil => stencil,
            Contents::DepthStencil => depth && stencil,
        };
        require(has, "the framebuffer must have a buffer for pixels of this format")
    }

    pub fn draw_pixels(&mut self, pixels: Pixels<'_>) -> Result {
        self.with_pixels(pixels, |gl, Pixels { layout, bytes }| {
            let contents = layout.format.contents();
            gl.can_draw(contents)?;
            if let Some([x, y, depth]) = gl.raster_place(GL_DRAW_PIXEL_TOKEN)?
                && let Some(bytes) = bytes
            {
                gl.draw_image(layout.unpack(bytes, &gl.pixels.transfer)?, contents, [x, y], depth);
            }
            Ok(())
        })
    }

    pub fn copy_pixels(&mut self, [x, y, width, height]: [i32; 4], buffer: u32) -> Result {
        size(width.min(height))?;
        self.command(Dirty::empty(), move |gl| {
            let contents = match buffer {
                GL_COLOR if gl.framebuffer.visual.indexed => Contents::Index,
                GL_COLOR => Contents::Color,
                GL_DEPTH => Contents::Depth,
                GL_STENCIL => Contents::Stencil,
                GL_DEPTH_STENCIL => Contents::DepthStencil,
                _ => return Err(Error::InvalidEnum(buffer)),
            };
            gl.can_draw(contents)?;
            let (found, image) = gl.read_for_copy(Rect::new(x, y, width, height), contents)?;
            if let Some([left, bottom, depth]) = gl.raster_place(GL_COPY_PIXEL_TOKEN)? {
                let [across, up] = gl.pixels.zoom;
                let corner = [
                    left + found.x0.abs_diff(x) as f32 * across,
                    bottom + found.y0.abs_diff(y) as f32 * up,
                ];
                gl.draw_image(image, contents, corner, depth);
            }
            Ok(())
        })
    }

    fn draw_image(&mut self, image: Image, contents: Contents, corner: [f32; 2], depth: f32) {
        let bytes = size_of_val(image.words());
        let rectangle = PixelRectangle {
            image,
            depths: contents == Contents::Depth,
            corner,
            zoom: self.pixels.zoom,
        };
        let bounds = rectangle.bounds().intersect(self.writable_bounds());
        if bytes == 0 || bounds.is_empty() {
            return;
        }
        if matches!(contents, Contents::Stencil | Contents::DepthStencil) {
            return self.write_stencil(&rectangle, bounds, contents == Contents::DepthStencil);
        }
        self.prepare_to_stamp(Some(Arc::new(rectangle)));
        let stamp = WindowRect { bounds, depth, bitmap: None };
        self.renderer.stamp(stamp, &self.pixels.raster_position.values);
        self.renderer.hold(bytes);
    }

    /// Stencil values, and the depths that come with them, meet no test (§4.3.1).
    fn write_stencil(&mut self, rectangle: &PixelRectangle, bounds: Rect, with_depths: bool) {
        self.renderer.flush();
        let (target, ops) = (self.renderer.target(), &self.fragments);
        let depth_bits = if with_depths && ops.depth.write { DEPTH_MAX } else { 0 };
        for (plane, shift, bits) in [
            (&target.first().stencil, 24, ops.stencil[0].write_mask & 0xFF),
            (&target.first().depth, 0, depth_bits),
        ] {
            let Some(mut plane) = plane.as_ref().filter(|_| bits != 0).map(|plane| plane.lock())
            else {
                continue;
            };
            for y in bounds.rows() {
                let row = rectangle.image.row(rectangle.source(1, y), 0);
                let values: Vec<_> =
                    (bounds.x0..bounds.x1).map(|x| row[rectangle.source(0, x)] >> shift).collect();
                plane.write_row(bounds.x0 as usize, y as usize, &values, bits);
            }
        }
    }

    /// The part of a rectangle that lies in the framebuffer, and its pixels after transfer.
    pub(in crate::context) fn read_for_copy(
        &mut self,
        rect: Rect,
        contents: Contents,
    ) -> Result<(Rect, Image)> {
        let (found, mut image) = self.reader(contents)?.image(rect)?;
        let transfer = &self.pixels.transfer;
        if contents != Contents::Color || !transfer.keeps_colors() {
            image.map(|pixel| transfer.stored(contents, pixel));
        }
        Ok((found, image))
    }

    /// Pixels outside the framebuffer are left as they were.
    pub fn read_pixels(&mut self, [x, y]: [i32; 2], layout: &Layout, bytes: &mut [u8]) -> Result {
        self.outside_primitive()?;
        let (contents, indexed) = (layout.format.contents(), self.framebuffer.visual.indexed);
        require(
            contents != Contents::Index || indexed,
            "only a colour-index framebuffer has indices",
        )?;
        let reader = self.reader(contents)?;
        let rect = Rect::new(x, y, layout.size[0] as i32, layout.size[1] as i32)
            .intersect(reader.bounds());
        let (mut pixels, transfer) = (vec![0; rect.width()], &self.pixels.transfer);
        // Indices that are read as colours go through the maps, and then are not transferred again.
        let to_color = (indexed && contents == Contents::Color)
            .then(|| Transfer { indexed: false, ..transfer.clone() });
        let transfer = if to_color.is_some() { const { &Transfer::NONE } } else { transfer };
        for row in rect.rows() {
            reader.read_row(rect.x0, row, &mut pixels);
            if let Some(maps) = &to_color {
                pixels.iter_mut().for_each(|pixel| *pixel = maps.stored(Contents::Index, *pixel));
            }
            let at = [rect.x0.abs_diff(x) as usize, row.abs_diff(y) as usize, 0];
            layout.pack_row(&pixels, at, transfer, bytes);
        }
        Ok(())
    }
}
