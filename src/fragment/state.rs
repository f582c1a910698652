//! The state that decides what becomes of a fragment. What is disabled is `None`.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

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
    /// What the stencil test does to the stored value.
    pub enum StencilOp {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementWrap = GL_INCR_WRAP,
        DecrementWrap = GL_DECR_WRAP,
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

gl_enum! {
    /// A bitwise function of the source and destination colours.
    pub enum LogicOp {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }
}

/// An enabled texture unit that has a complete texture.
#[derive(Clone, Debug)]
pub(crate) struct TextureUnit {
    /// The unit's number, which picks its texture coordinates.
    pub index: usize,
    pub texture: Arc<Texture>,
    pub env: TexEnv,
    /// The unit's bias, which is added to the texture's own.
    pub lod_bias: f32,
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

/// The stencil test for one side of a polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilTest {
    /// How the reference is compared with the stored value.
    pub function: CompareFunc,
    /// The value to compare, and to store by [`StencilOp::Replace`].
    pub reference: u8,
    /// The bits that are compared.
    pub value_mask: u8,
    /// The bits that may change.
    pub write_mask: u8,
    /// What is done where the stencil test fails.
    pub fail: StencilOp,
    /// What is done where it passes and the depth test fails.
    pub depth_fail: StencilOp,
    /// What is done where both pass.
    pub pass: StencilOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DepthTest {
    pub function: CompareFunc,
    pub write: bool,
}

/// One half of blending: the colour or the alpha.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlendFunc {
    /// The weight of the incoming fragment.
    pub source: BlendFactor,
    /// The weight of what the framebuffer holds.
    pub destination: BlendFactor,
    /// How the two are joined.
    pub equation: BlendEquation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blend {
    pub rgb: BlendFunc,
    pub alpha: BlendFunc,
    pub color: [f32; 4],
}

/// The operations of §4.1.3.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Multisample {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// The value of `glSampleCoverage`, and whether it is inverted.
    pub coverage: Option<(f32, bool)>,
}

/// A test whose buffer the target lacks passes, whatever is set here.
#[derive(Clone, Debug)]
pub(crate) struct FragmentState {
    /// In order of their index.
    pub textures: Vec<TextureUnit>,
    /// Whether the secondary colour is added, by `GL_COLOR_SUM` or by separate specular lighting.
    pub color_sum: bool,
    pub fog: Option<Fog>,
    /// Has no effect unless the target is multisampled.
    pub multisample: Option<Multisample>,
    pub alpha_test: Option<AlphaTest>,
    /// For front and back faces.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<DepthTest>,
    /// Counts the samples that pass the depth test. It is up to date after a flush.
    pub query: Option<Arc<AtomicU64>>,
    pub blend: Option<Blend>,
    /// Overrides blending.
    pub logic_op: Option<LogicOp>,
    /// Whether the target holds sRGB, to be decoded for blending and encoded after it.
    pub srgb: bool,
    pub color_mask: [bool; 4],
}

impl Default for FragmentState {
    fn default() -> Self {
        Self {
            textures: Vec::new(),
            color_sum: false,
            fog: None,
            multisample: None,
            alpha_test: None,
            stencil: None,
            depth: None,
            query: None,
            blend: None,
            logic_op: None,
            srgb: false,
            color_mask: [true; 4],
        }
    }
}
