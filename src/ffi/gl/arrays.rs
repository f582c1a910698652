//! The commands that read arrays from the program's memory.

use super::parameters::floats;
use crate::context::{Context, Elements, Memory};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Error, Result, size};
use crate::pipeline::geometry::Attribute;
use crate::pixels::Scalar;

/// The memory that the program's enabled arrays, and the indices of its draw, point to.
pub(super) struct ClientMemory(());

impl ClientMemory {
    /// # Safety
    ///
    /// They must hold every element that is drawn while this lives.
    pub unsafe fn new() -> Self {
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

pub(super) fn array(
    gl: &mut Context,
    attribute: Attribute,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(attribute, size, kind.try_into()?, stride, pointer as usize)
}

pub(super) unsafe fn draw_elements(
    gl: &mut Context,
    mode: GLenum,
    counts: &[GLsizei],
    kind: GLenum,
    indices: &[*const GLvoid],
) -> Result {
    // SAFETY: the caller vouches for the indices, and for the elements that they name.
    let (primitive, program) = (mode.try_into()?, unsafe { ClientMemory::new() });
    counts.iter().try_for_each(|&count| size(count).map(drop))?;
    (counts.iter().zip(indices)).try_for_each(|(&count, &address)| {
        gl.draw_elements(primitive, Elements { kind, count, address: address as usize }, &program)
    })
}

pub(super) unsafe fn list_offsets(
    n: GLsizei,
    kind: GLenum,
    lists: *const GLvoid,
) -> Result<Vec<u32>> {
    let scalar = match kind {
        GL_2_BYTES..=GL_4_BYTES => None,
        GL_BYTE..=GL_FLOAT => Some(Scalar::try_from(kind)?),
        _ => return Err(Error::InvalidEnum(kind)),
    };
    let width = scalar.map_or_else(|| (kind - GL_2_BYTES) as usize + 2, Scalar::bytes);
    // SAFETY: the caller vouches for `n` names.
    let bytes: &[u8] = unsafe { input(lists.cast(), size(n)? * width) }?;
    let offset = |bytes: &[u8]| match scalar {
        Some(scalar) => scalar.read(bytes).floor() as i64 as u32,
        None => bytes.iter().fold(0, |name, &byte| name << 8 | u32::from(byte)),
    };
    Ok(bytes.chunks_exact(width).map(offset).collect())
}

pub(super) unsafe fn map<T: Number>(
    gl: &mut Context,
    target: GLenum,
    axes: &[([T; 2], GLint, GLint)],
    points: *const T,
) -> Result {
    let axes: Vec<_> =
        axes.iter().map(|&(domain, stride, order)| (floats(domain), stride, order)).collect();
    // SAFETY: the caller vouches for the points that the orders and strides reach.
    let number = |index: usize| Ok(unsafe { input(points, index + 1) }?[index].to_float(false));
    gl.map(target, &axes, number)
}
