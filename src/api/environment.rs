//! What each texture unit does with its texels, and where its coordinates come from.

use glam::{Mat4, Vec3, Vec4};

use super::error::within;
use super::{
    Color, CombineFunction, Context, Engine, Operand, Result, Source, TextureProjection, constant,
    number,
};
use crate::context::MatrixMode;
use crate::gl::constants::*;
use crate::gl::{self, check};
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::lighting::LIGHTS;

/// How a unit's texel joins the colour that comes from lighting, or from the unit before.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum TextureEnv {
    /// Their product.
    #[default]
    Modulate,
    /// The texel alone.
    Replace,
    /// The texel over the colour, as far as its alpha says.
    Decal,
    /// Their sum.
    Add,
    /// The texel says how far the colour goes toward this one.
    Blend(Color),
    /// Any of the functions of `GL_COMBINE`.
    Combine {
        /// For red, green and blue.
        color: Combiner,
        /// For alpha. It takes the alpha of each source, whatever its operand says.
        alpha: Combiner,
        /// The colour of [`Source::Constant`].
        constant: Color,
    },
    /// The texel is a normal in tangent space, with red along s and green along t, and lights the
    /// pixel. Normal, height and shadow maps leave the colour alone, and imply
    /// [`ShadeModel::PerPixel`](crate::ShadeModel::PerPixel).
    NormalMap,
    /// The texel's red is a height, whose slope tilts the normal: a bump map. The number is the
    /// height of white, as a share of the texture's width.
    HeightMap(f32),
    /// The texel says how much of the light of this number reaches the pixel.
    /// See [`Sampler::SHADOW`](crate::Sampler::SHADOW).
    ShadowMap(usize),
}

/// A function of up to three colours, for [`TextureEnv::Combine`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combiner {
    function: CombineFunction,
    arguments: [(Source, Operand); 3],
    scale: u8,
}

impl Combiner {
    /// A function of the texel, the previous colour and the constant's alpha, in that order.
    pub const fn new(function: CombineFunction) -> Self {
        let arguments = [
            (Source::Texture, Operand::Color),
            (Source::Previous, Operand::Color),
            (Source::Constant, Operand::Alpha),
        ];
        Self { function, arguments, scale: 1 }
    }

    /// Replaces the first `N` arguments, of which there are three at most.
    #[must_use]
    pub fn arguments<const N: usize>(mut self, arguments: [(Source, Operand); N]) -> Self {
        const { assert!(N <= 3, "a combiner has three arguments") };
        self.arguments[..N].copy_from_slice(&arguments);
        self
    }

    super::setters! {
        /// Multiplies the result by 1, 2 or 4.
        scale: u8;
    }

    fn parameters(self, for_alpha: bool) -> Result<Vec<(u32, [f32; 4])>> {
        check(matches!(self.scale, 1 | 2 | 4), "a scale must be 1, 2 or 4")?;
        check(!(for_alpha && self.function.is_dot()), "alpha cannot be a dot product")?;
        let [function, scale, sources, operands] = match for_alpha {
            false => [GL_COMBINE_RGB, GL_RGB_SCALE, GL_SRC0_RGB, GL_OPERAND0_RGB],
            true => [GL_COMBINE_ALPHA, GL_ALPHA_SCALE, GL_SRC0_ALPHA, GL_OPERAND0_ALPHA],
        };
        let mut all = vec![(function, self.function as u32), (scale, self.scale.into())];
        for ((source, operand), index) in self.arguments.into_iter().zip(0..) {
            if let Source::Unit(unit) = source {
                texture_unit(unit.into())?;
            }
            let operand = match operand {
                Operand::Color if for_alpha => Operand::Alpha,
                Operand::OneMinusColor if for_alpha => Operand::OneMinusAlpha,
                other => other,
            };
            all.extend([(sources + index, source.name()), (operands + index, operand as u32)]);
        }
        Ok(all.into_iter().map(|(name, value)| (name, constant(value))).collect())
    }
}

/// A way to compute texture coordinates, in place of those that vertices are given.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexGen {
    /// This matrix times the position of the vertex: a planar projection that moves with the object.
    ObjectLinear(Mat4),
    /// A planar projection by this matrix, which stays where the modelview matrix of this moment
    /// puts it, as a projector does.
    EyeLinear(Mat4),
    /// The reflection of the view, looked up in a picture of a mirror ball.
    SphereMap,
    /// The reflection of the view, in eye coordinates, for a cube map.
    ReflectionMap,
    /// The normal, in eye coordinates, for a cube map.
    NormalMap,
}

impl TexGen {
    /// Casts a texture, or a shadow map, from a camera that has this projection times view. Set it
    /// while the modelview matrix holds only the view of the scene.
    pub fn projector(camera: Mat4) -> Self {
        let half = Vec3::splat(0.5);
        Self::EyeLinear(Mat4::from_translation(half) * Mat4::from_scale(half) * camera)
    }
}

#[inline]
pub(super) fn texture_unit(unit: usize) -> Result<usize> {
    within("texture unit", unit, TEXTURE_UNITS)
}

impl Context {
    /// Makes a unit the active one for as long as `edit` takes.
    pub(super) fn on_unit(
        &mut self,
        unit: usize,
        edit: impl FnOnce(&mut Engine) -> gl::Result,
    ) -> Result {
        self.engine.active_texture(GL_TEXTURE0 + texture_unit(unit)? as u32)?;
        Ok(edit(&mut self.engine).and(self.engine.active_texture(GL_TEXTURE0))?)
    }

    /// Sets what a unit does with its texels.
    pub fn set_texture_env(&mut self, unit: usize, env: TextureEnv) -> Result {
        let (mode, parameters) = match env {
            TextureEnv::Modulate => (GL_MODULATE, vec![]),
            TextureEnv::Replace => (GL_REPLACE, vec![]),
            TextureEnv::Decal => (GL_DECAL, vec![]),
            TextureEnv::Add => (GL_ADD, vec![]),
            TextureEnv::Blend(color) => (GL_BLEND, vec![(GL_TEXTURE_ENV_COLOR, color.0)]),
            TextureEnv::NormalMap => (FERROGL_NORMAL_MAP, vec![]),
            TextureEnv::HeightMap(height) => {
                (FERROGL_HEIGHT_MAP, vec![(FERROGL_BUMP_HEIGHT, number(height))])
            }
            TextureEnv::ShadowMap(light) => {
                let light = GL_LIGHT0 + within("light", light, LIGHTS)? as u32;
                (FERROGL_SHADOW_MAP, vec![(FERROGL_SHADOWED_LIGHT, constant(light))])
            }
            TextureEnv::Combine { color, alpha, constant } => {
                let constant = vec![(GL_TEXTURE_ENV_COLOR, constant.0)];
                (GL_COMBINE, [color.parameters(false)?, alpha.parameters(true)?, constant].concat())
            }
        };
        let mut all = parameters.into_iter().chain([(GL_TEXTURE_ENV_MODE, constant(mode))]);
        self.on_unit(unit, |engine| {
            all.try_for_each(|(name, value)| engine.tex_env(GL_TEXTURE_ENV, name, value))
        })
    }

    /// Has a unit compute its coordinates, or with `None` take those of the vertices.
    pub fn set_tex_gen(&mut self, unit: usize, generator: impl Into<Option<TexGen>>) -> Result {
        // The mode, how many coordinates it makes, and its planes.
        let (mode, count, planes) = match generator.into() {
            None => (GL_NONE, 0, None),
            Some(TexGen::ObjectLinear(rows)) => {
                (GL_OBJECT_LINEAR, 4, Some((GL_OBJECT_PLANE, rows)))
            }
            Some(TexGen::EyeLinear(rows)) => (GL_EYE_LINEAR, 4, Some((GL_EYE_PLANE, rows))),
            Some(TexGen::SphereMap) => (GL_SPHERE_MAP, 2, None),
            Some(TexGen::ReflectionMap) => (GL_REFLECTION_MAP, 3, None),
            Some(TexGen::NormalMap) => (GL_NORMAL_MAP, 3, None),
        };
        self.on_unit(unit, |engine| {
            (0..4).try_for_each(|index| engine.enable(GL_TEXTURE_GEN_S + index, index < count))?;
            for index in 0..count {
                engine.tex_gen(GL_S + index, GL_TEXTURE_GEN_MODE, constant(mode))?;
                if let Some((name, rows)) = planes {
                    engine.tex_gen(GL_S + index, name, Vec4::into(rows.row(index as usize)))?;
                }
            }
            Ok(())
        })
    }

    /// Wraps a unit's texture round each pixel's position in object coordinates, or round the point
    /// that a [`TexGen`] gives. The texture matrix moves that point.
    pub fn set_texture_projection(
        &mut self,
        unit: usize,
        projection: impl Into<Option<TextureProjection>>,
    ) -> Result {
        let value = constant(projection.into().map_or(GL_NONE, |it| it as u32));
        self.on_unit(unit, |engine| engine.tex_env(GL_TEXTURE_ENV, FERROGL_PROJECTION, value))
    }

    /// Sets the matrix that a unit's coordinates are multiplied by.
    pub fn set_texture_matrix(&mut self, unit: usize, matrix: Mat4) -> Result {
        self.on_unit(unit, |it| it.on_stack(MatrixMode::Texture, |it| it.load_matrix(matrix)))
    }

    /// Has a unit lay its whole texture over each point, under
    /// [`Capability::PointSprite`](crate::Capability::PointSprite).
    pub fn set_sprite_coords(&mut self, unit: usize, on: bool) -> Result {
        self.on_unit(unit, |it| {
            it.tex_env(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, number(on.into()))
        })
    }
}
