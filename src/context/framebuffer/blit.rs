//! `glBlitFramebuffer` (§4.3.2).

use std::ops::Range;

use glam::Vec4;

use super::READ;
use super::buffers::ChosenBuffers;
use super::reader::Reader;
use crate::config::Cpu;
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
    /// For each pixel from `start` to `end` whose centre falls in a source of `size`: the pixel, and
    /// where in the source that is.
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

/// Where each pixel that a blit writes comes from.
struct Mapping<'a> {
    columns: &'a [(usize, f64)],
    rows: &'a [(usize, f64)],
    linear: bool,
    cpu: Cpu,
}

/// The two pixels of a source round a place, and how far the place lies from the first to the second.
#[derive(Clone, Copy)]
struct Taps {
    indices: [usize; 2],
    weight: f32,
}

impl Mapping<'_> {
    /// The taps for each place, in a part of the source that has these pixels.
    fn taps(&self, places: &[(usize, f64)], pixels: Range<i32>) -> Vec<Taps> {
        let index =
            |at: f64| ((at as i32).clamp(pixels.start, pixels.end - 1) - pixels.start) as usize;
        let taps = |&(_, at): &(usize, f64)| match self.linear {
            true => {
                let first = (at - 0.5).floor();
                Taps { indices: [first, first + 1.0].map(index), weight: (at + 0.5).fract() as f32 }
            }
            false => Taps { indices: [index(at); 2], weight: 0.0 },
        };
        places.iter().map(taps).collect()
    }

    /// Writes what it makes of the source into these samples.
    fn copy(&self, reader: &Reader, destination: &TiledImage, samples: Range<usize>) -> Result {
        let span = |places: &[(usize, f64)]| {
            let [a, b] = [places[0].1, places[places.len() - 1].1].map(|at| at as i32);
            [a.min(b) - 1, a.max(b) + 2]
        };
        let ([x0, x1], [y0, y1]) = (span(self.columns), span(self.rows));
        let (found, source) = reader.image(Rect { x0, y0, x1, y1 })?;
        let (columns, rows) =
            (self.taps(self.columns, found.x0..found.x1), self.taps(self.rows, found.rows()));
        let (from, to, words) = (source.format(), destination.format, destination.format.words());
        let is_raw = !self.linear
            && (from == to || to.is_unorm8() && from == Format { channels: from.channels, ..to });
        let mut result = Image::with_format([columns.len(), rows.len(), 1], to)?;
        result.for_rows(Region::whole(result.size()), self.cpu.threads, |[y, _], out| {
            let [below, above] = rows[y].indices.map(|y| source.row(y, 0));
            if is_raw {
                for (out, taps) in out.chunks_exact_mut(words).zip(&columns) {
                    out.iter_mut()
                        .zip(&below[taps.indices[0] * words..])
                        .for_each(|(to, word)| *to = *word);
                }
            } else {
                let below = self.decode(from, below);
                let colors: Vec<_> = if self.linear {
                    let above = self.decode(from, above);
                    let filter = |&Taps { indices: [left, right], weight }: &Taps| {
                        let along = |row: &[[f32; 4]]| {
                            Vec4::from(row[left]).lerp(row[right].into(), weight)
                        };
                        along(&below).lerp(along(&above), rows[y].weight).into()
                    };
                    columns.iter().map(filter).collect()
                } else {
                    columns.iter().map(|taps| below[taps.indices[0]]).collect()
                };
                self.encode(to, &colors, out);
            }
            if to.is_unorm8() {
                to.channels.keep_all(out);
            }
        });
        for ((_, row), &(y, _)) in result.rows().zip(self.rows) {
            destination.write_row(samples.clone(), [self.columns[0].0, y], row, ALL_BITS);
        }
        Ok(())
    }

    /// Bytes are divided and rounded exactly here, as a halving meets a tie at every other pixel.
    fn decode(&self, format: Format, row: &[u32]) -> Vec<[f32; 4]> {
        let mut colors = format.colors_of(self.cpu.isa, row);
        if format.is_unorm8() {
            let linear = if format.srgb { 3..4 } else { 0..4 };
            for (color, pixel) in colors.iter_mut().zip(row) {
                linear.clone().for_each(|i| color[i] = byte_fraction(pixel.to_le_bytes()[i]));
            }
        }
        colors
    }

    fn encode(&self, format: Format, colors: &[[f32; 4]], out: &mut [u32]) {
        if !format.is_unorm8() {
            return format.store_row(self.cpu.isa, colors, out);
        }
        let curve = |value| if format.srgb { linear_to_srgb(value) } else { value };
        for (out, &[r, g, b, a]) in out.iter_mut().zip(colors) {
            *out = pack_bytes([curve(r), curve(g), curve(b), a]);
        }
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
        Ok(())
    }
}
