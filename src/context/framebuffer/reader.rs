//! Reads a framebuffer's pixels, in their stored form (§4.3.2).

use super::{ChosenBuffers, READ};
use crate::config::Cpu;
use crate::context::{Context, Error, Result};
use crate::gl::require;
use crate::pixels::*;

/// The buffers of a framebuffer that hold some contents, with all drawing finished.
pub(crate) struct Reader {
    /// The framebuffer's, which the image may exceed.
    size: [usize; 2],
    pub(super) image: TiledImage,
    /// The one to read. `None` stands for the mean of them all.
    pub(super) sample: Option<usize>,
    cpu: Cpu,
}

impl ChosenBuffers {
    /// The first layer of the buffer that holds some contents, if there is one. Fractions and
    /// floats are the mean of their samples, and anything else the first.
    pub(super) fn reader(&self, contents: Contents, cpu: Cpu) -> Option<Reader> {
        let mut image = match contents {
            Contents::Color | Contents::Index => self.colors.first()?.layers[0].clone(),
            Contents::Depth => self.depth.first()?.clone(),
            Contents::Stencil => self.stencil.first()?.clone(),
            Contents::DepthStencil => self.depth.first()?.with_stencil_of(self.stencil.first()?),
        };
        image.format.srgb = false;
        let has_mean = self.samples == Samples::Multi
            && contents == Contents::Color
            && !image.format.class.is_integer();
        Some(Reader { size: self.size, image, sample: (!has_mean).then_some(0), cpu })
    }
}

impl Reader {
    pub fn bounds(&self) -> Rect {
        Rect::of_size(self.size)
    }

    pub fn format(&self) -> Format {
        self.image.format
    }

    pub fn read_row(&self, x: i32, y: i32, out: &mut [u32]) {
        let (at, format) = ([x as usize, y as usize], self.format());
        match self.sample {
            Some(sample) => self.image.read_row(sample, at, out),
            None => self.read_mean(at, out),
        }
        format.keep_components(format.channels.read_back(), out);
    }

    fn read_mean(&self, at: [usize; 2], out: &mut [u32]) {
        let (format, isa) = (self.format(), self.cpu.isa);
        let samples = [0, 1, 2, 3].map(|sample| {
            let mut row = vec![0; out.len()];
            self.image.read_row(sample, at, &mut row);
            row
        });
        if format.is_unorm8() && !format.srgb {
            for (x, pixel) in out.iter_mut().enumerate() {
                *pixel = mean_of_bytes(samples.each_ref().map(|row| row[x]));
            }
            return;
        }
        let mut means = vec![[0.0; 4]; out.len() / format.words()];
        for colors in samples.map(|row| format.colors_of(isa, &row)) {
            let parts = means.as_flattened_mut().iter_mut().zip(colors.as_flattened());
            parts.for_each(|(mean, part)| *mean += part * 0.25);
        }
        format.store_row(isa, &means, out);
    }

    /// The part of a rectangle that lies in the framebuffer, and its pixels.
    pub fn image(&self, rect: Rect) -> Result<(Rect, Image)> {
        let found = rect.intersect(self.bounds());
        let mut image = Image::with_format([found.width(), found.rows().len(), 1], self.format())?;
        for ([y, _], row) in image.rows_mut() {
            self.read_row(found.x0, found.y0 + y as i32, row);
        }
        Ok((found, image))
    }

    /// A row, from its left end, converted to another format.
    pub fn read_row_as(&self, to: Format, [x, y]: [i32; 2], out: &mut [u32]) {
        let from = self.format();
        if from.is_unorm8() && to == Format::RGBA8 {
            return self.read_row(x, y, out);
        }
        let mut row = vec![0; out.len() / to.words() * from.words()];
        self.read_row(x, y, &mut row);
        Conversion { from, to, transfer: &Transfer::NONE, isa: self.cpu.isa }.row(&row, out);
    }
}

impl Context {
    pub fn reader(&mut self, contents: Contents) -> Result<Reader> {
        self.outside_primitive()?;
        self.renderer.flush();
        let buffers = self.framebuffer.buffers(READ)?;
        require(
            buffers.samples != Samples::Multi || self.framebuffer.objects[READ].is_none(),
            "a multisampled framebuffer object must be blitted before it is read",
        )?;
        buffers.reader(contents, self.config.cpu).ok_or(Error::InvalidOperation(
            "the framebuffer must have a buffer for pixels of this format",
        ))
    }
}
