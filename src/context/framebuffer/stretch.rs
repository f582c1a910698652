//! Copies a rectangle of one buffer to a rectangle of another, of any size and format.

use std::ops::Range;

use glam::Vec4;

use super::reader::Reader;
use crate::config::Cpu;
use crate::gl::Result;
use crate::pixels::*;

/// Where each pixel that a blit writes comes from.
pub(super) struct Mapping<'a> {
    /// A run of the destination's columns, each with its place in the source.
    pub columns: &'a [(usize, f64)],
    pub rows: &'a [(usize, f64)],
    pub linear: bool,
    pub cpu: Cpu,
}

/// The two pixels of a source round a place, and how far the place lies from the first to the
/// second.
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
    pub fn copy(&self, reader: &Reader, destination: &TiledImage, samples: Range<usize>) -> Result {
        let span = |places: &[(usize, f64)]| {
            let [a, b] = [places[0].1, places[places.len() - 1].1].map(|at| at as i32);
            [a.min(b) - 1, a.max(b) + 2]
        };
        let ([x0, x1], [y0, y1]) = (span(self.columns), span(self.rows));
        let (found, source) = reader.image(Rect { x0, y0, x1, y1 })?;
        let (columns, rows) =
            (self.taps(self.columns, found.x0..found.x1), self.taps(self.rows, found.rows()));
        let (from, to) = (source.format(), destination.format);
        let keeps_bits =
            from == to || to.is_unorm8() && from == Format { channels: from.channels, ..to };
        let size = [columns.len(), rows.len(), 1];
        let mut result = Image::with_format(size, to)?;
        result.for_bands(Region::whole(size), self.cpu.threads, |[bottom, _], band| {
            if self.linear || !keeps_bits {
                return self.filter(&source, &columns, &rows[bottom..], to, band);
            }
            for (out, taps) in band.iter_mut().zip(&rows[bottom..]) {
                let row = source.row(taps.indices[0], 0);
                match to.words() {
                    1 => pick::<1>(row, &columns, out),
                    2 => pick::<2>(row, &columns, out),
                    _ => pick::<4>(row, &columns, out),
                }
                if to.is_unorm8() {
                    to.channels.keep_all(out);
                }
            }
        });
        let [x, y] = [self.columns, self.rows].map(|places| places[0].0 as i32);
        let rect = Rect::new(x, y, size[0] as i32, size[1] as i32);
        destination.write(samples, rect, &result, [0; 3], self.cpu.threads);
        Ok(())
    }

    /// Fills rows of the format `to` by way of floats: along each row of the source, and then
    /// between two.
    fn filter(
        &self,
        source: &Image,
        columns: &[Taps],
        rows: &[Taps],
        to: Format,
        band: &mut [&mut [u32]],
    ) {
        let mut decoded = vec![[0.0; 4]; source.size()[0]];
        // The last even row and the last odd one, which the next row of the result often needs too.
        let mut stretched = [0; 2].map(|_| (None, vec![[0.0; 4]; columns.len()]));
        let mut mixed = vec![[0.0; 4]; columns.len()];
        for (out, &Taps { indices, weight }) in band.iter_mut().zip(rows) {
            for y in indices {
                let (known, colors) = &mut stretched[y % 2];
                if known.replace(y) != Some(y) {
                    self.decode(source.format(), source.row(y, 0), &mut decoded);
                    for (color, &Taps { indices: [left, right], weight }) in
                        colors.iter_mut().zip(columns)
                    {
                        // The bits of an integer must meet no arithmetic.
                        *color = if self.linear {
                            lerp(decoded[left], decoded[right], weight)
                        } else {
                            decoded[left]
                        };
                    }
                }
            }
            let [below, above] = indices.map(|y| &stretched[y % 2].1);
            if self.linear {
                let pairs = mixed.iter_mut().zip(below.iter().zip(above));
                pairs.for_each(|(color, (&below, &above))| *color = lerp(below, above, weight));
            }
            self.encode(to, if self.linear { &mixed } else { below }, out);
        }
    }

    /// Bytes are divided exactly here, since a halving meets a tie at every other pixel.
    fn decode(&self, format: Format, row: &[u32], colors: &mut [Color]) {
        if format.is_unorm8() && !format.srgb {
            return colors.iter_mut().zip(row).for_each(|(to, &pixel)| *to = unpack_color(pixel));
        }
        format.load_row(self.cpu.isa, row, colors);
        if format.srgb {
            let alphas = colors.iter_mut().zip(row);
            alphas.for_each(|(color, pixel)| color[3] = byte_fraction((pixel >> 24) as u8));
        }
    }

    fn encode(&self, format: Format, colors: &[Color], out: &mut [u32]) {
        if !format.srgb {
            return format.store_row(self.cpu.isa, colors, out);
        }
        for (out, &[r, g, b, a]) in out.iter_mut().zip(colors) {
            let encoded = [linear_to_srgb(r), linear_to_srgb(g), linear_to_srgb(b), a];
            *out = format.channels.keep(pack_bytes(encoded));
        }
    }
}

#[inline]
fn lerp(from: Color, to: Color, weight: f32) -> Color {
    Vec4::from(from).lerp(to.into(), weight).into()
}

/// Takes for each column the texel of `WORDS` words that is nearest.
fn pick<const WORDS: usize>(row: &[u32], columns: &[Taps], out: &mut [u32]) {
    let (texels, out) = (row.as_chunks::<WORDS>().0, out.as_chunks_mut().0);
    out.iter_mut().zip(columns).for_each(|(to, taps)| *to = texels[taps.indices[0]]);
}
