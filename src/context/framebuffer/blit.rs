//! `glBlitFramebuffer` (§4.3.2).

use super::READ;
use super::buffers::ChosenBuffers;
use super::stretch::Mapping;
use crate::context::{Context, Dirty, Result};
use crate::gl::constants::*;
use crate::gl::{check, require};
use crate::pipeline::texture::Filter;
use crate::pixels::*;

/// How one axis of the destination maps to the source. Each has the two ends that were given.
#[derive(Clone, Copy)]
struct Axis {
    from: [i32; 2],
    to: [i32; 2],
}

impl Axis {
    /// For each pixel from `start` to `end` whose centre falls in a source of `size`: the pixel,
    /// and where in the source that is.
    fn places(self, start: i32, end: i32, size: usize) -> Vec<(usize, f64)> {
        let [from_start, from_end] = self.from.map(f64::from);
        let [to_start, to_end] = self.to.map(f64::from);
        let (from_length, to_length) = (from_end - from_start, to_end - to_start);
        let place =
            |pixel| from_start + (f64::from(pixel) + 0.5 - to_start) * from_length / to_length;
        let pixels = start.max(self.to[0].min(self.to[1]))..end.min(self.to[0].max(self.to[1]));
        let inside =
            |&(_, at): &(usize, f64)| from_start != from_end && (0.0..size as f64).contains(&at);
        pixels.map(|pixel| (pixel as usize, place(pixel))).filter(inside).collect()
    }

    fn is_unscaled(self) -> bool {
        self.from[0].abs_diff(self.from[1]) == self.to[0].abs_diff(self.to[1])
    }
}

impl ChosenBuffers {
    /// The first layer of each of its buffers that the mask `buffers` names.
    fn destinations(&self, buffers: u32) -> impl Iterator<Item = &TiledImage> {
        let colors = self.colors.iter().map(|color| (GL_COLOR_BUFFER_BIT, &color.layers));
        let all = colors
            .chain([(GL_DEPTH_BUFFER_BIT, &self.depth), (GL_STENCIL_BUFFER_BIT, &self.stencil)]);
        all.filter(move |(bit, _)| buffers & bit != 0).filter_map(|(_, layers)| layers.first())
    }
}

/// Fails unless a blit can convert from one format to the other.
fn check_formats(from: Format, to: Format, filter: Filter) -> Result {
    let converts = |format: Format| format.channels.is_color() && !format.class.is_integer();
    require(
        from.class == to.class || converts(from) && converts(to),
        "depths, and signed and unsigned integers, can be blitted only to the same type",
    )?;
    require(filter == Filter::Nearest || converts(from), "integers cannot be filtered")
}

/// Whether a copy of all of one buffer to another can go tile by tile, to the same result.
fn goes_by_tiles(from: &TiledImage, to: &TiledImage) -> bool {
    let (source, format) = (from.format, to.format);
    let keeps_bytes =
        source.srgb == format.srgb && matches!(format.channels, Channels::Rgb | Channels::Rgba);
    matches!((from.samples, to.samples), (Samples::One | Samples::Multi, Samples::One))
        && from.size == to.size
        && !from.is_same(to)
        && !source.channels.is_legacy()
        && (keeps_bytes || !(source.is_unorm8() && format.is_unorm8()))
}

impl Context {
    /// Each rectangle is x0, y0, x1 and y1, in either order.
    pub fn blit_framebuffer(
        &mut self,
        from: [i32; 4],
        to: [i32; 4],
        buffers: u32,
        filter: Filter,
    ) -> Result {
        check(
            buffers & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) == 0,
            "the mask must name colour, depth or stencil",
        )?;
        require(
            filter == Filter::Nearest || buffers & !GL_COLOR_BUFFER_BIT == 0,
            "depth and stencil cannot be filtered",
        )?;
        let axis = |i: usize| Axis { from: [from[i], from[i + 2]], to: [to[i], to[i + 2]] };
        let axes = [axis(0), axis(1)];
        self.command(Dirty::empty(), move |gl| gl.run_blit(axes, buffers, filter))
    }

    fn run_blit(&mut self, [across, up]: [Axis; 2], buffers: u32, filter: Filter) -> Result {
        self.update_target()?;
        self.renderer.flush();
        let (source, target, cpu) =
            (self.framebuffer.buffers(READ)?, &self.framebuffer.current, self.config.cpu);
        let multisampled = [&source, target].map(|buffers| buffers.samples == Samples::Multi);
        let unscaled = across.is_unscaled() && up.is_unscaled();
        require(unscaled || multisampled == [false; 2], "multisampled pixels cannot be scaled")?;
        let mut copies = Vec::new();
        for to in target.destinations(buffers) {
            let Some(mut reader) = source.reader(to.format.contents(), cpu) else { continue };
            check_formats(reader.format(), to.format, filter)?;
            let (mut to, converts) = (to.clone(), self.enabled.has(GL_FRAMEBUFFER_SRGB));
            let is_srgb = to.format.channels.is_color() && source.colors[0].layers[0].format.srgb;
            (reader.image.format.srgb, to.format.srgb) =
                (is_srgb && converts, to.format.srgb && converts);
            // In OpenGL 1.5, samples are averaged as they are stored.
            if multisampled[0] && reader.format().srgb == to.format.srgb && !self.is_programmable()
            {
                (reader.image.format.srgb, to.format.srgb) = (false, false);
            }
            copies.push((reader, to));
        }

        let bounds = self.writable_bounds();
        let columns = &across.places(bounds.x0, bounds.x1, source.size[0]);
        let rows = &up.places(bounds.y0, bounds.y1, source.size[1]);
        if columns.is_empty() || rows.is_empty() || !self.condition_holds() {
            return Ok(());
        }
        self.framebuffer.drawn = true;
        let mapping = Mapping { columns, rows, linear: filter == Filter::Linear && !unscaled, cpu };
        let is_in_place = (across.from, up.from) == (across.to, up.to);
        for (mut reader, to) in copies {
            if is_in_place
                && to.size == [columns.len(), rows.len()]
                && goes_by_tiles(&reader.image, &to)
            {
                reader.image.resolve_into(&to, cpu);
            } else if multisampled == [true; 2] {
                for sample in 0..Samples::Multi.count() {
                    reader.sample = Some(sample);
                    mapping.copy(&reader, &to, sample..sample + 1)?;
                }
            } else {
                mapping.copy(&reader, &to, 0..to.samples.count())?;
            }
        }
        self.restart_recording();
        Ok(())
    }
}
