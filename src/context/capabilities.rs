//! `glEnable` and `glDisable`.

use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::pipeline::fragment::TEXTURE_UNITS;

/// Takes each attribute group with its capabilities, and gives each of those a bit.
macro_rules! capabilities {
    ($($group:ident: $($name:ident)+;)+) => {
        #[allow(non_camel_case_types, reason = "they are named after the constants")]
        enum Place { $($($name,)+)+ }

        #[inline(always)]
        const fn bit(capability: u32) -> Option<u128> {
            match capability {
                $($($name => Some(1 << Place::$name as u32),)+)+
                _ => None,
            }
        }

        /// The bits of the capabilities in these groups.
        fn bits_of(groups: u32) -> u128 {
            let bits = [$(($group, $(1 << Place::$name as u32)|+)),+];
            let named = bits.into_iter().filter(|(group, _)| groups & (group | GL_ENABLE_BIT) != 0);
            named.map(|(_, bits)| bits).sum()
        }
    };
}

capabilities! {
    GL_TRANSFORM_BIT: GL_NORMALIZE GL_RESCALE_NORMAL GL_DEPTH_CLAMP GL_CLIP_PLANE0 GL_CLIP_PLANE1
        GL_CLIP_PLANE2 GL_CLIP_PLANE3 GL_CLIP_PLANE4 GL_CLIP_PLANE5;
    GL_LIGHTING_BIT: GL_LIGHTING GL_COLOR_MATERIAL GL_LIGHT0 GL_LIGHT1 GL_LIGHT2 GL_LIGHT3 GL_LIGHT4
        GL_LIGHT5 GL_LIGHT6 GL_LIGHT7;
    GL_POINT_BIT: GL_POINT_SMOOTH GL_POINT_SPRITE_ARB;
    GL_LINE_BIT: GL_LINE_SMOOTH GL_LINE_STIPPLE;
    GL_POLYGON_BIT: GL_CULL_FACE GL_POLYGON_SMOOTH GL_POLYGON_STIPPLE GL_POLYGON_OFFSET_FILL
        GL_POLYGON_OFFSET_LINE GL_POLYGON_OFFSET_POINT;
    GL_FOG_BIT: GL_FOG GL_COLOR_SUM;
    GL_MULTISAMPLE_BIT: GL_MULTISAMPLE GL_SAMPLE_ALPHA_TO_COVERAGE GL_SAMPLE_ALPHA_TO_ONE GL_SAMPLE_COVERAGE;
    GL_SCISSOR_BIT: GL_SCISSOR_TEST;
    GL_STENCIL_BUFFER_BIT: GL_STENCIL_TEST GL_STENCIL_TEST_TWO_SIDE_EXT;
    GL_DEPTH_BUFFER_BIT: GL_DEPTH_TEST;
    GL_COLOR_BUFFER_BIT: GL_ALPHA_TEST GL_BLEND GL_DITHER GL_INDEX_LOGIC_OP GL_COLOR_LOGIC_OP
        GL_FRAMEBUFFER_SRGB;
    GL_EVAL_BIT: GL_AUTO_NORMAL GL_MAP1_COLOR_4 GL_MAP1_INDEX GL_MAP1_NORMAL GL_MAP1_TEXTURE_COORD_1
        GL_MAP1_TEXTURE_COORD_2 GL_MAP1_TEXTURE_COORD_3 GL_MAP1_TEXTURE_COORD_4 GL_MAP1_VERTEX_3
        GL_MAP1_VERTEX_4 GL_MAP2_COLOR_4 GL_MAP2_INDEX GL_MAP2_NORMAL GL_MAP2_TEXTURE_COORD_1
        GL_MAP2_TEXTURE_COORD_2 GL_MAP2_TEXTURE_COORD_3 GL_MAP2_TEXTURE_COORD_4 GL_MAP2_VERTEX_3
        GL_MAP2_VERTEX_4;
    GL_TEXTURE_BIT: GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_RECTANGLE_ARB GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP
        GL_TEXTURE_GEN_S GL_TEXTURE_GEN_T GL_TEXTURE_GEN_R GL_TEXTURE_GEN_Q;
}

/// Each texture unit has its own of the capabilities from this one on.
const FIRST_OF_UNIT: u128 = 1 << Place::GL_TEXTURE_1D as u32;

/// A set of capabilities for each texture unit. The first has all the others too.
#[derive(Clone, Copy)]
pub(super) struct Enabled([u128; TEXTURE_UNITS]);

impl Default for Enabled {
    fn default() -> Self {
        let mut sets = [0; TEXTURE_UNITS];
        sets[0] = [GL_DITHER, GL_MULTISAMPLE].into_iter().filter_map(bit).sum();
        Self(sets)
    }
}

impl Enabled {
    /// Takes from `saved` the capabilities of these attribute groups.
    pub fn restore(&mut self, saved: &Self, groups: u32) {
        let bits = bits_of(groups);
        self.0.iter_mut().zip(saved.0).for_each(|(set, saved)| *set = *set & !bits | saved & bits);
    }

    #[inline(always)]
    pub fn has(&self, capability: u32) -> bool {
        self.unit_has(0, capability)
    }

    #[inline(always)]
    pub fn unit_has(&self, unit: usize, capability: u32) -> bool {
        bit(capability).is_some_and(|bit| self.0[unit] & bit != 0)
    }

    /// Whether a texture unit has anything enabled.
    pub fn unit_is_used(&self, unit: usize) -> bool {
        self.0[unit] >= FIRST_OF_UNIT
    }

    /// Those of `items` whose capabilities are enabled. They are numbered from `first` on.
    pub fn pick<'a, T: Copy>(
        &self,
        first: u32,
        items: &'a [T],
    ) -> impl Iterator<Item = T> + use<'a, T> {
        let bits = bit(first).map_or(0, |bit| self.0[0] >> bit.trailing_zeros()) as u32;
        items.iter().enumerate().filter_map(move |(i, &item)| (bits >> i & 1 != 0).then_some(item))
    }
}

impl Context {
    /// The set that holds a capability, and its bit there.
    fn capability(&self, capability: u32) -> Option<(usize, u128)> {
        bit(capability)
            .map(|bit| (if bit >= FIRST_OF_UNIT { self.textures.active } else { 0 }, bit))
    }

    pub fn enable(&mut self, capability: u32, on: bool) -> Result {
        self.command(Dirty::empty(), move |gl| {
            // As in Mesa, an array can be switched here too.
            let Some((set, bit)) = gl.capability(capability) else {
                return gl.enable_client_state(capability, on);
            };
            gl.note(|record| record.knows_texturing |= bit >= FIRST_OF_UNIT);
            if (gl.enabled.0[set] & bit != 0) != on {
                gl.track_color();
                gl.enabled.0[set] ^= bit;
                gl.dirty |= Dirty::STATE | Dirty::MATERIALS;
            }
            Ok(())
        })
    }

    pub fn is_enabled(&self, capability: u32) -> Result<bool> {
        self.outside_primitive()?;
        (self.capability(capability).map(|(set, bit)| self.enabled.0[set] & bit != 0))
            .or(self.arrays.is_enabled(capability))
            .ok_or(Error::InvalidEnum(capability))
    }
}
