//! The level of detail, and the levels and filters that follow from it (§3.8.11, §3.8.12 of OpenGL
//! 3.3).
//!
//! Implicit derivatives are differences along a lane's own row and column of its quad. Those are
//! what `dFdx` and `dFdy` give, so `textureGrad` with them is the same as `texture`. Minification
//! starts above 0 for every filter, as OpenGL 4.5 allows and as other drivers do.

use super::anisotropy::Anisotropy;
use super::axis::Filters;
use super::read::{Levels, Read};
use crate::pipeline::texture::cube::Face;
use crate::pipeline::texture::{Filter, MAX_LOD_BIAS, TextureTarget};
use crate::shader::TextureRequest;
use crate::shader::ir::Lookup;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Floats, Ints, Lanes, outlined};

/// The columns of this stage.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct LodColumns {
    /// The square of the scale factor ρ.
    rho_squared: Column,
    /// The more detailed level, and the one that is blended with it.
    levels: [Column; 2],
    /// The share of the second level.
    weights: Column,
    /// Negative in the lanes that take the nearest texel.
    nearest: Column,
    /// For anisotropic filtering: the longer side of the footprint in s and t, and the number of
    /// samples along it.
    major_side: [Column; 2],
    taps: Column,
}

/// What each lane reads.
pub(super) struct Choice<'a, S: Lanes> {
    pub levels: [Levels<'a>; 2],
    /// For the first level. The second always has the minification filter.
    pub filters: Filters<'a>,
    /// The vectors where the second level has a share, and that share.
    pub blended: Vectors<S>,
    pub weights: &'a Column,
    pub anisotropy: Option<Anisotropy<'a>>,
}

/// What `select_levels` found in all lanes together.
struct Summary<S: Lanes> {
    /// A bit for each level that is the first of a lane, and `MAGNIFIED` and `MINIFIED`.
    bits: i32,
    blended: Vectors<S>,
}

const MAGNIFIED: i32 = 1 << 16;
const MINIFIED: i32 = 1 << 17;

impl LodColumns {
    #[inline(never)]
    pub fn choose<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        request: &TextureRequest<'_>,
    ) -> Choice<'_, S> {
        let (s, plan, sampler) = (read.s, read.plan, &read.texture.sampler);
        let has_footprint = request.lookup != Lookup::Lod;
        if has_footprint {
            // The commonest lookups get loops with their choices folded in.
            match (plan.target, request.lookup, plan.anisotropy) {
                (TextureTarget::D2, Lookup::Implicit, None) => outlined!(
                    s,
                    self.measure(read, request, TextureTarget::D2, Lookup::Implicit, None)
                ),
                (TextureTarget::Cube, Lookup::Implicit, _) => outlined!(
                    s,
                    self.measure(read, request, TextureTarget::Cube, Lookup::Implicit, None)
                ),
                (target, lookup, most) => {
                    outlined!(s, self.measure(read, request, target, lookup, most));
                }
            }
        }
        let Summary { bits, blended } = outlined!(s, self.select_levels(read, request));
        let (first, last) = (bits as u16, 1 << plan.last_level);
        let second = (first & !last) << 1 | first & last;
        let min_filter = sampler.min_filter.within_level();
        Choice {
            levels: [Levels::new(&self.levels[0], first), Levels::new(&self.levels[1], second)],
            filters: if bits & MINIFIED == 0 {
                Filters::Shared(sampler.mag_filter)
            } else if bits & MAGNIFIED == 0 || min_filter == sampler.mag_filter {
                Filters::Shared(min_filter)
            } else {
                Filters::Various(&self.nearest)
            },
            blended,
            weights: &self.weights,
            anisotropy: (has_footprint && plan.anisotropy.is_some())
                .then_some(Anisotropy { side: &self.major_side, taps: &self.taps }),
        }
    }

    /// Finds ρ and, if there may be up to `most_taps` samples, how they lie.
    #[inline(always)]
    fn measure<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        request: &TextureRequest<'_>,
        target: TextureTarget,
        lookup: Lookup,
        most_taps: Option<f32>,
    ) {
        let (s, arguments, zero) = (read.s, &request.arguments, Floats::splat(read.s, 0.0));
        let at = or_zeros(&arguments.coordinates);
        let (ddx, ddy) = (or_zeros(&arguments.ddx), or_zeros(&arguments.ddy));
        let [across, up, deep] = &read.plan.axes;
        let texels = [across.scale(), up.scale(), deep.scale()];
        let is_cube = target == TextureTarget::Cube;
        for lane in read.vectors {
            let (mut centre, mut sides) = ([zero; 3], [[zero; 3]; 2]);
            // With a fixed count the loops unroll, and the vectors stay in registers.
            for axis in 0..3 {
                if is_cube || axis < target.dimensions() {
                    let value = at[axis].floats(s, lane);
                    centre[axis] = value;
                    if lookup == Lookup::Gradients {
                        sides[0][axis] = ddx[axis].floats(s, lane);
                        sides[1][axis] = ddy[axis].floats(s, lane);
                    } else {
                        // The sign is wrong in half of the lanes, which no footprint shows.
                        sides[0][axis] = value.swizzle_quads([1, 0, 3, 2]) - value;
                        sides[1][axis] = value.swizzle_quads([2, 3, 0, 1]) - value;
                    }
                }
            }
            if is_cube {
                project_sides(centre, &mut sides);
            }
            let (mut along_x, mut along_y) = (zero, zero);
            for axis in 0..3 {
                if axis < target.dimensions() {
                    let (x, y) = (sides[0][axis] * texels[axis], sides[1][axis] * texels[axis]);
                    (along_x, along_y) = (x.mul_add(x, along_x), y.mul_add(y, along_y));
                }
            }
            let mut rho_squared = along_x.max(along_y).max(zero);
            if let Some(most) = most_taps {
                // Where the shorter side is under a texel, closer samples would add nothing.
                let shorter = along_x.min(along_y).max(zero.like(1.0));
                let taps = ((rho_squared / shorter).sqrt() - 0.01).ceil().clamp(1.0, most);
                rho_squared = rho_squared / (taps * taps);
                self.taps.set_floats(lane, taps);
                for (axis, column) in self.major_side.iter_mut().enumerate() {
                    let side = sides[0][axis].or_where(along_x.lt(along_y), sides[1][axis]);
                    column.set_floats(lane, zero.or_where(zero.like(1.0).lt(taps), side));
                }
            }
            self.rho_squared.set_floats(lane, rho_squared);
        }
    }

    #[inline(always)]
    fn select_levels<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        request: &TextureRequest<'_>,
    ) -> Summary<S> {
        let (s, sampler, lookup) = (read.s, &read.texture.sampler, request.lookup);
        let (between, [least, greatest]) = (sampler.min_filter.between_levels(), sampler.lod_range);
        let last = if between.is_some() { read.plan.last_level } else { 0 };
        let bias = sampler.lod_bias.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        let given = request.arguments.lod.unwrap_or(&Column::ZERO);
        let mag_is_nearest = -i32::from(sampler.mag_filter == Filter::Nearest);
        let one = Ints::splat(s, 1);
        let (mut bits, mut blended) = (one.like(0), Vectors::NONE);
        for lane in read.vectors {
            let lod = if lookup == Lookup::Lod {
                given.floats(s, lane) + bias
            } else {
                let base = self.rho_squared.floats(s, lane).rough_log2() * 0.5;
                if lookup == Lookup::Bias {
                    let sum = given.floats(s, lane) + sampler.lod_bias;
                    base + sum.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS)
                } else {
                    base + bias
                }
            };
            let lod = lod.clamp(least, greatest);
            let (minified, lod) = (lod.is_positive(), lod.clamp(0.0, last as f32));
            let level = if between == Some(Filter::Linear) {
                let (whole, level) = (lod.floor(), lod.truncate());
                self.weights.set_floats(lane, lod - whole);
                self.levels[1].set_ints(lane, (level + 1).min(one.like(last)));
                blended.insert_if(lane, whole.lt(lod).bits() != 0);
                level
            } else {
                (lod - 0.5).ceil().truncate()
            };
            self.levels[0].set_ints(lane, level);
            self.nearest.set_ints(lane, minified.to_ints() ^ mag_is_nearest);
            bits = bits
                | one.shl_each(level)
                | one.like(MAGNIFIED).or_where(minified, one.like(MINIFIED));
        }
        Summary { bits: bits.union(), blended }
    }
}

/// Turns the derivatives of a direction into those of s and t on the face that it points at.
#[inline(always)]
fn project_sides<S: Lanes>(direction: [Floats<S>; 3], sides: &mut [[Floats<S>; 3]; 2]) {
    let face = Face::of(direction);
    let centre = face.project(direction);
    let scale = centre.major.recip();
    for side in sides {
        let step = face.project(*side);
        let growth = -step.major * scale;
        side[0] = centre.s.mul_add(growth, step.s) * (scale * 0.5);
        side[1] = centre.t.mul_add(growth, step.t) * (scale * 0.5);
    }
}

/// The columns that a request gives, and zeros for those that it leaves out.
#[inline(always)]
pub(super) fn or_zeros<'a>([s, t, r]: &[Option<&'a Column>; 3]) -> [&'a Column; 3] {
    [s.unwrap_or(&Column::ZERO), t.unwrap_or(&Column::ZERO), r.unwrap_or(&Column::ZERO)]
}
