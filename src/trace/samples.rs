//! The fixed sequence that area lights and ambient occlusion are sampled by.
//!
//! The points lie on a sunflower's spiral in the unit disc. Each pixel turns and stretches it by its
//! own seed, so that what would be bands in a penumbra becomes a fine grain.

use std::f32::consts::TAU;
use std::sync::LazyLock;

use super::scene::Record;
use crate::simd::{Floats, Ints, Lanes, Vec3s};

pub(super) const SAMPLES: usize = 32;
/// If so many first samples agree, the others are taken to agree too.
pub(super) const SCOUTS: usize = 12;
/// The order of the points. The scouts are the outermost, and a few within.
#[rustfmt::skip]
const ORDER: [u8; SAMPLES] = [
    31, 30, 29, 28, 27, 26, 25, 24, 0, 6, 12, 18,
    1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 19, 20, 21, 22, 23,
];

/// The cosine and the sine of each of this many equal steps round a circle.
const STEPS: usize = 256;
static CIRCLE: LazyLock<[Record; STEPS]> = LazyLock::new(|| {
    std::array::from_fn(|step| {
        let (sine, cosine) = libm::sincosf(step as f32 * (TAU / STEPS as f32));
        [cosine, sine, 0.0, 0.0]
    })
});

/// The seed of one sample of a pixel. The factors are those of the R2 sequence (Roberts, 2018), which
/// keeps the seeds of neighbours far apart.
pub(super) fn seed([x, y]: [i32; 2], sample: usize) -> u32 {
    let parts = [(x as u32, 0xC13F_A9A9), (y as u32, 0x91E1_0DA5), (sample as u32, 0x9E37_79B9)];
    parts
        .into_iter()
        .fold(0, |sum: u32, (part, factor)| sum.wrapping_add(part.wrapping_mul(factor)))
}

/// The points of a disc across a direction, in each lane.
pub(super) struct Disc<S: Lanes> {
    axes: [Vec3s<S>; 2],
    /// From 0 to 1: where in its ring each point lies.
    stretch: Floats<S>,
}

impl<S: Lanes> Disc<S> {
    #[inline(always)]
    pub fn across(normal @ Vec3s([x, y, z]): Vec3s<S>, seeds: Ints<S>) -> Self {
        let zero = x.like(0.0);
        let first =
            Vec3s([zero, -z, y]).or_where(z.abs().lt(x.abs()), Vec3s([-y, x, zero])).normalize();
        let second = normal.cross(first);
        let [cosine, sine, ..] = seeds.shr_unsigned(32 - STEPS.ilog2()).gather_records(&*CIRCLE);
        Self {
            axes: [first * cosine + second * sine, second * cosine - first * sine],
            stretch: (seeds * 7).shr_unsigned(16).to_floats() / 65536.0,
        }
    }

    /// A point, and the square of its distance from the centre.
    #[inline(always)]
    pub fn point(&self, sample: usize) -> (Vec3s<S>, Floats<S>) {
        /// The golden angle, in steps.
        const GOLDEN: f32 = 0.381_966 * STEPS as f32;
        let ring = f32::from(ORDER[sample]);
        let [cosine, sine, ..] = CIRCLE[(ring * GOLDEN + 0.5) as usize % STEPS];
        let square = (self.stretch + ring) / SAMPLES as f32;
        let radius = square.sqrt();
        (self.axes[0] * (radius * cosine) + self.axes[1] * (radius * sine), square)
    }
}
