//! Wraps a flat texture round a point in space, for each fragment.
//!
//! The slopes come from the formula and not from neighbouring pixels, so where a coordinate jumps
//! from 1 back to 0 the level of detail does not, and there is no smear.

use std::f32::consts::{FRAC_1_PI, PI};

use super::lookup::Footprint;
use crate::pipeline::texture::Projection;
use crate::pipeline::texture::cube::{Face, OnFace};
use crate::simd::Lanes;

impl Projection {
    /// From the footprint of a pixel in space to that on the texture.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        self,
        Footprint { at: [x, y, z], sides }: Footprint<S>,
    ) -> Footprint<S> {
        let zero = x.like(0.0);
        let mut flat = Footprint { at: [x * 0.5 + 0.5, y * 0.5 + 0.5, zero], sides };
        for side in &mut flat.sides {
            *side = [side[0] * 0.5, side[1] * 0.5, zero];
        }
        match self {
            Self::Planar => {}
            Self::Cylindrical | Self::Spherical => {
                let square = (x * x + z * z).max(x.like(1e-12));
                let radius = square.sqrt();
                flat.at[0] = x.atan2(z) * (0.5 * FRAC_1_PI) + 0.5;
                if self == Self::Spherical {
                    flat.at[1] = y.atan2(radius) * FRAC_1_PI + 0.5;
                }
                for (side, [dx, dy, dz]) in flat.sides.iter_mut().zip(sides) {
                    side[0] = (z * dx - x * dz) / (square * (2.0 * PI));
                    if self == Self::Spherical {
                        side[1] = (radius * dy - y * (x * dx + z * dz) / radius)
                            / ((square + y * y) * PI);
                    }
                }
            }
            Self::Box => {
                let (face, [along_x, along_y]) = (Face::of([x, y, z]), &mut flat.sides);
                // Each face is seen square on, and with its top up, where a cube map's is down.
                for (to, from) in
                    [(&mut flat.at, [x, y, z]), (along_x, sides[0]), (along_y, sides[1])]
                {
                    // Going by way of `major` changes only the rounding, on which pictures depend.
                    let OnFace { s, t, major } = face.project(from);
                    *to = [(s + major - major) * 0.5, (major - (t + major)) * 0.5, zero];
                }
                flat.at = [flat.at[0] + 0.5, flat.at[1] + 0.5, zero];
            }
        }
        flat
    }
}
