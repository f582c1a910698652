//! `glEnable` and `glDisable`.

use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;

/// Every capability, with its attribute group. Its place here is its bit in [`Enabled`].
const CAPABILITIES: [(u32, u32); 26] = [
    (GL_DITHER, GL_COLOR_BUFFER_BIT),
    (GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT),
    (GL_LIGHTING, GL_LIGHTING_BIT),
    (GL_TEXTURE_2D, GL_TEXTURE_BIT),
    (GL_BLEND, GL_COLOR_BUFFER_BIT),
    (GL_CULL_FACE, GL_POLYGON_BIT),
    (GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT),
    (GL_FOG, GL_FOG_BIT),
    (GL_SCISSOR_TEST, GL_SCISSOR_BIT),
    (GL_COLOR_MATERIAL, GL_LIGHTING_BIT),
    (GL_NORMALIZE, GL_TRANSFORM_BIT),
    (GL_RESCALE_NORMAL, GL_TRANSFORM_BIT),
    (GL_LIGHT0, GL_LIGHTING_BIT),
    (GL_LIGHT1, GL_LIGHTING_BIT),
    (GL_LIGHT2, GL_LIGHTING_BIT),
    (GL_LIGHT3, GL_LIGHTING_BIT),
    (GL_LIGHT4, GL_LIGHTING_BIT),
    (GL_LIGHT5, GL_LIGHTING_BIT),
    (GL_LIGHT6, GL_LIGHTING_BIT),
    (GL_LIGHT7, GL_LIGHTING_BIT),
    (GL_POLYGON_OFFSET_FILL, GL_POLYGON_BIT),
    (GL_POLYGON_OFFSET_LINE, GL_POLYGON_BIT),
    (GL_POLYGON_OFFSET_POINT, GL_POLYGON_BIT),
    // §4.1.5 and §4.1.3: these do nothing in a framebuffer without their buffers.
    (GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT),
    (GL_MULTISAMPLE, GL_MULTISAMPLE_BIT),
    (GL_SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT),
];

#[inline]
fn bit(capability: u32) -> Option<u32> {
    CAPABILITIES.iter().position(|&(known, _)| known == capability).map(|place| 1 << place)
}

#[derive(Clone, Copy)]
pub(super) struct Enabled(u32);

impl Default for Enabled {
    fn default() -> Self {
        Self([GL_DITHER, GL_MULTISAMPLE].into_iter().filter_map(bit).sum())
    }
}

impl Enabled {
    /// Takes from `saved` the capabilities of these attribute groups.
    pub fn restore(&mut self, saved: Self, groups: u32) {
        for (place, (_, group)) in CAPABILITIES.into_iter().enumerate() {
            let bit = u32::from(groups & (group | GL_ENABLE_BIT) != 0) << place;
            self.0 = self.0 & !bit | saved.0 & bit;
        }
    }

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
