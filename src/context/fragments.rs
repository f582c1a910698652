//! Fog and the per-fragment operations (§3.10, §4.1).

use super::{Context, Dirty, Error, Result, check, clamp_color};
use crate::fragment::{AlphaTest, Blend, BlendEquation, BlendFactor, DepthTest, Fog, FogMode};
use crate::gl::CompareFunc;
use crate::gl::constants::*;
use crate::pixels::Rect;

#[derive(Clone)]
pub(super) struct FragmentOps {
    pub fog: Fog,
    pub scissor: Rect,
    pub alpha_test: AlphaTest,
    pub depth: DepthTest,
    pub blend: Blend,
    pub color_mask: [bool; 4],
}

impl Default for FragmentOps {
    fn default() -> Self {
        Self {
            fog: Fog { mode: FogMode::Exp, color: [0.0; 4], density: 1.0, start: 0.0, end: 1.0 },
            scissor: Rect::default(),
            alpha_test: AlphaTest { function: CompareFunc::Always, reference: 0.0 },
            depth: DepthTest { function: CompareFunc::Less, write: true },
            blend: Blend {
                source: BlendFactor::One,
                destination: BlendFactor::Zero,
                equation: BlendEquation::Add,
                color: [0.0; 4],
            },
            color_mask: [true; 4],
        }
    }
}

impl FragmentOps {
    /// The bits of a stored colour that the colour mask protects.
    pub fn masked_bits(&self) -> u32 {
        u32::from_le_bytes(self.color_mask.map(|writable| if writable { 0 } else { 0xFF }))
    }
}

impl Context {
    pub fn fog(&mut self, name: u32, value: [f32; 4]) -> Result {
        self.command(Dirty::STATE, move |gl| {
            let fog = &mut gl.fragments.fog;
            match name {
                GL_FOG_MODE => fog.mode = (value[0] as u32).try_into()?,
                GL_FOG_DENSITY => fog.density = check(value[0] >= 0.0).map(|()| value[0])?,
                GL_FOG_START => fog.start = value[0],
                GL_FOG_END => fog.end = value[0],
                GL_FOG_COLOR => fog.color = clamp_color(value),
                _ => return Err(Error::InvalidEnum),
            }
            Ok(())
        })
    }

    pub fn scissor(&mut self, [x, y, width, height]: [i32; 4]) -> Result {
        check(width >= 0 && height >= 0)?;
        self.set(move |gl| gl.fragments.scissor = Rect::new(x, y, width, height))
    }

    pub fn alpha_func(&mut self, function: CompareFunc, reference: f32) -> Result {
        self.set(move |gl| {
            gl.fragments.alpha_test = AlphaTest { function, reference: reference.clamp(0.0, 1.0) }
        })
    }

    pub fn depth_func(&mut self, function: CompareFunc) -> Result {
        self.set(move |gl| gl.fragments.depth.function = function)
    }

    pub fn depth_mask(&mut self, write: bool) -> Result {
        self.set(move |gl| gl.fragments.depth.write = write)
    }

    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) -> Result {
        if destination == BlendFactor::SrcAlphaSaturate {
            return Err(Error::InvalidEnum);
        }
        self.set(move |gl| gl.fragments.blend = Blend { source, destination, ..gl.fragments.blend })
    }

    pub fn blend_equation(&mut self, equation: BlendEquation) -> Result {
        self.set(move |gl| gl.fragments.blend.equation = equation)
    }

    pub fn blend_color(&mut self, color: [f32; 4]) -> Result {
        self.set(move |gl| gl.fragments.blend.color = clamp_color(color))
    }

    pub fn color_mask(&mut self, mask: [bool; 4]) -> Result {
        self.set(move |gl| gl.fragments.color_mask = mask)
    }
}
