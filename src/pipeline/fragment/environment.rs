//! Texture environments (§3.8.13): how a texel joins the fragment's colour.

use super::Combiner;
use crate::gl::gl_enum;
use crate::pixels::{Channels, Colors, to_fixed_color};
use crate::simd::Lanes;

gl_enum! {
    /// How a texel joins the colour of a fragment.
    pub enum EnvMode {
        Replace = GL_REPLACE,
        Modulate = GL_MODULATE,
        Decal = GL_DECAL,
        Blend = GL_BLEND,
        Add = GL_ADD,
        Combine = GL_COMBINE,
        NormalMap = FERROGL_NORMAL_MAP,
        HeightMap = FERROGL_HEIGHT_MAP,
        ShadowMap = FERROGL_SHADOW_MAP,
    }
}

/// The texture environment of one unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TexEnv {
    pub mode: EnvMode,
    /// The constant that `GL_BLEND` and combiners use.
    pub color: [f32; 4],
    /// The combiner for red, green and blue, and the one for alpha.
    pub combiners: [Combiner; 2],
}

impl Default for TexEnv {
    fn default() -> Self {
        Self { mode: EnvMode::Modulate, color: [0.0; 4], combiners: Combiner::INITIAL }
    }
}

impl TexEnv {
    /// Tables 3.22 and 3.23. The other modes are the work of `combine` and of lighting.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        &self,
        s: S,
        channels: Channels,
        texels: &[Colors<S>],
        colors: &mut [Colors<S>],
    ) {
        if self.mode == EnvMode::Modulate && channels != Channels::Alpha {
            for (color, &texel) in colors.iter_mut().zip(texels) {
                *color = *color * texel;
            }
            return;
        }
        let constant = Colors::splat(s, to_fixed_color(self.color));
        let has_alpha = channels.has_alpha();
        for (color, &texel) in colors.iter_mut().zip(texels) {
            let (fragment, product) = (*color, *color * texel);
            let result = match self.mode {
                EnvMode::Modulate => product,
                EnvMode::Combine | EnvMode::NormalMap | EnvMode::HeightMap | EnvMode::ShadowMap => {
                    fragment
                }
                EnvMode::Replace if has_alpha => texel,
                EnvMode::Replace => texel.with_alpha_of(fragment),
                EnvMode::Decal => fragment.lerp(texel, texel.alpha()).with_alpha_of(fragment),
                EnvMode::Blend | EnvMode::Add => {
                    let mixed = match self.mode {
                        EnvMode::Blend => (fragment - product) + constant * texel,
                        _ => fragment + texel,
                    };
                    if channels == Channels::Intensity {
                        mixed
                    } else {
                        mixed.with_alpha_of(product)
                    }
                }
            };
            *color =
                if channels == Channels::Alpha { fragment.with_alpha_of(result) } else { result };
        }
    }
}
