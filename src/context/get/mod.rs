//! The one table behind `glGetBooleanv`, `glGetIntegerv`, `glGetFloatv` and `glGetDoublev` (§6.1).

mod later;
mod limits;

use super::matrices::Stack;
use super::names::name_of;
use super::rasterization::hint_index;
use super::{Context, Error, Result, Value, Value as V};
use crate::gl::constants::*;
use crate::gl::require;
use crate::pipeline::fragment::{StencilTest, TEXTURE_UNITS};
use crate::pipeline::geometry::Attribute;

/// Whether the core profile lacks a name that shares its part of the table with some that it has.
/// Removed limits and bit depths are still answered, as in Mesa, since programs ask by habit.
#[rustfmt::skip]
fn is_removed(name: u32) -> bool {
    matches!(name,
        GL_SHADE_MODEL | GL_POINT_SIZE_MIN | GL_POINT_SIZE_MAX | GL_POINT_DISTANCE_ATTENUATION
        | GL_LINE_STIPPLE_PATTERN | GL_LINE_STIPPLE_REPEAT | GL_PERSPECTIVE_CORRECTION_HINT
        | GL_POINT_SMOOTH_HINT | GL_FOG_HINT | GL_GENERATE_MIPMAP_HINT | GL_FOG_INDEX..=GL_FOG_COLOR
        | GL_FOG_COORD_SRC | GL_ALPHA_TEST_FUNC | GL_ALPHA_TEST_REF | GL_ACTIVE_STENCIL_FACE_EXT
        | GL_INDEX_WRITEMASK | GL_INDEX_CLEAR_VALUE | GL_ACCUM_CLEAR_VALUE | GL_CLAMP_VERTEX_COLOR
        | GL_CLAMP_FRAGMENT_COLOR | GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION
        | GL_CURRENT_RASTER_COLOR..=GL_CURRENT_RASTER_DISTANCE | GL_CURRENT_RASTER_SECONDARY_COLOR
        | GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE | GL_MAP_COLOR..=GL_DEPTH_BIAS
    )
}

/// Whether a name is of state that only the fixed pipeline's texture units have.
fn needs_coordinate_set(name: u32) -> bool {
    matches!(
        name,
        GL_CURRENT_TEXTURE_COORDS
            | GL_CURRENT_RASTER_TEXTURE_COORDS
            | GL_TEXTURE_MATRIX
            | GL_TRANSPOSE_TEXTURE_MATRIX
            | GL_TEXTURE_STACK_DEPTH
    )
}

impl Context {
    pub fn get(&self, name: u32) -> Result<Value> {
        self.outside_primitive()?;
        if is_removed(name) {
            self.accept_removed(name)?;
        }
        if needs_coordinate_set(name) {
            require(
                self.textures.active < TEXTURE_UNITS,
                "the active texture unit has no coordinates",
            )?;
        }
        (self.get_of_rasterization(name).or_else(|| self.get_of_fragments(name)))
            .or_else(|| self.get_of_bindings(name))
            .or_else(|| self.get_image_state(name))
            .or_else(|| limits::early(name))
            .or_else(|| self.is_enabled(name).ok().map(V::of))
            .or_else(|| self.is_programmable().then(|| self.get_later(name))?)
            .or_else(|| (!self.is_core()).then(|| self.get_of_fixed_function(name))?)
            .ok_or(Error::InvalidEnum(name))
    }

    fn get_of_fixed_function(&self, name: u32) -> Option<Value> {
        (self.get_of_vertices(name).or_else(|| self.get_of_modes(name)))
            .or_else(|| self.arrays.property(name).map(V::of))
    }

    /// The reference as the test uses it.
    fn stencil_reference(&self, test: &StencilTest) -> Value {
        V::of(test.reference.clamp(0, (1 << self.stencil_bits()) - 1))
    }

    /// The answer for a colour that is clamped only if fragments' colours are (§6.1.2).
    pub(super) fn fragment_color(&self, color: [f32; 4]) -> Value {
        V::fractions(&self.fragment_clamped(color))
    }

    pub fn get_pointer(&self, name: u32) -> Result<usize> {
        self.outside_primitive()?;
        let callback = self.debug.callback.as_ref();
        match name {
            GL_DEBUG_CALLBACK_FUNCTION if self.is_programmable() => {
                Ok(callback.map_or(0, |it| it.function))
            }
            GL_DEBUG_CALLBACK_USER_PARAM if self.is_programmable() => {
                Ok(callback.map_or(0, |it| it.user_data))
            }
            _ if self.is_core() => Err(Error::InvalidEnum(name)),
            GL_SELECTION_BUFFER_POINTER => Ok(self.feedback.selection.unwrap_or_default().address),
            GL_FEEDBACK_BUFFER_POINTER => Ok(self.feedback.feedback.unwrap_or_default().address),
            _ => self.arrays.address(name).ok_or(Error::InvalidEnum(name)),
        }
    }

    fn get_of_vertices(&self, name: u32) -> Option<Value> {
        let Self { current, matrices, lighting, .. } = self;
        let unit = self.textures.active.min(matrices.textures.len() - 1);
        let (texcoord, texture) = (Attribute::texcoord(unit), &matrices.textures[unit]);
        let later = self.is_programmable();
        let depth = |stack: &Stack| V::count(stack.below.len() + 1);
        let [[line, _], [u, v]] = self.evaluators.grids;
        Some(match name {
            GL_CURRENT_COLOR => V::fractions(&current[Attribute::COLOR]),
            GL_CURRENT_SECONDARY_COLOR => V::fractions(&current[Attribute::SECONDARY_COLOR]),
            GL_CURRENT_INDEX => V::of(current[Attribute::INDEX][0]),
            GL_CURRENT_NORMAL => V::fractions(&current[Attribute::NORMAL][..3]),
            GL_CURRENT_TEXTURE_COORDS => V::numbers(&current[texcoord]),
            GL_CURRENT_FOG_COORD => V::of(current[Attribute::FOG_COORD][0]),
            FERROGL_CURRENT_TANGENT => V::fractions(&current[Attribute::TANGENT]),
            GL_EDGE_FLAG => V::of(current[Attribute::EDGE_FLAG][0] != 0.0),

            GL_MATRIX_MODE => V::of(matrices.mode as u32),
            GL_MODELVIEW_MATRIX => V::matrix(matrices.modelview.top),
            GL_PROJECTION_MATRIX => V::matrix(matrices.projection.top),
            GL_TEXTURE_MATRIX => V::matrix(texture.top),
            GL_TRANSPOSE_MODELVIEW_MATRIX => V::matrix(matrices.modelview.top.transpose()),
            GL_TRANSPOSE_PROJECTION_MATRIX => V::matrix(matrices.projection.top.transpose()),
            GL_TRANSPOSE_TEXTURE_MATRIX => V::matrix(texture.top.transpose()),
            GL_MODELVIEW_STACK_DEPTH => depth(&matrices.modelview),
            GL_PROJECTION_STACK_DEPTH => depth(&matrices.projection),
            GL_TEXTURE_STACK_DEPTH => depth(texture),
            GL_COLOR_MATRIX if later => V::matrix(matrices.color.top),
            GL_TRANSPOSE_COLOR_MATRIX if later => V::matrix(matrices.color.top.transpose()),
            GL_COLOR_MATRIX_STACK_DEPTH if later => depth(&matrices.color),

            GL_LIGHT_MODEL_AMBIENT => V::fractions(&lighting.ambient),
            GL_LIGHT_MODEL_LOCAL_VIEWER => V::of(lighting.local_viewer),
            GL_LIGHT_MODEL_TWO_SIDE => V::of(lighting.two_sided),
            GL_LIGHT_MODEL_COLOR_CONTROL => V::of(if lighting.separate_specular {
                GL_SEPARATE_SPECULAR_COLOR
            } else {
                GL_SINGLE_COLOR
            }),
            FERROGL_SPECULAR_MODEL => {
                V::of(if lighting.phong_highlights { FERROGL_PHONG } else { FERROGL_BLINN })
            }
            FERROGL_EXPOSURE => V::of(lighting.exposure),
            FERROGL_TONE_MAP => V::of(if lighting.reinhard { FERROGL_REINHARD } else { GL_NONE }),
            GL_COLOR_MATERIAL_FACE => V::of(lighting.color_material.0 as u32),
            GL_COLOR_MATERIAL_PARAMETER => V::of(lighting.color_material.1 as u32),

            GL_MAP1_GRID_SEGMENTS => V::of(line.steps),
            GL_MAP1_GRID_DOMAIN => V::numbers(&line.domain),
            GL_MAP2_GRID_SEGMENTS => V::numbers(&[u.steps, v.steps]),
            GL_MAP2_GRID_DOMAIN => V::numbers([u.domain, v.domain].as_flattened()),
            _ => return None,
        })
    }

    fn get_of_rasterization(&self, name: u32) -> Option<Value> {
        let raster = &self.raster;
        Some(match name {
            GL_VIEWPORT => V::rect(raster.viewport),
            GL_MAX_CLIP_PLANES => V::count(self.clip_planes()),
            GL_FRAGMENT_SHADER_DERIVATIVE_HINT if !self.is_programmable() => return None,
            GL_DEPTH_RANGE => V::fractions(&raster.depth_range),
            GL_SHADE_MODEL => V::of(raster.shade_model as u32),
            GL_POINT_SIZE => V::of(raster.point.size),
            GL_POINT_SIZE_MIN => V::of(raster.point.size_range[0]),
            GL_POINT_SIZE_MAX => V::of(raster.point.size_range[1]),
            GL_POINT_FADE_THRESHOLD_SIZE => V::of(raster.point.fade_threshold),
            GL_POINT_DISTANCE_ATTENUATION => V::numbers(&raster.point.attenuation),
            GL_LINE_WIDTH => V::of(raster.line_width),
            GL_LINE_STIPPLE_PATTERN => V::of(raster.line_stipple.pattern),
            GL_LINE_STIPPLE_REPEAT => V::of(raster.line_stipple.factor),
            GL_FRONT_FACE => V::of(raster.front as u32),
            GL_CULL_FACE_MODE => V::of(raster.cull_face as u32),
            GL_POLYGON_MODE => V::numbers(&raster.polygon_mode.map(|mode| mode as u32)),
            GL_POLYGON_OFFSET_FACTOR => V::of(raster.offset.factor),
            GL_POLYGON_OFFSET_UNITS => V::of(raster.offset.units),
            _ => V::of(raster.hints[hint_index(name)?] as u32),
        })
    }

    fn get_of_fragments(&self, name: u32) -> Option<Value> {
        let ops = &self.fragments;
        let (stencil, [color, alpha]) = (&ops.stencil[ops.stencil_face], ops.blend.functions);
        Some(match name {
            GL_FOG_MODE => V::of(ops.fog.mode as u32),
            GL_FOG_COLOR => self.fragment_color(ops.fog_color),
            GL_FOG_INDEX => V::of(ops.fog_index),
            GL_FOG_DENSITY => V::of(ops.fog.density),
            GL_FOG_START => V::of(ops.fog.start),
            GL_FOG_END => V::of(ops.fog.end),
            GL_FOG_COORD_SRC => V::of(ops.fog_source),
            GL_SCISSOR_BOX => V::rect(ops.scissor),
            GL_SAMPLE_COVERAGE_VALUE => V::of(ops.sample_coverage.0),
            GL_SAMPLE_COVERAGE_INVERT => V::of(ops.sample_coverage.1),
            GL_ALPHA_TEST_FUNC => V::of(ops.alpha_test.function as u32),
            GL_ALPHA_TEST_REF => {
                V::fractions(&self.fragment_color([ops.alpha_reference; 4]).numbers[..1])
            }
            GL_ACTIVE_STENCIL_FACE_EXT => V::of([GL_FRONT, GL_BACK][ops.stencil_face]),
            GL_STENCIL_FUNC => V::of(stencil.function as u32),
            GL_STENCIL_REF => self.stencil_reference(stencil),
            GL_STENCIL_VALUE_MASK => V::of(stencil.value_mask as i32),
            GL_STENCIL_WRITEMASK => V::of(stencil.write_mask as i32),
            GL_STENCIL_FAIL..=GL_STENCIL_PASS_DEPTH_PASS => {
                V::of(stencil.operations[(name - GL_STENCIL_FAIL) as usize] as u32)
            }
            GL_DEPTH_FUNC => V::of(ops.depth.function as u32),
            GL_DEPTH_WRITEMASK => V::of(ops.depth.write),
            GL_BLEND_SRC | GL_BLEND_SRC_RGB => V::of(color.source as u32),
            GL_BLEND_DST | GL_BLEND_DST_RGB => V::of(color.destination as u32),
            GL_BLEND_EQUATION => V::of(color.equation as u32),
            GL_BLEND_SRC_ALPHA => V::of(alpha.source as u32),
            GL_BLEND_DST_ALPHA => V::of(alpha.destination as u32),
            GL_BLEND_EQUATION_ALPHA => V::of(alpha.equation as u32),
            GL_BLEND_COLOR => self.fragment_color(ops.blend_color),
            GL_LOGIC_OP_MODE => V::of(ops.logic_op as u32),
            GL_COLOR_WRITEMASK => V::numbers(&ops.color_masks[0]),
            GL_INDEX_WRITEMASK => V::of(ops.index_mask as i32),
            GL_COLOR_CLEAR_VALUE => self.fragment_color(ops.clear.color),
            GL_INDEX_CLEAR_VALUE => V::of(ops.clear.index),
            GL_DEPTH_CLEAR_VALUE => V::fractions(&[ops.clear.depth]),
            GL_STENCIL_CLEAR_VALUE => V::of(ops.clear.stencil),
            GL_ACCUM_CLEAR_VALUE => V::fractions(&ops.clear.accumulation),
            _ => return None,
        })
    }

    fn get_of_bindings(&self, name: u32) -> Option<Value> {
        let Self { arrays, buffers, .. } = self;
        Some(V::of(match name {
            GL_ARRAY_BUFFER_BINDING => name_of(&buffers.array),
            GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(&arrays.bound.indices),
            GL_PIXEL_PACK_BUFFER_BINDING => name_of(&buffers.pack),
            GL_PIXEL_UNPACK_BUFFER_BINDING => name_of(&buffers.unpack),
            GL_VERTEX_ARRAY_BINDING => arrays.object.name(),
            _ => return None,
        }))
    }

    fn get_of_modes(&self, name: u32) -> Option<Value> {
        let Self { arrays, lists, feedback, .. } = self;
        Some(V::of(match name {
            GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + arrays.unit as u32,
            GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => arrays.locked[0] as u32,
            GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => arrays.locked[1] as u32,
            // `GL_EXT_vertex_array` has counts that only promise, so as in Mesa they are not kept.
            GL_VERTEX_ARRAY_COUNT_EXT
            | GL_NORMAL_ARRAY_COUNT_EXT
            | GL_COLOR_ARRAY_COUNT_EXT
            | GL_INDEX_ARRAY_COUNT_EXT
            | GL_TEXTURE_COORD_ARRAY_COUNT_EXT
            | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,

            GL_LIST_BASE => lists.base,
            GL_LIST_INDEX => lists.recording.as_ref().map_or(0, |list| list.name),
            GL_LIST_MODE => lists.recording.as_ref().map_or(0, |list| list.mode as u32),
            GL_ATTRIB_STACK_DEPTH => self.stacks.server.len() as u32,
            GL_CLIENT_ATTRIB_STACK_DEPTH => self.stacks.client.len() as u32,
            GL_RENDER_MODE => feedback.mode as u32,
            GL_NAME_STACK_DEPTH => feedback.names.len() as u32,
            GL_SELECTION_BUFFER_SIZE => feedback.selection.unwrap_or_default().length as u32,
            GL_FEEDBACK_BUFFER_SIZE => feedback.feedback.unwrap_or_default().length as u32,
            GL_FEEDBACK_BUFFER_TYPE => feedback.kind as u32,
            _ => return None,
        }))
    }
}
