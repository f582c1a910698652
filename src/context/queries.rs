//! The one table behind `glGetBooleanv`, `glGetIntegerv`, `glGetFloatv` and `glGetDoublev` (§6.1).

use super::attribute_stack::ATTRIB_STACK_DEPTH;
use super::lighting::LIGHTS;
use super::lists::MAX_LIST_NESTING;
use super::matrices::{STACK_DEPTH, Stack};
use super::{Context, Error, MAX_TEXTURE_SIZE, Result};
use crate::geometry::{Attribute, MAX_WIDTH};
use crate::gl::constants::*;
use crate::pixels::{MAX_PLANE_SIZE, PixelStore, Rect};
use crate::raster::SUBPIXEL_BITS;

/// The answer to a query, before it takes the caller's type.
pub(crate) struct Value {
    pub numbers: Vec<f64>,
    /// Whether integers stand for these as fractions, as for colours and depths (§6.1.2).
    pub fractions: bool,
}

impl Value {
    pub(super) fn numbers<T: Copy + Into<f64>>(numbers: &[T]) -> Self {
        Self { numbers: numbers.iter().map(|&number| number.into()).collect(), fractions: false }
    }

    pub(super) fn fractions<T: Copy + Into<f64>>(numbers: &[T]) -> Self {
        Self { fractions: true, ..Self::numbers(numbers) }
    }

    pub(super) fn of(number: impl Copy + Into<f64>) -> Self {
        Self::numbers(&[number])
    }
}

impl Context {
    pub fn get(&self, name: u32) -> Result<Value> {
        use Value as V;
        self.outside_primitive()?;
        let Self {
            matrices, lighting, raster, fragments: ops, framebuffer, lists, current, ..
        } = self;
        let (geometry, visual, position) =
            (&raster.geometry, framebuffer.visual, &self.raster_position);
        let rect =
            |rect: Rect| V::numbers(&[rect.x0, rect.y0, rect.width() as i32, rect.height() as i32]);
        let depth = |stack: &Stack| V::of(stack.below.len() as u32 + 1);
        let store = |store: PixelStore, index: u32| {
            let PixelStore { swap_bytes, lsb_first, row_length, skip_rows, skip_pixels, alignment } =
                store;
            V::of(
                [
                    swap_bytes.into(),
                    lsb_first.into(),
                    row_length,
                    skip_rows,
                    skip_pixels,
                    alignment,
                ][index as usize],
            )
        };
        Ok(match name {
            GL_CURRENT_COLOR => V::fractions(&current[Attribute::COLOR]),
            GL_CURRENT_NORMAL => V::fractions(&current[Attribute::NORMAL][..3]),
            GL_CURRENT_TEXTURE_COORDS => V::numbers(&current[Attribute::TEXCOORD]),
            GL_EDGE_FLAG => V::of(current[Attribute::EDGE_FLAG][0]),

            GL_CURRENT_RASTER_POSITION => V::numbers(&position.values[Attribute::POSITION]),
            GL_CURRENT_RASTER_COLOR => V::fractions(&position.values[Attribute::COLOR]),
            GL_CURRENT_RASTER_TEXTURE_COORDS => V::numbers(&position.values[Attribute::TEXCOORD]),
            GL_CURRENT_RASTER_DISTANCE => V::of(position.distance),
            GL_CURRENT_RASTER_POSITION_VALID => V::of(position.valid),
            GL_ATTRIB_STACK_DEPTH => V::of(self.saved.len() as u32),
            GL_MAX_ATTRIB_STACK_DEPTH => V::of(ATTRIB_STACK_DEPTH as u32),

            GL_MATRIX_MODE => V::of(matrices.mode as u32),
            GL_MODELVIEW_MATRIX => V::numbers(&matrices.modelview.top.to_cols_array()),
            GL_PROJECTION_MATRIX => V::numbers(&matrices.projection.top.to_cols_array()),
            GL_TEXTURE_MATRIX => V::numbers(&matrices.texture.top.to_cols_array()),
            GL_MODELVIEW_STACK_DEPTH => depth(&matrices.modelview),
            GL_PROJECTION_STACK_DEPTH => depth(&matrices.projection),
            GL_TEXTURE_STACK_DEPTH => depth(&matrices.texture),
            GL_VIEWPORT => rect(geometry.viewport),
            GL_DEPTH_RANGE => V::fractions(&geometry.depth_range),

            GL_SHADE_MODEL => V::of(geometry.shade_model as u32),
            GL_LIGHT_MODEL_AMBIENT => V::fractions(&lighting.ambient),
            GL_LIGHT_MODEL_LOCAL_VIEWER => V::of(lighting.local_viewer),
            GL_LIGHT_MODEL_TWO_SIDE => V::of(lighting.two_sided),
            GL_COLOR_MATERIAL_FACE => V::of(lighting.color_material.0 as u32),
            GL_COLOR_MATERIAL_PARAMETER => V::of(lighting.color_material.1 as u32),

            GL_POINT_SIZE => V::of(geometry.point_size),
            GL_LINE_WIDTH => V::of(geometry.line_width),
            GL_FRONT_FACE => V::of(geometry.front as u32),
            GL_CULL_FACE_MODE => V::of(raster.cull_face as u32),
            GL_POLYGON_MODE => V::numbers(&geometry.polygon_mode.map(|mode| mode as u32)),
            GL_POLYGON_OFFSET_FACTOR => V::of(raster.offset.factor),
            GL_POLYGON_OFFSET_UNITS => V::of(raster.offset.units),
            GL_PERSPECTIVE_CORRECTION_HINT..=GL_FOG_HINT => {
                V::of(raster.hints[(name - GL_PERSPECTIVE_CORRECTION_HINT) as usize] as u32)
            }

            GL_TEXTURE_BINDING_2D => V::of(self.textures.bound_name),
            GL_FOG_MODE => V::of(ops.fog.mode as u32),
            GL_FOG_COLOR => V::fractions(&ops.fog.color),
            GL_FOG_DENSITY => V::of(ops.fog.density),
            GL_FOG_START => V::of(ops.fog.start),
            GL_FOG_END => V::of(ops.fog.end),
            GL_SCISSOR_BOX => rect(ops.scissor),
            GL_ALPHA_TEST_FUNC => V::of(ops.alpha_test.function as u32),
            GL_ALPHA_TEST_REF => V::fractions(&[ops.alpha_test.reference]),
            GL_DEPTH_FUNC => V::of(ops.depth.function as u32),
            GL_DEPTH_WRITEMASK => V::of(ops.depth.write),
            GL_BLEND_SRC => V::of(ops.blend.source as u32),
            GL_BLEND_DST => V::of(ops.blend.destination as u32),
            GL_BLEND_EQUATION => V::of(ops.blend.equation as u32),
            GL_BLEND_COLOR => V::fractions(&ops.blend.color),
            GL_COLOR_WRITEMASK => V::numbers(&ops.color_mask),

            GL_COLOR_CLEAR_VALUE => V::fractions(&framebuffer.clear_color),
            GL_DEPTH_CLEAR_VALUE => V::fractions(&[framebuffer.clear_depth]),
            GL_UNPACK_SWAP_BYTES..=GL_UNPACK_ALIGNMENT => {
                store(framebuffer.unpack, name - GL_UNPACK_SWAP_BYTES)
            }
            GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT => {
                store(framebuffer.pack, name - GL_PACK_SWAP_BYTES)
            }
            GL_LIST_BASE => V::of(lists.base),
            GL_LIST_INDEX => V::of(lists.recording.as_ref().map_or(0, |list| list.name)),
            GL_LIST_MODE => V::of(lists.recording.as_ref().map_or(0, |list| list.mode as u32)),

            GL_RED_BITS | GL_GREEN_BITS | GL_BLUE_BITS => V::of(8),
            GL_ALPHA_BITS => V::of(8 * u32::from(visual.alpha)),
            GL_DEPTH_BITS => V::of(24 * u32::from(visual.depth)),
            GL_DOUBLEBUFFER => V::of(visual.double),
            GL_RGBA_MODE => V::of(true),
            GL_STENCIL_BITS
            | GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS
            | GL_INDEX_BITS
            | GL_INDEX_MODE
            | GL_AUX_BUFFERS
            | GL_STEREO
            | GL_SAMPLES
            | GL_SAMPLE_BUFFERS => V::of(0),
            GL_SUBPIXEL_BITS => V::of(SUBPIXEL_BITS),
            GL_MAX_LIGHTS => V::of(LIGHTS as u32),
            GL_MAX_LIST_NESTING => V::of(MAX_LIST_NESTING as u32),
            GL_MAX_TEXTURE_SIZE => V::of(MAX_TEXTURE_SIZE as u32),
            GL_MAX_VIEWPORT_DIMS => V::numbers(&[MAX_PLANE_SIZE as u32; 2]),
            GL_MAX_MODELVIEW_STACK_DEPTH
            | GL_MAX_PROJECTION_STACK_DEPTH
            | GL_MAX_TEXTURE_STACK_DEPTH => V::of(STACK_DEPTH as u32),
            GL_ALIASED_POINT_SIZE_RANGE | GL_ALIASED_LINE_WIDTH_RANGE => {
                V::numbers(&[1.0, MAX_WIDTH])
            }
            _ => V::of(
                self.arrays
                    .property(name)
                    .or(self.is_enabled(name).ok().map(i32::from))
                    .ok_or(Error::InvalidEnum)?,
            ),
        })
    }
}
