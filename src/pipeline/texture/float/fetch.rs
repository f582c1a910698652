//! `texelFetch` and `textureSize` (§2.11.7 of OpenGL 3.3).
//!
//! A fetch outside the texture gives a texel of zeros, and a level that it lacks has the size 0.

use super::address::{Addresses, Reach};
use super::read::Read;
use crate::shader::ir::TextureArguments;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Ints, Lanes};

/// The samples of a multisample texture, which are consecutive layers of its image.
pub(super) const SAMPLES: i32 = 4;

/// What `locate` found in all lanes together.
pub(super) struct Fetched<S: Lanes> {
    pub reach: Reach<S>,
    /// A bit for each level that a lane reads.
    pub levels: u16,
}

/// Aims the first corner of each lane at its texel, and writes the level of that to `levels`.
#[inline(always)]
pub(super) fn locate<S: Lanes>(
    read: &Read<'_, S>,
    arguments: &TextureArguments<&Column>,
    addresses: &mut Addresses,
    levels: &mut Column,
) -> Fetched<S> {
    let Read { s, plan, coordinates, offset, .. } = *read;
    let (target, zero, one) = (plan.target, Ints::splat(s, 0), Ints::splat(s, 1));
    let layers = arguments.layer.unwrap_or(&Column::ZERO);
    let lods = arguments.lod.unwrap_or(&Column::ZERO);
    let (mut present, mut outside) = (zero, Vectors::NONE);
    for lane in read.vectors {
        let (lod, mut layer) = (lods.ints(s, lane), layers.ints(s, lane));
        let (mut inside, mut level) = (layer.lt_unsigned(one.like(plan.layers)), zero);
        if target.is_multisample() {
            inside = inside & lod.lt_unsigned(one.like(SAMPLES));
            layer = layer * SAMPLES + lod;
        } else if target.has_mipmaps() {
            level = lod.min_unsigned(one.like(plan.last_level));
            inside = inside & level.eq(lod);
        }
        let (mut row, mut column) = (layer, zero);
        for axis in [2, 1, 0] {
            if axis < target.dimensions() {
                let (size, border) = (plan.axes[axis].size, plan.axes[axis].border);
                let size = one.like(size).shr_each(level).max(one);
                let texel = coordinates[axis].ints(s, lane) + offset[axis];
                inside = inside & texel.lt_unsigned(size);
                if axis == 0 {
                    column = (texel + border) << plan.words.trailing_zeros();
                } else {
                    row = row * (size + 2 * border) + texel + border;
                }
            }
        }
        addresses.indices[0].set_ints(lane, row * level.look_up_level(&plan.strides) + column);
        addresses.outside.set_ints(lane, one.or_where(inside, zero));
        outside.insert_if(lane, inside.bits() != S::ALL);
        levels.set_ints(lane, level);
        present = present | one.shl_each(level);
    }
    let reach = Reach { corners: 0, split: Vectors::NONE, outside };
    Fetched { reach, levels: present.union() as u16 }
}

/// Gives the size of each lane's level along each axis, and after those an array's layers.
#[inline(always)]
pub(super) fn sizes<S: Lanes>(
    read: &Read<'_, S>,
    lods: Option<&Column>,
    results: &mut [Column; 4],
) {
    let (s, plan, one) = (read.s, read.plan, Ints::splat(read.s, 1));
    let lods = lods.filter(|_| plan.target.has_mipmaps()).unwrap_or(&Column::ZERO);
    for (axis, result) in results[..plan.target.image_dimensions()].iter_mut().enumerate() {
        for lane in read.vectors {
            let level = lods.ints(s, lane);
            let size = if axis < plan.target.dimensions() {
                one.like(plan.axes[axis].size).shr_each(level).max(one)
            } else {
                one.like(plan.layers)
            };
            let is_absent = one.like(plan.last_level).lt_unsigned(level);
            result.set_ints(lane, size.or_where(is_absent, one.like(0)));
        }
    }
}
