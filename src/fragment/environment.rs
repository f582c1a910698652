//! Texture environments (§3.8.13): how a unit's texel joins the fragment's colour.

use crate::gl::gl_enum;

gl_enum! {
    /// How a texel joins the colour of a fragment.
    pub enum EnvMode {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
    }
}

gl_enum! {
    /// The function that a combiner applies to its arguments.
    pub enum CombineFunc {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Add = GL_ADD,
        AddSigned = GL_ADD_SIGNED,
        Interpolate = GL_INTERPOLATE,
        Subtract = GL_SUBTRACT,
        Dot3Rgb = GL_DOT3_RGB,
        Dot3Rgba = GL_DOT3_RGBA,
        /// It ignores the scale.
        Dot3RgbExt = GL_DOT3_RGB_EXT,
        /// It ignores the scale.
        Dot3RgbaExt = GL_DOT3_RGBA_EXT,
    }
}

gl_enum! {
    /// Where an argument of a combiner comes from.
    pub enum CombineSource {
        Texture = GL_TEXTURE,
        Constant = GL_CONSTANT,
        PrimaryColor = GL_PRIMARY_COLOR,
        Previous = GL_PREVIOUS,
        Texture0 = GL_TEXTURE0,
        Texture1 = GL_TEXTURE1,
        Texture2 = GL_TEXTURE2,
        Texture3 = GL_TEXTURE3,
        Texture4 = GL_TEXTURE4,
        Texture5 = GL_TEXTURE5,
        Texture6 = GL_TEXTURE6,
        Texture7 = GL_TEXTURE7,
    }
}

gl_enum! {
    /// The part of its source that an argument of a combiner takes.
    pub enum CombineOperand {
        Color = GL_SRC_COLOR,
        OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
        Alpha = GL_SRC_ALPHA,
        OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
    }
}

/// One half of `GL_COMBINE`: the colour or the alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combiner {
    /// What is done with the arguments.
    pub function: CombineFunc,
    /// Where each argument comes from.
    pub sources: [CombineSource; 3],
    /// The part of its source that each argument takes.
    pub operands: [CombineOperand; 3],
    /// The result is multiplied by this: 1, 2 or 4.
    pub scale: u8,
}

/// How a texture unit joins its texel to the colour of a fragment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexEnv {
    /// The texture function.
    pub mode: EnvMode,
    /// The constant colour.
    pub color: [f32; 4],
    /// The colour's combiner, for [`EnvMode::Combine`].
    pub rgb: Combiner,
    /// The alpha's combiner, for [`EnvMode::Combine`].
    pub alpha: Combiner,
}

impl Default for TexEnv {
    fn default() -> Self {
        use CombineOperand::{Alpha, Color};
        let alpha = Combiner {
            function: CombineFunc::Modulate,
            sources: [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant],
            operands: [Alpha; 3],
            scale: 1,
        };
        let rgb = Combiner { operands: [Color, Color, Alpha], ..alpha };
        Self { mode: EnvMode::Modulate, color: [0.0; 4], rgb, alpha }
    }
}
