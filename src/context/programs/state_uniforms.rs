//! The built-in uniforms, by which a shader reads the fixed pipeline's state (GLSL 1.20 §7.5).

use glam::{Mat3, Mat4, Vec3, Vec4};

use crate::context::Context;
use crate::glsl::{State, StateMatrix, StateUniform};
use crate::pipeline::lighting::{Light, Material};

/// A matrix with no inverse gives the identity, as in Mesa.
fn inverse(matrix: Mat4) -> Mat4 {
    let precise = matrix.as_dmat4();
    if precise.determinant() == 0.0 { Mat4::IDENTITY } else { precise.inverse().as_mat4() }
}

/// The product of a light's colour and a material's. Its alpha is the material's.
fn product(light: [f32; 4], material: [f32; 4]) -> Vec4 {
    Vec4::from(light).with_w(1.0) * Vec4::from(material)
}

fn light_source(light: &Light, put: &mut impl FnMut(&[f32])) {
    let to_light = Vec4::from(light.position).truncate().normalize_or_zero();
    let half_vector = (to_light + Vec3::Z).normalize_or_zero().extend(1.0).into();
    put([light.ambient, light.diffuse, light.specular, light.position, half_vector].as_flattened());
    put(&light.spot_direction);
    let cosine = libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32;
    put(&[light.spot_exponent, light.spot_cutoff, cosine]);
    put(&light.attenuation);
}

impl Context {
    pub(super) fn fill_state_uniforms(&mut self, uniforms: &[StateUniform], words: &mut [u32]) {
        let reads_material = |uniform: &StateUniform| {
            use State::*;
            matches!(
                uniform.state,
                Material { .. } | LightModelProduct { .. } | LightProduct { .. }
            )
        };
        if uniforms.iter().any(reads_material) {
            self.track_color();
        }
        for &StateUniform { state, index, offset } in uniforms {
            let mut rest = words[offset..].iter_mut();
            self.read_state(state, index, &mut |numbers| {
                numbers.iter().zip(&mut rest).for_each(|(number, word)| *word = number.to_bits());
            });
        }
    }

    fn state_matrix(&self, matrix: StateMatrix, unit: usize) -> Mat4 {
        let matrices = &self.matrices;
        match matrix {
            StateMatrix::ModelView => matrices.modelview.top,
            StateMatrix::Projection => matrices.projection.top,
            StateMatrix::ModelViewProjection => matrices.projection.top * matrices.modelview.top,
            StateMatrix::Texture => matrices.textures[unit].top,
        }
    }

    /// Gives `put` the numbers of one uniform, in the order that [`State`] describes.
    fn read_state(&self, state: State, index: usize, put: &mut impl FnMut(&[f32])) {
        let Self { lighting, raster, matrices, .. } = self;
        let material = |back: bool| -> &Material { &lighting.materials[usize::from(back)] };
        let unit = || &self.textures.units[index];
        match state {
            State::Matrix { matrix, inverse: inverted, transpose } => {
                let matrix = self.state_matrix(matrix, index);
                let matrix = if inverted { inverse(matrix) } else { matrix };
                put(&if transpose { matrix.transpose() } else { matrix }.to_cols_array());
            }
            State::NormalMatrix => {
                put(&Mat3::from_mat4(inverse(matrices.modelview.top)).transpose().to_cols_array());
            }
            State::NormalScale => {
                let length = inverse(matrices.modelview.top).row(2).truncate().length();
                put(&[if length > 0.0 { length.recip() } else { 1.0 }]);
            }
            State::DepthRange => {
                let [near, far] = raster.depth_range.map(|depth| depth as f32);
                put(&[near, far, far - near]);
            }
            State::ClipPlane => put(&raster.clip_planes[index]),
            State::Point => {
                let (point, [least, most]) = (&raster.point, raster.point.size_range);
                put(&[point.size, least, most, point.fade_threshold]);
                put(&point.attenuation);
            }
            State::Material { back } => {
                let Material { emission, ambient, diffuse, specular, shininess, .. } =
                    *material(back);
                put([emission, ambient, diffuse, specular].as_flattened());
                put(&[shininess]);
            }
            State::LightSource => light_source(&lighting.lights[index], put),
            State::LightModel => put(&lighting.ambient),
            State::LightModelProduct { back } => {
                let Material { emission, ambient, diffuse, .. } = *material(back);
                let scene = product(lighting.ambient, ambient) + Vec4::from(emission);
                put(&scene.with_w(diffuse[3]).to_array());
            }
            State::LightProduct { back } => {
                let (light, material) = (&lighting.lights[index], material(back));
                put(&product(light.ambient, material.ambient).to_array());
                put(&product(light.diffuse, material.diffuse).to_array());
                put(&product(light.specular, material.specular).to_array());
            }
            State::TextureEnvColor => put(&self.fragment_clamped(unit().env.color)),
            State::EyePlane { coordinate } => put(&unit().generators[coordinate].eye_plane),
            State::ObjectPlane { coordinate } => put(&unit().generators[coordinate].object_plane),
            State::Fog => {
                let fog = &self.fragments.fog;
                put(&self.fragment_clamped(self.fragments.fog_color));
                put(&[fog.density, fog.start, fog.end, (fog.end - fog.start).recip()]);
            }
        }
    }
}
