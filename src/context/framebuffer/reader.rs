//! Reads a framebuffer's pixels, in their stored form (§4.3.2).

use super::{READ, View};
use crate::context::{Context, Error, InternalFormat, Result};
use crate::gl::require;
use crate::pixels::{Channels, Contents, Image, Rect, Samples, SharedPlane};

/// The buffers of a framebuffer that hold some contents, with all drawing finished.
pub(crate) struct Reader {
    size: [usize; 2],
    /// Its colours or its depths.
    pub(super) main: Option<SharedPlane>,
    stencil: Option<SharedPlane>,
    pub(super) color_format: Option<InternalFormat>,
    /// The one to read. Otherwise a colour is the mean of its samples, and anything else the first.
    pub(super) sample: Option<usize>,
}

impl View {
    /// `None` if it lacks a buffer for these contents.
    pub(super) fn reader(&self, contents: Contents) -> Option<Reader> {
        let (main, stencil, color_format) = match contents {
            Contents::Color | Contents::Index => {
                let color = self.colors.first()?;
                (Some(color.main.clone()), None, Some(color.format))
            }
            Contents::Depth => (Some(self.depth.clone()?), None, None),
            Contents::Stencil => (None, Some(self.stencil.clone()?), None),
            Contents::DepthStencil => {
                (Some(self.depth.clone()?), Some(self.stencil.clone()?), None)
            }
        };
        let sample = (self.samples != Samples::Multi || contents != Contents::Color).then_some(0);
        Some(Reader { size: self.size, main, stencil, color_format, sample })
    }
}

/// The rounded mean of four colours. Every other byte is summed at once, in 16 bits each.
fn mean(colors: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00FF_00FF;
    let [even, odd] = [0, 8].map(|shift| {
        let sum: u32 = colors.iter().map(|color| color >> shift & EVEN_BYTES).sum();
        (sum + 0x0002_0002) >> 2 & EVEN_BYTES
    });
    even | odd << 8
}

impl Reader {
    pub fn bounds(&self) -> Rect {
        Rect::of_size(self.size)
    }

    pub fn read_row(&self, x: i32, y: i32, out: &mut [u32]) {
        let read = |plane: &SharedPlane, sample, out: &mut [u32]| {
            plane.lock().read_sample_row(sample, x as usize, y as usize, out)
        };
        match (&self.main, self.sample) {
            (None, _) => out.fill(0),
            (Some(main), Some(sample)) => read(main, sample, out),
            (Some(main), None) => {
                let mut samples = vec![0; 4 * out.len()];
                for (sample, row) in samples.chunks_mut(out.len().max(1)).enumerate() {
                    read(main, sample, row);
                }
                let width = out.len();
                for (i, pixel) in out.iter_mut().enumerate() {
                    *pixel = mean([0, 1, 2, 3].map(|sample| samples[sample * width + i]));
                }
            }
        }
        if let Some(stencil) = &self.stencil {
            let mut values = vec![0; out.len()];
            read(stencil, self.sample.unwrap_or(0), &mut values);
            out.iter_mut().zip(values).for_each(|(pixel, value)| *pixel |= value << 24);
        }
        if let Some(format) = self.color_format
            && !matches!(format.channels, Channels::Rgb | Channels::Rgba)
        {
            out.iter_mut().for_each(|pixel| *pixel = format.channels.read_back(*pixel));
        }
    }

    /// The part of a rectangle that lies in the framebuffer, and its pixels.
    pub fn image(&self, rect: Rect) -> Result<(Rect, Image)> {
        let found = rect.intersect(self.bounds());
        let mut image = Image::new([found.width(), found.rows().len(), 1])?;
        image
            .rows_mut()
            .for_each(|([y, _], row)| self.read_row(found.x0, found.y0 + y as i32, row));
        Ok((found, image))
    }
}

impl Context {
    pub fn reader(&mut self, contents: Contents) -> Result<Reader> {
        self.outside_primitive()?;
        self.renderer.flush();
        let view = self.framebuffer.view(READ)?;
        let is_resolved =
            view.samples != Samples::Multi || self.framebuffer.objects[READ].is_none();
        require(
            is_resolved,
            "a multisampled framebuffer object must be blitted before it is read",
        )?;
        view.reader(contents).ok_or(Error::InvalidOperation(
            "the framebuffer must have a buffer for pixels of this format",
        ))
    }
}
