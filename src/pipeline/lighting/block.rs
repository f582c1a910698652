//! What lighting works on, in lanes.

use super::Material;
use crate::simd::{Floats, Lanes, MAX_LANES, Vec3s};

/// The most vectors that are lit together.
pub(crate) const BLOCK_VECTORS: usize = 8;

/// A point on a surface in each lane, in eye coordinates.
#[derive(Clone, Copy)]
pub(crate) struct SurfacePoint<S: Lanes> {
    pub position: Vec3s<S>,
    pub normal: Vec3s<S>,
    /// The current colour, for colour material.
    pub color: [Floats<S>; 4],
}

/// The colours of a material in each lane.
#[derive(Clone, Copy)]
pub(crate) struct MaterialColors<S: Lanes> {
    pub(super) ambient: [Floats<S>; 4],
    pub(super) diffuse: [Floats<S>; 4],
    pub(super) specular: [Floats<S>; 4],
    pub(super) emission: [Floats<S>; 4],
}

impl<S: Lanes> MaterialColors<S> {
    #[inline(always)]
    pub fn splat(s: S, material: &Material) -> Self {
        Self {
            ambient: Floats::splat_record(s, &material.ambient),
            diffuse: Floats::splat_record(s, &material.diffuse),
            specular: Floats::splat_record(s, &material.specular),
            emission: Floats::splat_record(s, &material.emission),
        }
    }

    #[inline(always)]
    pub fn of_each(s: S, materials: &[&Material; MAX_LANES]) -> Self {
        Self {
            ambient: Floats::from_records(s, |lane| &materials[lane].ambient),
            diffuse: Floats::from_records(s, |lane| &materials[lane].diffuse),
            specular: Floats::from_records(s, |lane| &materials[lane].specular),
            emission: Floats::from_records(s, |lane| &materials[lane].emission),
        }
    }
}

/// How the current light falls on a vector of points.
#[derive(Clone, Copy)]
pub(super) struct Ray<S: Lanes> {
    pub(super) to_light: Vec3s<S>,
    /// The share of the light that attenuation, a spot's cone and shadows leave.
    pub(super) strength: Floats<S>,
    /// The cosine of the angle between the normal and the way to the light, or 0 behind the surface.
    pub(super) incidence: Floats<S>,
    /// The highlight is 2 to this power.
    pub(super) log_highlight: Floats<S>,
}

/// The light of each kind that falls on a vector of points. It meets the material once, as a sum.
#[derive(Clone, Copy)]
pub(super) struct Sums<S: Lanes> {
    pub(super) ambient: Vec3s<S>,
    pub(super) diffuse: Vec3s<S>,
    pub(super) specular: Vec3s<S>,
}

/// Vectors of points to be lit, with working storage.
pub(crate) struct LightingBlock<S: Lanes> {
    pub surfaces: [SurfacePoint<S>; BLOCK_VECTORS],
    pub(super) rays: [Ray<S>; BLOCK_VECTORS],
    pub(super) sums: [Sums<S>; BLOCK_VECTORS],
}

impl<S: Lanes> LightingBlock<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let (zero, none) = (Floats::splat(s, 0.0), Vec3s::splat(s, &[0.0; 3]));
        Self {
            surfaces: [SurfacePoint { position: none, normal: none, color: [zero; 4] };
                BLOCK_VECTORS],
            rays: [Ray { to_light: none, strength: zero, incidence: zero, log_highlight: zero };
                BLOCK_VECTORS],
            sums: [Sums { ambient: none, diffuse: none, specular: none }; BLOCK_VECTORS],
        }
    }

    /// Leaves the vector at `place` only a share of the ambient light that has been gathered.
    #[inline(always)]
    pub fn occlude(&mut self, place: usize, share: Floats<S>) {
        self.sums[place].ambient = self.sums[place].ambient * share;
    }
}
