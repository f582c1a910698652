//! Resizes images with a box filter, for mipmaps.

use super::{Channels, DEPTH_MAX, Image, linear_to_srgb, srgb_to_linear};
use crate::gl::Result;

impl Image {
    /// The image at another size, which like its own is not empty. Stencil is not averaged.
    pub fn scaled(&self, to: [usize; 3], channels: Channels, srgb: bool) -> Result<Self> {
        let (from, mut scaled) = (self.size(), Self::new(to)?);
        if channels.is_color() && !srgb && from == [2 * to[0], 2 * to[1], 1] {
            scaled.rows_mut().for_each(|([y, _], row)| self.halve(y, row));
            return Ok(scaled);
        }
        let decoded: [f64; 256] = std::array::from_fn(|byte| match srgb {
            true => f64::from(srgb_to_linear(byte as f32 / 255.0)),
            false => byte as f64,
        });
        let split = |pixel: u32| match pixel.to_le_bytes().map(usize::from) {
            _ if !channels.is_color() => [f64::from(pixel & DEPTH_MAX); 4],
            [r, g, b, a] => [decoded[r], decoded[g], decoded[b], a as f64],
        };
        let encode =
            |mean: f64| if srgb { f64::from(linear_to_srgb(mean as f32)) * 255.0 } else { mean };
        // The old pixels under a new one along an axis, each with the length that they share.
        let under = |axis: usize, index: usize| {
            let (start, end, step) = (index * from[axis], (index + 1) * from[axis], to[axis]);
            (start / step..end.div_ceil(step))
                .map(move |old| (old, (end.min((old + 1) * step) - start.max(old * step)) as f64))
        };
        let volume = from.iter().product::<usize>() as f64;
        for ([y, z], row) in scaled.rows_mut() {
            for (x, out) in row.iter_mut().enumerate() {
                let (mut sums, mut last) = ([0.0; 4], 0);
                for (z, depth) in under(2, z) {
                    for (y, height) in under(1, y) {
                        for (x, width) in under(0, x) {
                            last = self.row(y, z)[x];
                            let parts = sums.iter_mut().zip(split(last));
                            parts.for_each(|(sum, part)| *sum += part * width * height * depth);
                        }
                    }
                }
                let [r, g, b, a] = sums.map(|sum| sum / volume);
                *out = if channels.is_color() {
                    u32::from_le_bytes(
                        [encode(r), encode(g), encode(b), a].map(|c| (c + 0.5) as u8),
                    )
                } else {
                    (r + 0.5) as u32 | last & !DEPTH_MAX
                };
            }
        }
        Ok(scaled)
    }

    /// Row `y` of the image at half its width and height.
    fn halve(&self, y: usize, out: &mut [u32]) {
        const EVEN: u32 = 0x00FF_00FF;
        let [below, above] = [0, 1].map(|i| self.row(2 * y + i, 0).as_chunks::<2>().0);
        for ((out, &[a, b]), &[c, d]) in out.iter_mut().zip(below).zip(above) {
            let mean = |shift: u32| {
                let sum: u32 = [a, b, c, d].iter().map(|pixel| pixel >> shift & EVEN).sum();
                ((sum + 0x0002_0002) >> 2 & EVEN) << shift
            };
            *out = mean(0) | mean(8);
        }
    }
}
