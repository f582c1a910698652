//! The state that came after OpenGL 1.5.

use super::limits;
use crate::context::fragments::draw_buffer_index;
use crate::context::query_objects::timestamp;
use crate::context::{Context, Error, Result, Value as V};
use crate::gl::check;
use crate::gl::constants::*;

impl Context {
    pub(super) fn get_later(&self, name: u32) -> Option<V> {
        let (raster, ops, flag) =
            (&self.raster, &self.fragments, |on: bool, bit| u32::from(on) * bit);
        let [_, back] = ops.stencil_tests(false);
        Some(match name {
            GL_MAJOR_VERSION => V::of(self.version()[0]),
            GL_MINOR_VERSION => V::of(self.version()[1]),
            GL_NUM_EXTENSIONS => V::count(self.extensions().count()),
            GL_CONTEXT_FLAGS => V::of(
                flag(self.attributes.forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
                    | flag(self.attributes.debug, GL_CONTEXT_FLAG_DEBUG_BIT),
            ),
            GL_CONTEXT_PROFILE_MASK => V::of(match self.is_core() {
                true => GL_CONTEXT_CORE_PROFILE_BIT,
                false => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT,
            }),
            GL_TIMESTAMP => V::of(timestamp() as f64),
            GL_CURRENT_PROGRAM => V::of(self.current_program_name()),

            GL_PRIMITIVE_RESTART_INDEX => V::of(self.arrays.restart_index as i32),
            GL_PATCH_VERTICES => V::count(raster.patch.vertices),
            GL_PATCH_DEFAULT_OUTER_LEVEL => V::numbers(&raster.patch.outer),
            GL_PATCH_DEFAULT_INNER_LEVEL => V::numbers(&raster.patch.inner),
            GL_PRIMITIVE_RESTART_FOR_PATCHES_SUPPORTED => V::of(false),
            GL_PROVOKING_VERTEX => V::of(raster.provoking_vertex as u32),
            GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => V::of(true),
            GL_POINT_SPRITE_COORD_ORIGIN => V::of(raster.sprite_origin as u32),

            GL_CLAMP_VERTEX_COLOR => V::of(ops.clamp.vertex as u32),
            GL_CLAMP_FRAGMENT_COLOR => V::of(ops.clamp.fragment as u32),
            GL_CLAMP_READ_COLOR => V::of(ops.clamp.read as u32),
            GL_STENCIL_BACK_FUNC => V::of(back.function as u32),
            GL_STENCIL_BACK_REF => self.stencil_reference(&back),
            GL_STENCIL_BACK_VALUE_MASK => V::of(back.value_mask as i32),
            GL_STENCIL_BACK_WRITEMASK => V::of(back.write_mask as i32),
            GL_STENCIL_BACK_FAIL..=GL_STENCIL_BACK_PASS_DEPTH_PASS => {
                V::of(back.operations[(name - GL_STENCIL_BACK_FAIL) as usize] as u32)
            }
            _ => (self.buffers.get_later(name).or_else(|| self.debug.get(name)))
                .or_else(|| limits::later(name))?,
        })
    }

    pub fn get_indexed(&self, name: u32, index: u32) -> Result<V> {
        self.outside_primitive()?;
        match name {
            GL_BLEND => self.is_enabled_indexed(name, index).map(V::of),
            GL_COLOR_WRITEMASK => {
                Ok(V::numbers(&self.fragments.color_masks[draw_buffer_index(index)?]))
            }
            GL_SAMPLE_MASK_VALUE => {
                check(index == 0, "the index must be below GL_MAX_SAMPLE_MASK_WORDS")
                    .map(|()| V::of(self.fragments.sample_mask as i32))
            }
            _ => (self.buffers.get_indexed(name, index))
                .or_else(|| self.get_indexed_image_state(name, index))
                .unwrap_or(Err(Error::InvalidEnum(name))),
        }
    }
}
