//! The colour that lights give a surface.

use glam::{Vec3, Vec4};

use super::{ColorMaterial, Light, Lighting, Material};
use crate::simd::{Floats, Lanes, Vec3s};

/// A point on a surface in each lane, in eye coordinates.
pub(crate) struct Surface<S: Lanes> {
    pub position: Vec3s<S>,
    pub normal: Vec3s<S>,
    /// The current colour, for colour material.
    pub color: [Floats<S>; 4],
}

/// A light, with what can be worked out before any vertex is known.
#[derive(Debug)]
struct Source {
    light: Light,
    /// The light's position or, if it has none, the unit vector towards it.
    place: [f32; 3],
    /// The half vector for a directional light and a distant viewer.
    half: [f32; 3],
    /// For a spot, its unit direction and the cosine of its cutoff.
    cone: Option<([f32; 3], f32)>,
}

impl Source {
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
}

/// Lighting, ready to be applied.
#[derive(Debug)]
pub(crate) struct Illumination {
    model: Lighting,
    sources: Vec<Source>,
}

impl Illumination {
    pub fn new(model: Lighting) -> Self {
        Self { sources: model.lights.iter().map(Source::new).collect(), model }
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

    /// The unclamped primary and secondary colour of one side of a surface: 0 for the front and 1
    /// for the back. `visibility` gives the share of a light, by its place, that no shadow hides.
    #[inline(always)]
    pub fn shade<S: Lanes>(
        &self,
        surface: &Surface<S>,
        material: &Material,
        side: usize,
        visibility: impl Fn(usize) -> Option<Floats<S>>,
    ) -> [[Floats<S>; 4]; 2] {
        let s = surface.color[0].level();
        let tracked =
            self.model.color_material.filter(|(face, _)| face.includes(side)).map(|(_, mode)| mode);
        let shines = tracked == Some(ColorMaterial::Specular) || material.specular[..3] != [0.0; 3];
        let normal = if side == 0 { surface.normal } else { -surface.normal };
        let zero = Floats::splat(s, 0.0);

        // The light of each kind is summed first, and meets the material once.
        let mut ambient = Vec3s::splat(s, &self.model.ambient);
        let (mut diffuse, mut specular) = (Vec3s([zero; 3]), Vec3s([zero; 3]));
        for (index, Source { light, place, half, cone }) in self.sources.iter().enumerate() {
            let positional = light.position[3] != 0.0;
            let (mut to_light, mut strength) = (Vec3s::splat(s, place), zero.like(1.0));
            if positional {
                to_light = to_light - surface.position;
                let square = to_light.dot(to_light).max(zero.like(f32::MIN_POSITIVE));
                let distance = square.sqrt();
                to_light = to_light * distance.recip();
                let [constant, linear, quadratic] = light.attenuation;
                strength = (distance * linear + square * quadratic + constant).recip();
            }
            if let Some((direction, cutoff)) = cone {
                let cosine = -to_light.dot(Vec3s::splat(s, direction));
                let spot = strength * cosine.pow(light.spot_exponent);
                strength = spot.or_where(cosine.lt(zero.like(*cutoff)), zero);
            }
            let incidence = normal.dot(to_light).max(zero);
            ambient = ambient + Vec3s::splat(s, &light.ambient) * strength;
            if let Some(share) = visibility(index) {
                strength = strength * share;
            }
            diffuse = diffuse + Vec3s::splat(s, &light.diffuse) * (incidence * strength);
            if shines && light.specular[..3] != [0.0; 3] {
                let to_viewer = if self.model.local_viewer {
                    -surface.position.normalize()
                } else {
                    Vec3s::splat(s, &[0.0, 0.0, 1.0])
                };
                let cosine = if self.model.phong_highlights {
                    (normal * (incidence * 2.0) - to_light).dot(to_viewer)
                } else if self.model.local_viewer || positional {
                    normal.dot((to_light + to_viewer).normalize())
                } else {
                    normal.dot(Vec3s::splat(s, half))
                };
                let highlight = cosine.pow(material.shininess) * strength;
                let highlight = zero.or_where(incidence.is_positive(), highlight);
                specular = specular + Vec3s::splat(s, &light.specular) * highlight;
            }
        }

        let [mut color, mut secondary] = [[zero; 4]; 2];
        if self.model.indexed {
            // §2.14.5.
            let grey = Vec3s::splat(s, &[0.3, 0.59, 0.11]);
            let (diffuse, specular) = (diffuse.dot(grey), specular.dot(grey).min(zero.like(1.0)));
            let [a, d, sp] = [material.ambient[0], material.diffuse[0], material.specular[0]];
            color[0] = (diffuse * (-specular + 1.0) * (d - a) + specular * (sp - a) + a)
                .min(zero.like(sp));
            return [color, secondary];
        }
        let Material { ambient: a, diffuse: d, specular: sp, emission: e, .. } = material;
        for (i, out) in color.iter_mut().enumerate() {
            let (mut a, mut d, mut sp, mut e) =
                (zero.like(a[i]), zero.like(d[i]), zero.like(sp[i]), zero.like(e[i]));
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
}
