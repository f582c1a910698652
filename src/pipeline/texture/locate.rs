//! From texture coordinates to a place in a texture, and the size of a pixel there (§3.8.6,
//! §3.8.8).
//!
//! Derivatives are exact and worked out for each pixel, so the level of detail does not depend on
//! which pixels share a vector.

use super::{Texture, TextureTarget, Wrap};
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask};

/// The homogeneous texture coordinates of a vector of fragments.
#[derive(Clone, Copy)]
pub(crate) struct Coordinates<'a, S: Lanes> {
    pub at: [Floats<S>; 4],
    /// How they change from one pixel to the next, in x and in y.
    pub slopes: [&'a [f32; 4]; 2],
    pub lanes: Mask<S>,
}

/// Where a vector of fragments samples a texture.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<S: Lanes> {
    /// s and t, with the part of wrapping done that is the same at every level.
    pub(super) at: [Floats<S>; 2],
    /// Likewise r or, where there is no third axis, a cube's face or the depth to compare.
    pub(super) third: Floats<S>,
    /// The square of the scale factor ρ, until `sample` makes a level of detail of it.
    pub(super) scale: Floats<S>,
    /// A bit for the lane's level: bit 0 where it is magnified, bit 1 for the base level, and so
    /// on. Lanes without a fragment have none.
    pub(super) level: Ints<S>,
    /// The share of the next level.
    pub(super) weight: Fixed<S>,
    /// In the level being read, the shares of the next column and of the next row.
    pub(super) shares: [Fixed<S>; 2],
}

impl<S: Lanes> Lookup<S> {
    #[inline(always)]
    pub fn zero(s: S) -> Self {
        let (zero, weight) = (Floats::splat(s, 0.0), Fixed::splat(s, 0));
        Self {
            at: [zero; 2],
            third: zero,
            scale: zero,
            level: zero.to_bits(),
            weight,
            shares: [weight; 2],
        }
    }

    #[inline(always)]
    pub(super) fn set_lanes(&mut self, lanes: Mask<S>) {
        self.level = self.level.like(0).or_where(lanes, self.level.like(1));
    }
}

/// A pixel as it falls on a texture.
pub(crate) struct Footprint<S: Lanes> {
    /// Its centre, where the texture reaches from 0 to 1.
    pub at: [Floats<S>; 3],
    /// Its sides along x and y, in the same measure.
    pub sides: [[Floats<S>; 3]; 2],
}

impl Texture {
    pub(super) fn needs_lod(&self) -> bool {
        self.filtered_levels().len() > 1
            || self.sampler.min_filter.within_level() != self.sampler.mag_filter
    }

    /// Whether it is a line or a plane, and its texels are colours as they stand, as most are.
    pub fn is_plain(&self) -> bool {
        matches!(self.shape, TextureTarget::D1 | TextureTarget::D2)
            && self.border == [0; 3]
            && !self.srgb
            && self.channels.is_color()
            && self.sampler.projection.is_none()
    }

    /// What is needed to aim at it, if it is plain.
    #[inline(always)]
    pub fn plain(&self) -> Plain {
        let [width, height, _] = self.images[0].size();
        let height = if self.shape == TextureTarget::D1 { 0 } else { height };
        Plain {
            wrap: [self.sampler.wrap[0], self.sampler.wrap[1]],
            size: self.needs_lod().then_some([width as f32, height as f32]),
        }
    }

    /// Aims `lookup` at any texture, `shift` away from where the coordinates say.
    #[inline(always)]
    pub fn locate<S: Lanes>(
        &self,
        lookup: &mut Lookup<S>,
        coords: Coordinates<'_, S>,
        shift: [f32; 3],
    ) {
        let Footprint { at, sides } = self.footprint(coords);
        self.aim(lookup, [at[0] + shift[0], at[1] + shift[1], at[2] + shift[2]], coords.lanes);
        lookup.scale = self.square_in_texels(sides[0]).max(self.square_in_texels(sides[1]));
    }

    /// The number of the image that is nearest in size to each fragment.
    #[inline(always)]
    pub fn nearest_level<S: Lanes>(&self, coords: Coordinates<'_, S>) -> Ints<S> {
        let (mut lookup, [least, greatest]) =
            (Lookup::zero(coords.at[0].level()), self.sampler.lod_range);
        self.locate(&mut lookup, coords, [0.0; 3]);
        let lod = (lookup.scale.rough_log2() * 0.5 + self.sampler.lod_bias).clamp(least, greatest);
        (lod.clamp(0.0, (self.filtered_levels().len() - 1) as f32) - 0.5).ceil().truncate()
    }

    #[inline(always)]
    fn aim<S: Lanes>(&self, lookup: &mut Lookup<S>, [s, t, r]: [Floats<S>; 3], lanes: Mask<S>) {
        let wrap = self.sampler.wrap;
        lookup.at = [fold(s, wrap[0]), fold(t, wrap[1])];
        lookup.third = if self.shape == TextureTarget::D3 { fold(r, wrap[2]) } else { r };
        lookup.set_lanes(lanes);
    }

    /// The square of the length of a side of a footprint, in texels of the base level.
    #[inline(always)]
    pub(super) fn square_in_texels<S: Lanes>(&self, side: [Floats<S>; 3]) -> Floats<S> {
        let (size, mut sum) = (self.inner_size(&self.images[0]), side[0].like(0.0));
        // With a fixed count the loop unrolls, and the vectors stay in registers.
        for axis in 0..3 {
            if axis < self.shape.dimensions() {
                let texels = side[axis] * size[axis] as f32;
                sum = sum + texels * texels;
            }
        }
        sum
    }

    #[inline(always)]
    pub fn footprint<S: Lanes>(&self, coords: Coordinates<'_, S>) -> Footprint<S> {
        let like = coords.at[0];
        let mut vectors = [coords.at; 3];
        for (vector, slope) in vectors[1..].iter_mut().zip(coords.slopes) {
            *vector = Floats::splat_record(like.level(), slope);
        }
        let face = if self.shape == TextureTarget::Cube {
            Some(project_on_cube(&mut vectors))
        } else {
            None
        };
        let [centre, slopes @ ..] = vectors;
        let (scale, size) = (centre[3].recip(), self.inner_size(&self.images[0]));
        let mut footprint = Footprint { at: [like; 3], sides: [[like; 3]; 2] };
        for axis in 0..3 {
            footprint.at[axis] = centre[axis] * scale;
            for (side, slope) in footprint.sides.iter_mut().zip(&slopes) {
                side[axis] = (slope[axis] - footprint.at[axis] * slope[3]) * scale;
            }
        }
        if self.shape == TextureTarget::Rectangle {
            let (Footprint { at, sides: [along_x, along_y] }, [width, height, _]) =
                (&mut footprint, size);
            for [s, t, _] in [at, along_x, along_y] {
                (*s, *t) = (*s / width as f32, *t / height as f32);
            }
        }
        if let Some(face) = face {
            footprint.at[2] = face;
        }
        match self.sampler.projection {
            Some(projection) => projection.apply(footprint),
            None => footprint,
        }
    }
}

/// A plain texture, in values that a loop can keep in registers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Plain {
    pub wrap: [Wrap; 2],
    /// That of the base level, if the level of detail matters.
    pub size: Option<[f32; 2]>,
}

/// What is the same all over a primitive that has no perspective: 1/q, and the square of ρ.
type Affine<S> = [Floats<S>; 2];

impl Plain {
    #[inline(always)]
    pub fn locate<S: Lanes>(self, lookup: &mut Lookup<S>, coords: Coordinates<'_, S>) {
        let [s, t, _, q] = coords.at;
        let inverse_q = q.recip();
        let at = [s * inverse_q, t * inverse_q];
        self.aim(lookup, at, coords.lanes);
        if let Some(size) = self.size {
            lookup.scale = rho_squared(size, at, inverse_q, coords.slopes);
        }
    }

    /// For a primitive with this q, and these slopes.
    #[inline(always)]
    pub fn affine<S: Lanes>(self, q: Floats<S>, slopes: [&[f32; 4]; 2]) -> Affine<S> {
        let (inverse_q, zero) = (q.recip(), q.like(0.0));
        [inverse_q, rho_squared(self.size.unwrap_or_default(), [zero; 2], inverse_q, slopes)]
    }

    /// As `locate`, with less to do.
    #[inline(always)]
    pub fn locate_affine<S: Lanes>(
        self,
        lookup: &mut Lookup<S>,
        coords: Coordinates<'_, S>,
        [inverse_q, rho_squared]: Affine<S>,
    ) {
        self.aim(lookup, [coords.at[0] * inverse_q, coords.at[1] * inverse_q], coords.lanes);
        lookup.scale = rho_squared;
    }

    #[inline(always)]
    fn aim<S: Lanes>(self, lookup: &mut Lookup<S>, [s, t]: [Floats<S>; 2], lanes: Mask<S>) {
        lookup.at = [fold(s, self.wrap[0]), fold(t, self.wrap[1])];
        lookup.set_lanes(lanes);
    }
}

#[inline(always)]
fn rho_squared<S: Lanes>(
    [width, height]: [f32; 2],
    [s, t]: [Floats<S>; 2],
    inverse_q: Floats<S>,
    slopes: [&[f32; 4]; 2],
) -> Floats<S> {
    let (to_u, to_v, mut largest) = (inverse_q * width, inverse_q * height, s.like(0.0));
    for slope in slopes {
        let du = (s * slope[3] - slope[0]) * to_u;
        let dv = (t * slope[3] - slope[1]) * to_v;
        largest = (du * du + dv * dv).max(largest);
    }
    largest
}

/// Turns a direction, and its slopes, into homogeneous coordinates on the face of a cube that it
/// points at (table 3.19). Returns the number of the face.
#[inline(always)]
pub(super) fn project_on_cube<S: Lanes>(vectors: &mut [[Floats<S>; 4]; 3]) -> Floats<S> {
    let [x, y, z, _] = vectors[0];
    let on_z = x.abs().max(y.abs()).le(z.abs());
    let on_y = x.abs().le(y.abs()) & !on_z;
    let negative = x.or_where(on_y, y).or_where(on_z, z).lt(x.like(0.0));
    let sign = x.like(1.0).or_where(negative, x.like(-1.0));
    for vector in vectors {
        let [x, y, z, _] = *vector;
        let major = x.or_where(on_y, y).or_where(on_z, z) * sign;
        let s = (-z * sign).or_where(on_y, x).or_where(on_z, x * sign);
        let t = (-y).or_where(on_y, z * sign);
        *vector = [s + major, t + major, major, major * 2.0];
    }
    x.like(0.5).or_where(on_y, x.like(2.5)).or_where(on_z, x.like(4.5)) - sign * 0.5
}

/// Brings a coordinate into 0..=1 or, where it may lie on the border, near enough not to overflow.
#[inline(always)]
pub(super) fn fold<S: Lanes>(s: Floats<S>, wrap: Wrap) -> Floats<S> {
    match wrap {
        Wrap::Repeat => s - s.floor(),
        Wrap::MirroredRepeat => (s - (s * 0.5 + 0.5).floor() * 2.0).abs(),
        Wrap::Clamp | Wrap::ClampToEdge => s.clamp(0.0, 1.0),
        Wrap::ClampToBorder => s.clamp(-1.0, 2.0),
    }
}
