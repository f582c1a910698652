//! Draws, reads and copies rectangles of pixels (§3.6.4, §4.3).

use std::sync::Arc;

use super::Pixels;
use crate::config::Cpu;
use crate::context::{Context, Dirty, Error, Result};
use crate::diagnosis::Habits;
use crate::gl::constants::*;
use crate::gl::{require, size};
use crate::pipeline::fragment::PixelRectangle;
use crate::pipeline::geometry::WindowRect;
use crate::pixels::*;

const MIXED_INTEGERS: &str = "a buffer of integers is read as integers, and no other buffer is";

impl Context {
    /// The format in which these contents are drawn, if the framebuffer has buffers for them.
    fn format_to_draw(&mut self, contents: Contents) -> Result<Format> {
        self.update_target()?;
        let framebuffer = &self.framebuffer;
        let [depth, stencil] = framebuffer.depth_and_stencil();
        let are_bytes = framebuffer.draw_buffers.iter().all(|buffer| buffer.format.is_unorm8());
        let format = match contents {
            Contents::Color if framebuffer.visual.indexed => None,
            Contents::Color | Contents::Index => {
                Some(if are_bytes { Format::RGBA8 } else { Format::RGBA32F })
            }
            Contents::Depth => depth.map(|depth| depth.format),
            Contents::Stencil => stencil.map(|stencil| stencil.format),
            Contents::DepthStencil => depth.zip(stencil).map(|(a, b)| a.with_stencil_of(b).format),
        };
        format.ok_or(Error::InvalidOperation(
            "the framebuffer must have a buffer for pixels of this format",
        ))
    }

    pub fn draw_pixels(&mut self, pixels: Pixels<'_>) -> Result {
        self.note_rows(pixels);
        self.with_pixels(pixels, |gl, pixels| {
            let format = gl.format_to_draw(pixels.layout.format.contents())?;
            let Some([x, y, depth]) = gl.raster_place(GL_DRAW_PIXEL_TOKEN)? else { return Ok(()) };
            let (cpu, transfer) = (gl.config.cpu, gl.pixels.transfer.clone());
            gl.transfer_pixels(pixels, 2, &transfer, |gl, Pixels { layout, bytes }, transfer| {
                let Some(bytes) = bytes else { return Ok(()) };
                let path = PixelPath { layout: &layout, format, transfer, isa: cpu.isa };
                path.unpack(bytes, cpu.threads).map(|image| gl.draw_image(image, [x, y], depth))
            })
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
            let format = gl.format_to_draw(contents)?;
            let (found, image) =
                gl.read_for_copy(Rect::new(x, y, width, height), contents, format, 2)?;
            if let Some([left, bottom, depth]) = gl.raster_place(GL_COPY_PIXEL_TOKEN)? {
                let [across, up] = gl.pixels.zoom;
                let corner = [
                    left + found.x0.abs_diff(x) as f32 * across,
                    bottom + found.y0.abs_diff(y) as f32 * up,
                ];
                gl.draw_image(image, corner, depth);
            }
            Ok(())
        })
    }

    fn draw_image(&mut self, image: Image, corner: [f32; 2], depth: f32) {
        let (bytes, channels) = (size_of_val(image.words()), image.format().channels);
        let rectangle = PixelRectangle {
            image,
            depths: channels == Channels::Depth,
            corner,
            zoom: self.pixels.zoom,
        };
        let bounds = rectangle.bounds().intersect(self.writable_bounds());
        if bytes == 0 || bounds.is_empty() {
            return;
        }
        if channels.has_stencil() {
            return self.write_stencil(&rectangle, bounds);
        }
        self.prepare_for_window_rect(Some(Arc::new(rectangle)));
        let stamp = WindowRect { bounds, depth, bitmap: None };
        self.renderer.draw_window_rect(stamp, &self.pixels.raster_position.values);
        self.renderer.hold(bytes);
    }

    /// Stencil values, and the depths that come with them, meet no test (§4.3.1).
    fn write_stencil(&mut self, rectangle: &PixelRectangle, bounds: Rect) {
        self.renderer.flush();
        self.restart_recording();
        let (format, ops) = (rectangle.image.format(), &self.fragments);
        let destination = match self.framebuffer.depth_and_stencil() {
            [Some(depth), Some(stencil)] if format.channels.has_depth() => {
                depth.with_stencil_of(stencil)
            }
            [_, Some(stencil)] => stencil.clone(),
            [_, None] => return,
        };
        let (words, mut writable) = (format.words(), Texel::default());
        writable[0] = if ops.depth.write { !0 } else { 0 };
        writable[words - 1] = writable[words - 1] & DEPTH_MAX | ops.stencil[0].write_mask << 24;
        for y in bounds.rows() {
            let row = rectangle.image.row(rectangle.source(1, y), 0);
            let texel = |x| &row[rectangle.source(0, x) * words..][..words];
            let texels: Vec<_> = (bounds.x0..bounds.x1).flat_map(texel).copied().collect();
            let at = [bounds.x0 as usize, y as usize];
            destination.write_row(0..destination.samples.count(), at, &texels, writable);
        }
    }

    /// The part of a rectangle that lies in the framebuffer, and its pixels after transfer, of
    /// which there are none if imaging consumes them. `dimensions` are those of the command.
    pub(in crate::context) fn read_for_copy(
        &mut self,
        rect: Rect,
        contents: Contents,
        to: Format,
        dimensions: usize,
    ) -> Result<(Rect, Image)> {
        self.note_habit(Habits::READS_BACK);
        let reader = self.reader(contents)?;
        let (from, Cpu { threads, isa }) = (reader.format(), self.config.cpu);
        require(from.class.is_integer() == to.class.is_integer(), MIXED_INTEGERS)?;
        let (found, mut source) = reader.image(rect)?;
        let conversion = Conversion { from, to, transfer: &self.pixels.transfer, isa };
        if contents == Contents::Index {
            let transfer = |pixel: &mut u32| {
                *pixel = conversion.transfer.pixel_of_index((*pixel & 0xFF).into())
            };
            source.rows_mut().for_each(|(_, row)| row.iter_mut().for_each(transfer));
            Ok((found, source))
        } else if self.undergoes_imaging(from) {
            let floats = Conversion { to: Format::RGBA32F, ..conversion }.image(source, threads)?;
            let floats = self.run_imaging(floats, dimensions)?.unwrap_or_default();
            let conversion =
                Conversion { from: Format::RGBA32F, to, transfer: &Transfer::NONE, isa };
            Ok((found, conversion.image(floats, threads)?))
        } else {
            Ok((found, conversion.image(source, threads)?))
        }
    }

    /// `glReadPixels` through the stages of imaging, which may leave fewer pixels than were asked
    /// for.
    fn read_imaged(
        &mut self,
        rect: Rect,
        layout: &Layout,
        clamp: bool,
        bytes: &mut [u8],
    ) -> Result {
        let (format, isa) = (Format::RGBA32F, self.config.cpu.isa);
        let (found, image) = self.read_for_copy(rect, Contents::Color, format, 2)?;
        let layout = &Layout { size: self.convolved_size(layout.size, 2), ..*layout };
        let path = PixelPath { layout, format, transfer: &Transfer::NONE, isa };
        let [x, y] = [found.x0.abs_diff(rect.x0), found.y0.abs_diff(rect.y0)].map(|at| at as usize);
        image
            .rows()
            .for_each(|([line, _], row)| path.pack_row(row, [x, y + line, 0], clamp, bytes));
        Ok(())
    }

    /// Pixels outside the framebuffer are left as they were.
    pub fn read_pixels(&mut self, [x, y]: [i32; 2], layout: &Layout, bytes: &mut [u8]) -> Result {
        self.outside_primitive()?;
        self.note_habit(Habits::READS_BACK);
        let (contents, indexed) = (layout.format.contents(), self.framebuffer.visual.indexed);
        require(
            contents != Contents::Index || indexed,
            "only a colour-index framebuffer has indices",
        )?;
        let reader = self.reader(contents)?;
        let format = reader.format();
        require(layout.integer == format.class.is_integer(), MIXED_INTEGERS)?;
        let asked = Rect::new(x, y, layout.size[0] as i32, layout.size[1] as i32);
        let clamp = self.fragments.clamp.read.applies(format.class != Class::Float);
        if !indexed && self.undergoes_imaging(format) {
            return self.read_imaged(asked, layout, clamp, bytes);
        }
        let rect = asked.intersect(reader.bounds());
        let (mut texels, transfer) =
            (vec![0; rect.width() * format.words()], &self.pixels.transfer);
        // Indices that are read as colours go through the maps, and then are not transferred again.
        let maps = (indexed && contents == Contents::Color).then_some(transfer);
        let transfer = if maps.is_some() { const { &Transfer::NONE } } else { transfer };
        let path = PixelPath { layout, format, transfer, isa: self.config.cpu.isa };
        // Fractions that nothing can push beyond 1 take the short cuts that a clamp allows.
        let clamp = clamp
            || format.class == Class::Unorm
                && transfer.keeps_colors()
                && !layout.format.has_luminance();
        for row in rect.rows() {
            reader.read_row(rect.x0, row, &mut texels);
            if let Some(maps) = maps {
                let color = |pixel: u32| pack_bytes(maps.color_of_index((pixel & 0xFF).into()));
                texels.iter_mut().for_each(|pixel| *pixel = color(*pixel));
            }
            let at = [rect.x0.abs_diff(x) as usize, row.abs_diff(y) as usize, 0];
            path.pack_row(&texels, at, clamp, bytes);
        }
        Ok(())
    }
}
