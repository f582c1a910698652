//! Fills a fragment shader's input columns (equations 3.9 and 3.10).
//!
//! The barycentric weights of each lane are found once, and a varying is then two fused
//! multiply-adds from the values at the vertices. Unlike a gradient for each varying, that needs
//! almost no set-up, which is what counts when a triangle has one quad.

use super::quads::Quads;
use super::{Corners, WAVE};
use crate::pixels::Samples;
use crate::simd::{Column, Floats, Lanes};

/// The weights of the second and the third vertex in each lane of a wave.
pub(super) struct Weights {
    /// Linear on the screen.
    pub linear: [Column; 2],
    pub perspective: [Column; 2],
    pub inverse_w: Column,
}

impl Default for Weights {
    fn default() -> Self {
        let zeros = [Column::ZERO; 2];
        Self { linear: zeros, perspective: zeros, inverse_w: Column::ZERO }
    }
}

impl Weights {
    /// Takes them at the centres of pixels or, for `CENTROID`, at the first sample inside the
    /// primitive where the centre is not.
    #[inline(always)]
    pub fn compute<S: Lanes, const CENTROID: bool>(
        &mut self,
        s: S,
        quads: &Quads,
        all: &[Corners],
    ) {
        let mut kept = [Floats::splat(s, 0.0); 5];
        for span in &quads.spans {
            let corners = &all[usize::from(quads.primitives[usize::from(span.primitive)])];
            let (lane, [w0, w1, w2]) = (usize::from(span.vector), corners.inverse_w);
            let [x, y] = quads.position(s, lane);
            let (x, y) = (x - corners.first[0], y - corners.first[1]);
            let [mut b, mut c] = corners.weights(x, y);
            if CENTROID {
                let mut is_inside = inside(b, c);
                for sample in 0..Samples::Multi.count() {
                    let [across, up] =
                        Samples::Multi.offset(sample).map(|step| step as f32 / 256.0);
                    let [other_b, other_c] = corners.weights(x + across, y + up);
                    let better = inside(other_b, other_c) & !is_inside;
                    (b, c) = (b.or_where(better, other_b), c.or_where(better, other_c));
                    is_inside = is_inside | better;
                }
            }
            let inverse_w = c.mul_add(c.like(w2 - w0), b.mul_add(b.like(w1 - w0), b.like(w0)));
            for (kept, value) in kept.iter_mut().zip([b, c, b * w1, c * w2, inverse_w]) {
                *kept = kept.or_where(span.mask(s), value);
            }
            for i in 0..2 {
                self.linear[i].set_floats(lane, kept[i]);
                self.perspective[i].set_floats(lane, kept[2 + i]);
            }
            self.inverse_w.set_floats(lane, kept[4]);
        }
        for lane in quads.vectors::<S>() {
            let w = self.inverse_w.floats(s, lane).recip();
            for weight in &mut self.perspective {
                weight.set_floats(lane, weight.floats(s, lane) * w);
            }
        }
    }
}

#[inline(always)]
fn inside<S: Lanes>(b: Floats<S>, c: Floats<S>) -> crate::simd::Mask<S> {
    b.like(0.0).le(b.min(c).min(b.like(1.0) - b - c))
}

impl Corners {
    /// The linear weights at a place that is given from the first vertex.
    #[inline(always)]
    fn weights<S: Lanes>(&self, x: Floats<S>, y: Floats<S>) -> [Floats<S>; 2] {
        [
            x.mul_add(x.like(self.dx[0]), y * self.dy[0]),
            x.mul_add(x.like(self.dx[1]), y * self.dy[1]),
        ]
    }
}

/// One varying of each primitive of a wave: its value at the first vertex, and the steps from there
/// to the other two.
pub(super) type Coefficients = [[[f32; 4]; 3]; WAVE];

#[inline(always)]
pub(super) fn coefficients([a, b, c]: [[f32; 4]; 3]) -> [[f32; 4]; 3] {
    [a, std::array::from_fn(|i| b[i] - a[i]), std::array::from_fn(|i| c[i] - a[i])]
}

/// Interpolates as many components as there are `columns`, from 1 to 4.
#[inline(always)]
pub(super) fn interpolate<S: Lanes>(
    s: S,
    quads: &Quads,
    weights: &[Column; 2],
    coefficients: &Coefficients,
    columns: &mut [Column],
) {
    match columns.len() {
        1 => interpolate_some::<S, 1>(s, quads, weights, coefficients, columns),
        2 => interpolate_some::<S, 2>(s, quads, weights, coefficients, columns),
        3 => interpolate_some::<S, 3>(s, quads, weights, coefficients, columns),
        _ => interpolate_some::<S, 4>(s, quads, weights, coefficients, columns),
    }
}

#[inline(always)]
fn interpolate_some<S: Lanes, const COUNT: usize>(
    s: S,
    quads: &Quads,
    [b, c]: &[Column; 2],
    coefficients: &Coefficients,
    columns: &mut [Column],
) {
    let (columns, mut kept) = (&mut columns[..COUNT], [Floats::splat(s, 0.0); COUNT]);
    if quads.primitives.len() == 1 {
        let steps = coefficients[0];
        for lane in quads.vectors::<S>() {
            let weights = [b.floats(s, lane), c.floats(s, lane)];
            for (i, column) in columns.iter_mut().enumerate() {
                column.set_floats(lane, mix(&steps, i, weights));
            }
        }
        return;
    }
    for span in &quads.spans {
        let (lane, steps) = (span.vector.into(), &coefficients[usize::from(span.primitive) % WAVE]);
        let (weights, mask) = ([b.floats(s, lane), c.floats(s, lane)], span.mask(s));
        for i in 0..COUNT {
            kept[i] = kept[i].or_where(mask, mix(steps, i, weights));
            columns[i].set_floats(lane, kept[i]);
        }
    }
}

#[inline(always)]
fn mix<S: Lanes>(steps: &[[f32; 4]; 3], i: usize, [b, c]: [Floats<S>; 2]) -> Floats<S> {
    c.mul_add(c.like(steps[2][i]), b.mul_add(b.like(steps[1][i]), b.like(steps[0][i])))
}

/// Gives all the lanes of each primitive the bits of its first coefficient.
#[inline(always)]
pub(super) fn broadcast<S: Lanes>(
    s: S,
    quads: &Quads,
    coefficients: &Coefficients,
    columns: &mut [Column],
) {
    for (i, column) in columns.iter_mut().enumerate() {
        let mut kept = Floats::splat(s, 0.0);
        for span in &quads.spans {
            let value = coefficients[usize::from(span.primitive) % WAVE][0][i % 4];
            kept = kept.or_where(span.mask(s), kept.like(value));
            column.set_floats(span.vector.into(), kept);
        }
    }
}
