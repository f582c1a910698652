//! Generates and transforms texture coordinates (§2.11.4).

use glam::Mat4;

use super::vertex::{Rows, Vertices, apply};
use crate::gl::gl_enum;
use crate::simd::{Floats, Lanes, Vec3s, dot4};

gl_enum! {
    pub(crate) enum TexGenMode {
        ObjectLinear = GL_OBJECT_LINEAR,
        EyeLinear = GL_EYE_LINEAR,
        SphereMap = GL_SPHERE_MAP,
        ReflectionMap = GL_REFLECTION_MAP,
        NormalMap = GL_NORMAL_MAP,
    }
}

/// How one coordinate is generated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TexGen {
    pub mode: TexGenMode,
    pub object_plane: [f32; 4],
    pub eye_plane: [f32; 4],
}

impl TexGen {
    /// The generator that copies a coordinate of the object's position.
    pub fn copying(axis: usize) -> Self {
        let plane = Mat4::IDENTITY.col(axis).into();
        Self { mode: TexGenMode::ObjectLinear, object_plane: plane, eye_plane: plane }
    }
}

/// What becomes of one unit's texture coordinates.
#[derive(Clone, Debug)]
pub(crate) struct TexCoordState {
    pub unit: u8,
    pub generators: [Option<TexGen>; 4],
    /// `None` for the identity.
    matrix: Option<Rows>,
    /// Whether point sprites replace them.
    pub sprite: bool,
}

impl TexCoordState {
    pub fn new(unit: u8, generators: [Option<TexGen>; 4], matrix: Mat4, sprite: bool) -> Self {
        let matrix = (matrix != Mat4::IDENTITY).then(|| matrix.transpose().to_cols_array_2d());
        Self { unit, generators, matrix, sprite }
    }

    pub fn needs_normal(&self) -> bool {
        let is_linear = |mode| matches!(mode, TexGenMode::ObjectLinear | TexGenMode::EyeLinear);
        self.generators.iter().flatten().any(|generator| !is_linear(generator.mode))
    }

    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        &self,
        mut coords: [Floats<S>; 4],
        vertices: &Vertices<S>,
    ) -> [Floats<S>; 4] {
        let (normal, mut reflected) = (vertices.normal, vertices.normal);
        if self.needs_normal() {
            let incident = Vec3s::xyz(vertices.eye).normalize();
            reflected = incident - normal * (normal.dot(incident) * 2.0);
        }
        for (i, (coord, generator)) in coords.iter_mut().zip(&self.generators).enumerate() {
            let Some(generator) = generator else { continue };
            *coord = match generator.mode {
                TexGenMode::ObjectLinear => dot4(&vertices.object, generator.object_plane),
                TexGenMode::EyeLinear => dot4(&vertices.eye, generator.eye_plane),
                TexGenMode::SphereMap => {
                    let halfway = reflected + Vec3s::splat(coord.level(), &[0.0, 0.0, 1.0]);
                    halfway.normalize().0[i % 3] * 0.5 + 0.5
                }
                TexGenMode::ReflectionMap => reflected.0[i % 3],
                TexGenMode::NormalMap => normal.0[i % 3],
            };
        }
        match &self.matrix {
            Some(rows) => apply(rows, &coords),
            None => coords,
        }
    }
}
