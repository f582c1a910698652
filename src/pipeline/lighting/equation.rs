//! The colour that lights give a surface.
//!
//! Square roots, divisions and powers make one long chain for each point. So each link is a loop
//! over several vectors of points, whose rounds the processor can overlap.

use glam::{Vec3, Vec4};

use super::block::{BLOCK_VECTORS, LightingBlock, MaterialColors, Ray, Sums, SurfacePoint};
use super::{ColorMaterial, Light, Lighting, Material};
use crate::simd::{Floats, Lanes, Vec3s};

/// A light, with what can be worked out before any vertex is known.
#[derive(Debug)]
struct PreparedLight {
    light: Light,
    /// The light's position or, if it has none, the unit vector towards it.
    place: [f32; 3],
    /// The half vector for a directional light and a distant viewer.
    half: [f32; 3],
    /// For a spot, its unit direction and the cosine of its cutoff.
    cone: Option<([f32; 3], f32)>,
}

impl PreparedLight {
    fn new(light: &Light) -> Self {
        let position = Vec4::from(light.position);
        let place = match position.w {
            0.0 => position.truncate().normalize_or_zero(),
            w => position.truncate() / w,
        };
        let direction = Vec3::from(light.spot_direction).normalize_or_zero();
        let cone = (direction.into(), libm::cosf(light.spot_cutoff.to_radians()));
        Self {
            light: *light,
            place: place.into(),
            half: (place + Vec3::Z).normalize_or_zero().into(),
            cone: (light.spot_cutoff != 180.0).then_some(cone),
        }
    }

    fn is_positional(&self) -> bool {
        self.light.position[3] != 0.0
    }

    /// Finds the way to the light from each point, and how much of it arrives.
    #[inline(always)]
    fn reach<S: Lanes>(&self, s: S, surfaces: &[SurfacePoint<S>], rays: &mut [Ray<S>]) {
        let (place, zero) = (Vec3s::splat(s, &self.place), Floats::splat(s, 0.0));
        let [constant, linear, quadratic] = self.light.attenuation;
        let (positional, fades) = (self.is_positional(), self.light.attenuation != [1.0, 0.0, 0.0]);
        for (ray, surface) in rays.iter_mut().zip(surfaces) {
            (ray.to_light, ray.strength) = (place, zero.like(1.0));
            if positional {
                let to_light = place - surface.position;
                let square = to_light.dot(to_light).max(zero.like(f32::MIN_POSITIVE));
                let distance = square.sqrt();
                ray.to_light = to_light * distance.recip();
                if fades {
                    ray.strength = (distance * linear + square * quadratic + constant).recip();
                }
            }
        }
        if let Some((direction, cutoff)) = self.cone {
            for ray in rays {
                let cosine = -ray.to_light.dot(Vec3s::splat(s, &direction));
                let spot = ray.strength * cosine.pow(self.light.spot_exponent);
                ray.strength = spot.or_where(cosine.lt(zero.like(cutoff)), zero);
            }
        }
    }
}

/// Lighting, ready to be applied.
#[derive(Debug)]
pub(crate) struct Illumination {
    model: Lighting,
    sources: Vec<PreparedLight>,
}

impl Illumination {
    pub fn new(model: Lighting) -> Self {
        Self { sources: model.lights.iter().map(PreparedLight::new).collect(), model }
    }

    /// How many sides of a polygon are lit separately.
    pub fn sides(&self) -> usize {
        1 + usize::from(self.model.two_sided)
    }

    /// Whether a surface's colour depends on where it is.
    pub fn needs_position(&self) -> bool {
        self.model.local_viewer || self.model.lights.iter().any(|light| light.position[3] != 0.0)
    }

    pub fn model(&self) -> &Lighting {
        &self.model
    }

    /// What follows the current colour on a side: 0 for the front and 1 for the back.
    #[inline(always)]
    pub fn tracked(&self, side: usize) -> Option<ColorMaterial> {
        self.model.color_material.filter(|(face, _)| face.includes(side)).map(|(_, mode)| mode)
    }

    /// Sums the light that falls on a side of the first `count` vectors of a block. `visibility`
    /// gives the share that no shadow hides, from the places of the light and of the vector.
    /// `to_viewer` takes the place of the way to the eye, for points that are seen in a mirror.
    #[inline(always)]
    pub fn gather<S: Lanes>(
        &self,
        s: S,
        LightingBlock { surfaces, rays, sums }: &mut LightingBlock<S>,
        count: usize,
        (material, side): (&Material, usize),
        to_viewer: Option<Vec3s<S>>,
        visibility: impl Fn(usize, usize) -> Option<Floats<S>>,
    ) {
        let (surfaces, rays, sums) = (&surfaces[..count], &mut rays[..count], &mut sums[..count]);
        let shines = self.tracked(side) == Some(ColorMaterial::Specular) || material.shines();
        let (zero, facing) = (Floats::splat(s, 0.0), Floats::splat(s, [1.0, -1.0][side]));
        let (ambient, none) = (Vec3s::splat(s, &self.model.ambient), Vec3s([zero; 3]));
        for sums in &mut *sums {
            *sums = Sums { ambient, diffuse: none, specular: none };
        }
        for (index, source @ PreparedLight { light, .. }) in self.sources.iter().enumerate() {
            source.reach(s, surfaces, rays);
            let (ambient, diffuse) =
                (Vec3s::splat(s, &light.ambient), Vec3s::splat(s, &light.diffuse));
            for i in 0..count {
                let (ray, sums) = (&mut rays[i], &mut sums[i]);
                ray.incidence = (surfaces[i].normal.dot(ray.to_light) * facing).max(zero);
                sums.ambient = sums.ambient + ambient * ray.strength;
                if let Some(share) = visibility(index, i) {
                    ray.strength = ray.strength * share;
                }
                sums.diffuse = sums.diffuse + diffuse * (ray.incidence * ray.strength);
            }
            if shines && light.specular[..3] != [0.0; 3] {
                self.aim_highlights(
                    source,
                    (facing, to_viewer),
                    material.shininess,
                    surfaces,
                    rays,
                );
                let specular = Vec3s::splat(s, &light.specular);
                for (ray, sums) in rays.iter().zip(&mut *sums) {
                    let highlight = ray.log_highlight.exp2() * ray.strength;
                    let highlight = zero.or_where(ray.incidence.is_positive(), highlight);
                    sums.specular = sums.specular + specular * highlight;
                }
            }
        }
    }

    /// Sets each ray's `log_highlight`. `facing` is 1 for the front and -1 for the back.
    #[inline(always)]
    fn aim_highlights<S: Lanes>(
        &self,
        source: &PreparedLight,
        (facing, given_viewer): (Floats<S>, Option<Vec3s<S>>),
        shininess: f32,
        surfaces: &[SurfacePoint<S>],
        rays: &mut [Ray<S>],
    ) {
        let (s, model) = (facing.level(), &self.model);
        let mut cosines = [facing; BLOCK_VECTORS];
        for ((cosine, ray), &SurfacePoint { position, normal, .. }) in
            cosines.iter_mut().zip(&*rays).zip(surfaces)
        {
            let to_viewer = match given_viewer {
                Some(to_viewer) => to_viewer,
                None if model.local_viewer => -position.normalize(),
                None => Vec3s::splat(s, &[0.0, 0.0, 1.0]),
            };
            *cosine = if model.phong_highlights {
                (normal * (ray.incidence * 2.0 * facing) - ray.to_light).dot(to_viewer)
            } else if model.local_viewer || source.is_positional() || given_viewer.is_some() {
                normal.dot((ray.to_light + to_viewer).normalize()) * facing
            } else {
                normal.dot(Vec3s::splat(s, &source.half)) * facing
            };
        }
        for (ray, cosine) in rays.iter_mut().zip(&cosines) {
            ray.log_highlight = cosine.log2_of_positive() * shininess;
        }
    }

    /// After `gather`, the unclamped primary and secondary colour of the vector at `place`.
    #[inline(always)]
    pub fn reflect<S: Lanes>(
        &self,
        block: &LightingBlock<S>,
        place: usize,
        MaterialColors { ambient: a, diffuse: d, specular: sp, emission: e }: MaterialColors<S>,
        side: usize,
    ) -> [[Floats<S>; 4]; 2] {
        let (surface, Sums { ambient, diffuse, specular }) =
            (&block.surfaces[place], block.sums[place]);
        let (s, tracked) = (surface.color[0].level(), self.tracked(side));
        let zero = Floats::splat(s, 0.0);
        let [mut color, mut secondary] = [[zero; 4]; 2];
        if self.model.indexed {
            // §2.14.5.
            let grey = Vec3s::splat(s, &[0.3, 0.59, 0.11]);
            let (diffuse, specular) = (diffuse.dot(grey), specular.dot(grey).min(zero.like(1.0)));
            let [a, d, sp] = [a[0], d[0], sp[0]];
            color[0] = (diffuse * (-specular + 1.0) * (d - a) + specular * (sp - a) + a).min(sp);
            return [color, secondary];
        }

        for (i, out) in color.iter_mut().enumerate() {
            let (mut a, mut d, mut sp, mut e) = (a[i], d[i], sp[i], e[i]);
            match tracked {
                None => {}
                Some(ColorMaterial::Ambient) => a = surface.color[i],
                Some(ColorMaterial::Diffuse) => d = surface.color[i],
                Some(ColorMaterial::Specular) => sp = surface.color[i],
                Some(ColorMaterial::Emission) => e = surface.color[i],
                Some(ColorMaterial::AmbientAndDiffuse) => {
                    (a, d) = (surface.color[i], surface.color[i])
                }
            }
            if i == 3 {
                *out = d;
            } else {
                (*out, secondary[i]) =
                    (e + a * ambient.0[i] + d * diffuse.0[i], sp * specular.0[i]);
                if !self.model.separate_specular {
                    (*out, secondary[i]) = (*out + secondary[i], zero);
                }
            }
        }
        [color, secondary]
    }

    /// Applies the exposure and the tone map to what `reflect` gives.
    #[inline(always)]
    pub fn expose<S: Lanes>(
        &self,
        [mut lit, mut shine]: [[Floats<S>; 4]; 2],
    ) -> [[Floats<S>; 4]; 2] {
        let Lighting { exposure, reinhard, .. } = self.model;
        if reinhard || exposure != 1.0 {
            for channel in 0..3 {
                let exposed = (lit[channel] + shine[channel]) * exposure;
                let scale = exposed.like(exposure)
                    / if reinhard { exposed + 1.0 } else { exposed.like(1.0) };
                (lit[channel], shine[channel]) = (lit[channel] * scale, shine[channel] * scale);
            }
        }
        [lit, shine]
    }
}
