//! `glEnable` and `glDisable`.

use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;

/// Every capability. Its place here is its bit in [`Enabled`].
#[rustfmt::skip]
const CAPABILITIES: [u32; 26] = [
    GL_DITHER, GL_DEPTH_TEST, GL_LIGHTING, GL_TEXTURE_2D, GL_BLEND, GL_CULL_FACE, GL_ALPHA_TEST,
    GL_FOG, GL_SCISSOR_TEST, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_RESCALE_NORMAL,
    GL_LIGHT0, GL_LIGHT1, GL_LIGHT2, GL_LIGHT3, GL_LIGHT4, GL_LIGHT5, GL_LIGHT6, GL_LIGHT7,
    GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT,
    // §4.1.7 and §4.1.3: these do nothing in a framebuffer without their buffers.
    GL_STENCIL_TEST, GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_COVERAGE,
];

#[inline]
fn bit(capability: u32) -> Option<u32> {
    CAPABILITIES.iter().position(|&known| known == capability).map(|place| 1 << place)
}

#[derive(Clone, Copy)]
pub(super) struct Enabled(u32);

impl Default for Enabled {
    fn default() -> Self {
        Self([GL_DITHER, GL_MULTISAMPLE].into_iter().filter_map(bit).sum())
    }
}

impl Enabled {
    #[inline]
    pub fn get(self, capability: u32) -> Option<bool> {
        bit(capability).map(|bit| self.0 & bit != 0)
    }

    #[inline]
    pub fn has(self, capability: u32) -> bool {
        self.get(capability) == Some(true)
    }
}

impl Context {
    pub fn enable(&mut self, capability: u32, on: bool) -> Result {
        self.command(Dirty::empty(), move |gl| {
            let bit = bit(capability).ok_or(Error::InvalidEnum)?;
            if (gl.enabled.0 & bit != 0) != on {
                gl.track_color();
                gl.enabled.0 ^= bit;
                gl.dirty |= Dirty::STATE | Dirty::MATERIALS;
            }
            Ok(())
        })
    }

    pub fn is_enabled(&self, capability: u32) -> Result<bool> {
        self.outside_primitive()?;
        self.enabled
            .get(capability)
            .or(self.arrays.is_enabled(capability))
            .ok_or(Error::InvalidEnum)
    }
}
