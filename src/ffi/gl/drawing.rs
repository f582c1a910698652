//! The commands that draw from arrays (§2.8).

use crate::context::{Context, Elements, Memory, Result};
use crate::ffi::types::*;
use crate::gl::{check, require, size};
use crate::pipeline::geometry::Primitive;
use crate::simd::StandardFloatMode;

/// The memory that the program's enabled arrays, and the indices of its draw, point to.
struct ClientMemory(());

impl ClientMemory {
    /// # Safety
    ///
    /// They must hold every element that is drawn while this lives.
    unsafe fn new() -> Self {
        Self(())
    }
}

impl Memory for ClientMemory {
    fn read(&self, address: usize, length: usize) -> Option<&[u8]> {
        // No object lies so low. It is an offset from null, or into a buffer that is not bound.
        const FIRST_PAGE: usize = 4096;
        if address < FIRST_PAGE {
            return None;
        }
        // SAFETY: whoever made `self` vouches for it.
        unsafe { input(address as *const u8, length) }.ok()
    }
}

/// `glArrayElement+EXT`: per-vertex, removed.
pub(super) unsafe fn array_element(gl: &mut Context, index: GLint) -> Result {
    // Converting numbers could trap.
    let _mode = StandardFloatMode::enter();
    // SAFETY: the caller vouches for the element.
    gl.array_element(index, &unsafe { ClientMemory::new() })
}

/// `glDrawArrays+EXT`: listable.
pub(super) unsafe fn draw_arrays(
    gl: &mut Context,
    mode: Primitive,
    first: GLint,
    count: GLsizei,
) -> Result {
    // SAFETY: the caller vouches for the elements.
    gl.draw_arrays(mode, [(first, count)].into_iter(), 1, &unsafe { ClientMemory::new() })
}

/// `glDrawArraysInstanced+ARB+EXT`: immediate, later.
pub(super) unsafe fn draw_arrays_instanced(
    gl: &mut Context,
    mode: Primitive,
    first: GLint,
    count: GLsizei,
    instances: GLsizei,
) -> Result {
    outside_list(gl)?;
    // SAFETY: the caller vouches for the elements.
    gl.draw_arrays(mode, [(first, count)].into_iter(), instances, &unsafe { ClientMemory::new() })
}

/// `glMultiDrawArrays+EXT`: listable, glext.
pub(super) unsafe fn multi_draw_arrays(
    gl: &mut Context,
    mode: Primitive,
    first: *const GLint,
    count: *const GLsizei,
    draws: GLsizei,
) -> Result {
    // SAFETY: the caller vouches for both lists, and for the elements that they name.
    let (first, count, memory) =
        unsafe { (input(first, draws)?, input(count, draws)?, ClientMemory::new()) };
    gl.draw_arrays(mode, first.iter().copied().zip(count.iter().copied()), 1, &memory)
}

/// `glDrawElements`: listable.
pub(super) unsafe fn draw_elements(
    gl: &mut Context,
    mode: Primitive,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
) -> Result {
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    unsafe { draw_elements_base_vertex(gl, mode, count, kind, indices, 0) }
}

/// `glDrawElementsBaseVertex`: listable, later.
pub(super) unsafe fn draw_elements_base_vertex(
    gl: &mut Context,
    mode: Primitive,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
    base_vertex: GLint,
) -> Result {
    let elements = Elements { kind, count, address: indices as usize, base_vertex };
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    gl.draw_elements(mode, elements, 1, &unsafe { ClientMemory::new() })
}

/// `glDrawRangeElements+EXT`: listable.
pub(super) unsafe fn draw_range_elements(
    gl: &mut Context,
    mode: Primitive,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
) -> Result {
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    unsafe { draw_range_elements_base_vertex(gl, mode, start, end, count, kind, indices, 0) }
}

/// `glDrawRangeElementsBaseVertex`: listable, later.
pub(super) unsafe fn draw_range_elements_base_vertex(
    gl: &mut Context,
    mode: Primitive,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
    base_vertex: GLint,
) -> Result {
    check(start <= end, "the range must not end before it starts")?;
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    unsafe { draw_elements_base_vertex(gl, mode, count, kind, indices, base_vertex) }
}

/// `glDrawElementsInstanced+ARB+EXT`: immediate, later.
pub(super) unsafe fn draw_elements_instanced(
    gl: &mut Context,
    mode: Primitive,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
) -> Result {
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    unsafe { draw_elements_instanced_base_vertex(gl, mode, count, kind, indices, instances, 0) }
}

/// `glDrawElementsInstancedBaseVertex`: immediate, later.
pub(super) unsafe fn draw_elements_instanced_base_vertex(
    gl: &mut Context,
    mode: Primitive,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
    instances: GLsizei,
    base_vertex: GLint,
) -> Result {
    outside_list(gl)?;
    let elements = Elements { kind, count, address: indices as usize, base_vertex };
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    gl.draw_elements(mode, elements, instances, &unsafe { ClientMemory::new() })
}

/// `glMultiDrawElements+EXT`: listable, glext.
pub(super) unsafe fn multi_draw_elements(
    gl: &mut Context,
    mode: Primitive,
    count: *const GLsizei,
    kind: GLenum,
    indices: *const *const GLvoid,
    draws: GLsizei,
) -> Result {
    // SAFETY: the caller vouches for the lists, and for all that they name.
    unsafe {
        multi_draw_elements_base_vertex(gl, mode, count, kind, indices, draws, std::ptr::null())
    }
}

/// `glMultiDrawElementsBaseVertex`: listable, later.
pub(super) unsafe fn multi_draw_elements_base_vertex(
    gl: &mut Context,
    mode: Primitive,
    count: *const GLsizei,
    kind: GLenum,
    indices: *const *const GLvoid,
    draws: GLsizei,
    base_vertex: *const GLint,
) -> Result {
    // SAFETY: the caller vouches for the lists.
    let (counts, indices, bases) = unsafe {
        (
            input(count, draws)?,
            input(indices, draws)?,
            input(base_vertex, draws).unwrap_or_default(),
        )
    };
    counts.iter().try_for_each(|&count| size(count).map(drop))?;
    (counts.iter().zip(indices).enumerate()).try_for_each(|(draw, (&count, &indices))| {
        let base_vertex = bases.get(draw).copied().unwrap_or(0);
        // SAFETY: the caller vouches for the indices, and for the elements that they name.
        unsafe { draw_elements_base_vertex(gl, mode, count, kind, indices, base_vertex) }
    })
}

fn outside_list(gl: &Context) -> Result {
    require(!gl.is_compiling_list(), "a display list cannot hold an instanced draw")
}
