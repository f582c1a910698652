//! `glEnable` and `glDisable`.

use super::fragments::{DRAW_BUFFERS, draw_buffer_index};
use super::{Context, ContextAttributes, Dirty, Error, Profile, Result};
use crate::gl::constants::*;
use crate::gl::{accept, require};
use crate::pipeline::fragment::TEXTURE_UNITS;

/// Takes each attribute group with its capabilities, and gives each of those a bit. The group
/// `GL_NONE` is never saved.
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
            let is_named = |group| group != GL_NONE && groups & (group | GL_ENABLE_BIT) != 0;
            let named = bits.into_iter().filter(|&(group, _)| is_named(group));
            named.map(|(_, bits)| bits).sum()
        }
    };
}

capabilities! {
    GL_TRANSFORM_BIT: GL_NORMALIZE GL_RESCALE_NORMAL GL_DEPTH_CLAMP GL_CLIP_PLANE0 GL_CLIP_PLANE1
        GL_CLIP_PLANE2 GL_CLIP_PLANE3 GL_CLIP_PLANE4 GL_CLIP_PLANE5 GL_CLIP_DISTANCE6
        GL_CLIP_DISTANCE7;
    GL_ENABLE_BIT: GL_PROGRAM_POINT_SIZE GL_VERTEX_PROGRAM_TWO_SIDE;
    GL_NONE: GL_RASTERIZER_DISCARD GL_PRIMITIVE_RESTART GL_TEXTURE_CUBE_MAP_SEAMLESS
        GL_DEBUG_OUTPUT GL_DEBUG_OUTPUT_SYNCHRONOUS;
    GL_LIGHTING_BIT: GL_LIGHTING GL_COLOR_MATERIAL GL_LIGHT0 GL_LIGHT1 GL_LIGHT2 GL_LIGHT3 GL_LIGHT4
        GL_LIGHT5 GL_LIGHT6 GL_LIGHT7 FERROGL_RAY_TRACING;
    GL_POINT_BIT: GL_POINT_SMOOTH GL_POINT_SPRITE;
    GL_LINE_BIT: GL_LINE_SMOOTH GL_LINE_STIPPLE;
    GL_POLYGON_BIT: GL_CULL_FACE GL_POLYGON_SMOOTH GL_POLYGON_STIPPLE GL_POLYGON_OFFSET_FILL
        GL_POLYGON_OFFSET_LINE GL_POLYGON_OFFSET_POINT;
    GL_PIXEL_MODE_BIT: GL_COLOR_TABLE GL_POST_CONVOLUTION_COLOR_TABLE
        GL_POST_COLOR_MATRIX_COLOR_TABLE GL_CONVOLUTION_1D GL_CONVOLUTION_2D GL_SEPARABLE_2D
        GL_HISTOGRAM GL_MINMAX;
    GL_FOG_BIT: GL_FOG GL_COLOR_SUM;
    GL_MULTISAMPLE_BIT: GL_MULTISAMPLE GL_SAMPLE_ALPHA_TO_COVERAGE GL_SAMPLE_ALPHA_TO_ONE
        GL_SAMPLE_COVERAGE GL_SAMPLE_MASK;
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
    GL_TEXTURE_BIT: GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_RECTANGLE GL_TEXTURE_3D
        GL_TEXTURE_CUBE_MAP GL_TEXTURE_GEN_S GL_TEXTURE_GEN_T GL_TEXTURE_GEN_R GL_TEXTURE_GEN_Q;
}

/// Each texture unit has its own of the capabilities from this one on.
const FIRST_OF_UNIT: u128 = 1 << Place::GL_TEXTURE_1D as u32;

const fn bits(mut capabilities: &[u32]) -> u128 {
    let mut set = 0;
    while let [first, rest @ ..] = capabilities {
        set |= bit(*first).expect("each is a capability");
        capabilities = rest;
    }
    set
}

/// The capabilities that OpenGL 1.5 lacks, and that both profiles have.
#[rustfmt::skip]
const LATER_CORE: u128 = bits(&[
    GL_CLIP_DISTANCE6, GL_CLIP_DISTANCE7, GL_PROGRAM_POINT_SIZE, GL_RASTERIZER_DISCARD,
    GL_PRIMITIVE_RESTART, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_SAMPLE_MASK, GL_DEBUG_OUTPUT,
    GL_DEBUG_OUTPUT_SYNCHRONOUS,
]);

/// All the capabilities that OpenGL 1.5 lacks.
#[rustfmt::skip]
const LATER: u128 = LATER_CORE | bits(&[
    GL_VERTEX_PROGRAM_TWO_SIDE, GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE,
    GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_SEPARABLE_2D,
    GL_HISTOGRAM, GL_MINMAX,
]);

/// The capabilities that the core profile keeps.
#[rustfmt::skip]
const CORE: u128 = LATER_CORE | bits(&[
    GL_DEPTH_CLAMP, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2, GL_CLIP_DISTANCE3,
    GL_CLIP_DISTANCE4, GL_CLIP_DISTANCE5, GL_LINE_SMOOTH, GL_CULL_FACE, GL_POLYGON_SMOOTH,
    GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT, GL_MULTISAMPLE,
    GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SCISSOR_TEST,
    GL_STENCIL_TEST, GL_DEPTH_TEST, GL_BLEND, GL_DITHER, GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB,
]);

#[derive(Clone, Copy)]
pub(super) struct Enabled {
    /// A set of capabilities for each texture unit. The first has all the others too.
    sets: [u128; TEXTURE_UNITS],
    /// Whether each draw buffer is blended. `GL_BLEND` itself is the first of them.
    pub blend: [bool; DRAW_BUFFERS],
}

impl Enabled {
    pub fn new(attributes: ContextAttributes, traces_rays: bool) -> Self {
        let mut sets = [0; TEXTURE_UNITS];
        sets[0] = bits(&[GL_DITHER, GL_MULTISAMPLE]);
        if traces_rays {
            sets[0] |= bits(&[FERROGL_RAY_TRACING]);
        }
        if attributes.debug {
            sets[0] |= bits(&[GL_DEBUG_OUTPUT]);
        }
        // Every point of the core profile is a sprite (§E.2.2).
        if attributes.profile == Profile::Core {
            sets[0] |= bits(&[GL_POINT_SPRITE]);
        }
        Self { sets, blend: [false; DRAW_BUFFERS] }
    }

    /// Takes from `saved` the capabilities of these attribute groups.
    pub fn restore(&mut self, saved: &Self, groups: u32) {
        let restored = bits_of(groups);
        for (set, saved) in self.sets.iter_mut().zip(saved.sets) {
            *set = *set & !restored | saved & restored;
        }
        if restored & bits(&[GL_BLEND]) != 0 {
            self.blend = saved.blend;
        }
    }

    #[inline(always)]
    pub fn has(&self, capability: u32) -> bool {
        self.unit_has(0, capability)
    }

    #[inline(always)]
    pub fn unit_has(&self, unit: usize, capability: u32) -> bool {
        bit(capability).is_some_and(|bit| self.sets[unit] & bit != 0)
    }

    /// Whether a texture unit has anything enabled.
    pub fn unit_is_used(&self, unit: usize) -> bool {
        self.sets[unit] >= FIRST_OF_UNIT
    }

    /// The `items` whose capabilities are enabled, where the first item has the capability `first`.
    pub fn pick<'a, T: Copy>(
        &self,
        first: u32,
        items: &'a [T],
    ) -> impl Iterator<Item = T> + use<'a, T> {
        let bits = bit(first).map_or(0, |bit| self.sets[0] >> bit.trailing_zeros()) as u32;
        items.iter().enumerate().filter_map(move |(i, &item)| (bits >> i & 1 != 0).then_some(item))
    }
}

impl Context {
    /// The set that holds a capability, and its bit there. `None` if this context lacks it.
    fn capability(&self, capability: u32) -> Result<Option<(usize, u128)>> {
        let known = match (self.is_programmable(), self.is_core()) {
            (false, _) => !LATER,
            (true, false) => !0,
            (true, true) => CORE,
        };
        let Some(bit) = bit(capability).filter(|bit| bit & known != 0) else { return Ok(None) };
        let set = if bit >= FIRST_OF_UNIT { self.textures.active } else { 0 };
        require(set < TEXTURE_UNITS, "the active texture unit is only for shaders")?;
        Ok(Some((set, bit)))
    }

    pub fn enable(&mut self, capability: u32, on: bool) -> Result {
        self.command(Dirty::empty(), move |gl| {
            // As in Mesa, an array can be switched here too.
            let Some((set, bit)) = gl.capability(capability)? else {
                gl.accept_removed(capability)?;
                return gl.enable_client_state(capability, on);
            };
            gl.note(|record| record.note_switch(capability));
            if capability == GL_BLEND && gl.enabled.blend != [on; DRAW_BUFFERS] {
                gl.enabled.blend = [on; DRAW_BUFFERS];
                gl.dirty |= Dirty::STATE;
            }
            if (gl.enabled.sets[set] & bit != 0) != on {
                gl.track_color();
                gl.enabled.sets[set] ^= bit;
                gl.dirty |= Dirty::STATE | Dirty::MATERIALS;
                if capability == FERROGL_RAY_TRACING {
                    gl.dirty |= Dirty::TARGET;
                }
            }
            Ok(())
        })
    }

    pub fn is_enabled(&self, capability: u32) -> Result<bool> {
        self.outside_primitive()?;
        (self.capability(capability)?.map(|(set, bit)| self.enabled.sets[set] & bit != 0))
            .or(self.arrays.is_enabled(capability).filter(|_| !self.is_core()))
            .ok_or(Error::InvalidEnum(capability))
    }

    pub fn enable_indexed(&mut self, capability: u32, index: u32, on: bool) -> Result {
        let buffer = blended_buffer(capability, index)?;
        self.set(move |gl| {
            gl.enabled.blend[buffer] = on;
            let blend = bits(&[GL_BLEND]);
            gl.enabled.sets[0] &= !blend;
            gl.enabled.sets[0] |= if gl.enabled.blend[0] { blend } else { 0 };
        })
    }

    pub fn is_enabled_indexed(&self, capability: u32, index: u32) -> Result<bool> {
        self.outside_primitive()?;
        Ok(self.enabled.blend[blended_buffer(capability, index)?])
    }
}

/// Blending is the one capability that has an index.
fn blended_buffer(capability: u32, index: u32) -> Result<usize> {
    accept(capability == GL_BLEND, capability)?;
    draw_buffer_index(index)
}
