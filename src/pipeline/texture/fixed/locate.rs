//! From texture coordinates to a place in a texture, and the size of a pixel there (§3.8.6,
//! §3.8.8).
//!
//! Derivatives are exact and worked out for each pixel, so the level of detail does not depend on
//! which pixels share a vector.

use super::lookup::{Coordinates, Footprint, Fragments, Lookup};
use super::wrap::fold;
use crate::pipeline::texture::cube::{Face, OnFace};
use crate::pipeline::texture::{Projection, Texture, TextureTarget, Wrap};
use crate::simd::{Floats, Ints, Lanes, outlined};

/// How coordinates are mapped to a texture. A loop that is given constants folds them in.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Mapping {
    pub target: TextureTarget,
    pub projection: Option<Projection>,
    /// The texels of the base level along each axis.
    pub size: [f32; 3],
}

impl Texture {
    #[inline(always)]
    pub(super) fn mapping(&self) -> Mapping {
        let [width, height, depth] = self.inner_size(&self.images[0]);
        let size = [width as f32, height as f32, depth as f32];
        Mapping { target: self.target, projection: self.sampler.projection, size }
    }

    #[inline(always)]
    pub fn footprint<S: Lanes>(&self, coords: Coordinates<'_, S>) -> Footprint<S> {
        self.mapping().footprint(coords)
    }

    /// The number of the image that is nearest in size to each fragment.
    #[inline(always)]
    pub fn nearest_level<S: Lanes>(&self, coords: Coordinates<'_, S>) -> Ints<S> {
        let mapping = self.mapping();
        let lod = self.lod(mapping.rho_squared(coords, &mapping.footprint(coords)));
        (lod.clamp(0.0, (self.filtered_levels().len() - 1) as f32) - 0.5).ceil().truncate()
    }

    /// Aims a lookup for each packet, `shift` away from where its coordinates say.
    #[inline(always)]
    pub(super) fn locate<S: Lanes>(
        &self,
        s: S,
        fragments: impl Fragments<S>,
        shift: [f32; 3],
        lookups: &mut [Lookup<S>],
    ) {
        const REPEAT: [Wrap; 2] = [Wrap::Repeat; 2];
        let (mapping, wrap) = (self.mapping(), [self.wrap(0), self.wrap(1)]);
        let [width, height, _] = mapping.size;
        let height = if self.target == TextureTarget::D1 { 0.0 } else { height };
        let size = self.needs_lod().then_some([width, height]);
        let is_direct = mapping.projection.is_none() && shift == [0.0; 3];
        let compares = self.comparison().is_some();
        // The commonest mappings get loops with their choices folded in.
        macro_rules! general {
            ($mapping:expr) => {
                outlined!(s, self.locate_any($mapping, fragments, shift, lookups))
            };
        }
        match self.target {
            TextureTarget::D1 | TextureTarget::D2 if is_direct && wrap == REPEAT && !compares => {
                outlined!(
                    s,
                    Plane { wrap: REPEAT, size, compares: false }.locate(s, fragments, lookups)
                );
            }
            TextureTarget::D1 | TextureTarget::D2 if is_direct => {
                outlined!(s, Plane { wrap, size, compares }.locate(s, fragments, lookups));
            }
            TextureTarget::Cube if is_direct => {
                general!(Mapping { target: TextureTarget::Cube, projection: None, ..mapping });
            }
            TextureTarget::Rectangle if is_direct => {
                general!(Mapping { target: TextureTarget::Rectangle, projection: None, ..mapping });
            }
            _ => general!(mapping),
        }
    }

    #[inline(always)]
    fn locate_any<S: Lanes>(
        &self,
        mapping: Mapping,
        fragments: impl Fragments<S>,
        shift: [f32; 3],
        lookups: &mut [Lookup<S>],
    ) {
        let (wrap, needs_lod) = ([self.wrap(0), self.wrap(1), self.wrap(2)], self.needs_lod());
        for (packet, lookup) in fragments.packets().iter().zip(lookups) {
            let coords = fragments.coordinates(packet);
            let footprint = mapping.footprint(coords);
            let [s, t, r] = footprint.at;
            lookup.at = [fold(s + shift[0], wrap[0]), fold(t + shift[1], wrap[1])];
            match mapping.target {
                TextureTarget::Cube => lookup.face = r.truncate(),
                TextureTarget::D3 => lookup.r = fold(r + shift[2], wrap[2]),
                _ => lookup.r = r + shift[2],
            }
            lookup.set_lanes(coords.lanes);
            if needs_lod {
                lookup.rho_squared = mapping.rho_squared(coords, &footprint);
            }
        }
    }
}

impl Mapping {
    #[inline(always)]
    pub fn footprint<S: Lanes>(self, coords: Coordinates<'_, S>) -> Footprint<S> {
        let like = coords.at[0];
        let mut vectors = [coords.at; 3];
        for (vector, slope) in vectors[1..].iter_mut().zip(coords.slopes) {
            *vector = Floats::splat_record(like.level(), slope);
        }
        let face = Face::of([coords.at[0], coords.at[1], coords.at[2]]);
        if self.target == TextureTarget::Cube {
            // A direction becomes homogeneous coordinates on its face.
            for vector in &mut vectors {
                let OnFace { s, t, major } = face.project([vector[0], vector[1], vector[2]]);
                *vector = [s + major, t + major, major, major * 2.0];
            }
        }
        let [centre, slopes @ ..] = vectors;
        let scale = centre[3].recip();
        let mut footprint = Footprint { at: [like; 3], sides: [[like; 3]; 2] };
        for axis in 0..3 {
            footprint.at[axis] = centre[axis] * scale;
            for (side, slope) in footprint.sides.iter_mut().zip(&slopes) {
                side[axis] = (slope[axis] - footprint.at[axis] * slope[3]) * scale;
            }
        }
        if self.target == TextureTarget::Rectangle {
            let Footprint { at, sides: [along_x, along_y] } = &mut footprint;
            for [s, t, _] in [at, along_x, along_y] {
                (*s, *t) = (*s / self.size[0], *t / self.size[1]);
            }
        }
        if self.target == TextureTarget::Cube {
            footprint.at[2] = face.number().to_floats();
        }
        match self.projection {
            Some(projection) => projection.apply(footprint),
            None => footprint,
        }
    }

    /// The square of the length of a side of a footprint, in texels of the base level.
    #[inline(always)]
    pub fn square_in_texels<S: Lanes>(self, side: [Floats<S>; 3]) -> Floats<S> {
        let mut sum = side[0].like(0.0);
        // With a fixed count the loop unrolls, and the vectors stay in registers.
        for (axis, length) in side.into_iter().enumerate() {
            if axis < self.target.dimensions() {
                let texels = length * self.size[axis];
                sum = sum + texels * texels;
            }
        }
        sum
    }

    /// The square of the scale factor ρ. Coordinates that are used as they stand give the same bits
    /// here as they do in `Plane`.
    #[inline(always)]
    fn rho_squared<S: Lanes>(
        self,
        coords: Coordinates<'_, S>,
        footprint: &Footprint<S>,
    ) -> Floats<S> {
        let [width, height, depth] = self.size;
        let size = match (self.target, self.projection) {
            (TextureTarget::D1, None) => [width, 0.0, 0.0],
            (TextureTarget::D2, None) => [width, height, 0.0],
            (TextureTarget::D3, None) => [width, height, depth],
            _ => {
                let [along_x, along_y] = footprint.sides;
                let longer = self.square_in_texels(along_x).max(self.square_in_texels(along_y));
                // NaN counts as 0, as it does below.
                return longer.max(longer.like(0.0));
            }
        };
        rho_squared(size, footprint.at, coords.at[3].recip(), coords.slopes)
    }
}

/// A line or a plane whose coordinates are used as they stand, as most are.
#[derive(Clone, Copy)]
struct Plane {
    wrap: [Wrap; 2],
    /// The texels of the base level along s and t, if the level of detail matters.
    size: Option<[f32; 2]>,
    /// Whether r is needed, to compare depths with.
    compares: bool,
}

impl Plane {
    #[inline(always)]
    fn locate<S: Lanes>(self, s: S, fragments: impl Fragments<S>, lookups: &mut [Lookup<S>]) {
        // Without perspective, 1/q and ρ are the same all over a primitive.
        let zero = Floats::splat(s, 0.0);
        let (mut known, mut known_inverse_q, mut known_rho_squared) = (None, zero, zero);
        for (packet, lookup) in fragments.packets().iter().zip(lookups) {
            let coords = fragments.coordinates(packet);
            let Some((primitive, q)) = fragments.constant_q(packet) else {
                let inverse_q = coords.at[3].recip();
                let at = self.aim(lookup, coords, inverse_q);
                if let Some(size) = self.size {
                    lookup.rho_squared = rho_squared(size, at, inverse_q, coords.slopes);
                }
                continue;
            };
            if known.replace(primitive) != Some(primitive) {
                known_inverse_q = zero.like(q).recip();
                let size = self.size.unwrap_or_default();
                known_rho_squared = rho_squared(size, [zero; 2], known_inverse_q, coords.slopes);
            }
            self.aim(lookup, coords, known_inverse_q);
            lookup.rho_squared = known_rho_squared;
        }
    }

    /// Returns s and t before wrapping.
    #[inline(always)]
    fn aim<S: Lanes>(
        self,
        lookup: &mut Lookup<S>,
        coords: Coordinates<'_, S>,
        inverse_q: Floats<S>,
    ) -> [Floats<S>; 2] {
        let (s, t) = (coords.at[0] * inverse_q, coords.at[1] * inverse_q);
        lookup.at = [fold(s, self.wrap[0]), fold(t, self.wrap[1])];
        if self.compares {
            lookup.r = coords.at[2] * inverse_q;
        }
        lookup.set_lanes(coords.lanes);
        [s, t]
    }
}

/// The square of the scale factor ρ at a place, in a base level of `size`.
#[inline(always)]
fn rho_squared<S: Lanes, const AXES: usize>(
    size: [f32; AXES],
    at: [Floats<S>; AXES],
    inverse_q: Floats<S>,
    slopes: [&[f32; 4]; 2],
) -> Floats<S> {
    let mut largest = inverse_q.like(0.0);
    for slope in slopes {
        let mut sum = largest;
        for axis in 0..AXES {
            let texels = (at[axis] * slope[3] - slope[axis]) * (inverse_q * size[axis]);
            sum = if axis == 0 { texels * texels } else { sum + texels * texels };
        }
        largest = sum.max(largest);
    }
    largest
}
