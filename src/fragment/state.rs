//! The state that decides what becomes of a fragment. What is disabled is `None`.

use std::sync::Arc;

use super::TexEnv;
use crate::gl::{CompareFunc, gl_enum};
use crate::texture::Texture;

gl_enum! {
    /// How fog thickens with distance.
    pub enum FogMode {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }
}

gl_enum! {
    /// What a colour is multiplied by before it is blended.
    pub enum BlendFactor {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
    }
}

gl_enum! {
    /// How the weighted source and destination colours are joined.
    pub enum BlendEquation {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
    }
}

/// A complete texture, and how it is applied.
#[derive(Clone, Debug)]
pub(crate) struct TextureUnit {
    pub texture: Arc<Texture>,
    pub env: TexEnv,
}

/// Fog, which fades distant fragments towards one colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    /// How it thickens with distance.
    pub mode: FogMode,
    /// The colour that fragments fade to.
    pub color: [f32; 4],
    /// The rate of the two exponential modes.
    pub density: f32,
    /// Where linear fog begins.
    pub start: f32,
    /// Where linear fog hides everything.
    pub end: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AlphaTest {
    pub function: CompareFunc,
    pub reference: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DepthTest {
    pub function: CompareFunc,
    pub write: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blend {
    pub source: BlendFactor,
    pub destination: BlendFactor,
    pub equation: BlendEquation,
    pub color: [f32; 4],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct FragmentState {
    pub texture: Option<TextureUnit>,
    pub fog: Option<Fog>,
    pub alpha_test: Option<AlphaTest>,
    pub depth: Option<DepthTest>,
    pub blend: Option<Blend>,
    /// The bits of a stored colour that keep their value.
    pub masked_bits: u32,
    /// The bits that are set in every stored colour: alpha, where the framebuffer has none.
    pub forced_bits: u32,
}

impl FragmentState {
    /// Whether a fragment that passes the depth test replaces the pixel's colour outright.
    pub fn is_opaque(&self) -> bool {
        self.alpha_test.is_none() && self.blend.is_none() && self.masked_bits == 0
    }
}
