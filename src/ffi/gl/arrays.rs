//! The commands that read arrays from the program's memory.

use crate::context::{ClientArray, Context, Error, Result, check};
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::geometry::{Array, Attribute, Draw, Indices, Run};
use crate::gl::constants::*;
use crate::pixels::Scalar;

/// A draw from the enabled arrays.
///
/// # Safety
///
/// Each of them must hold `vertices` elements.
unsafe fn client_draw<'a>(
    gl: &Context,
    vertices: usize,
    indices: Option<Indices<'a>>,
    runs: &'a [Run],
) -> Draw<'a> {
    let arrays = Attribute::ALL.map(|attribute| {
        let ClientArray { enabled, address, size, scalar, stride } = gl.client_array(attribute);
        let element = size as usize * scalar.bytes();
        let stride = if stride == 0 { element } else { stride as usize };
        let length = vertices.checked_sub(1).filter(|_| enabled)? * stride + element;
        // SAFETY: the caller vouches for the length.
        let bytes = unsafe { input(address as *const u8, length) }.ok()?;
        let normalized = matches!(attribute, Attribute::COLOR | Attribute::NORMAL);
        Some(Array { bytes, stride, size: size as usize, scalar, normalized })
    });
    Draw { arrays, indices, runs }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glArrayElement(index: GLint) {
    with(|gl| {
        check(index >= 0)?;
        // SAFETY: the program vouches for the element.
        gl.array_element(
            &unsafe { client_draw(gl, index as usize + 1, None, &[]) },
            index as usize,
        );
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    with(|gl| {
        check(first >= 0 && count >= 0)?;
        let end = first as u32 + count as u32;
        let runs = [Run { primitive: mode.try_into()?, range: first as u32..end }];
        // SAFETY: the program vouches for the elements.
        gl.draw(&unsafe { client_draw(gl, end as usize, None, &runs) })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glDrawElements(
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const GLvoid,
) {
    with(|gl| {
        // SAFETY: the program vouches for `count` indices, and for the elements that they name.
        unsafe {
            let indices = match kind {
                GL_UNSIGNED_BYTE => Indices::U8(input(indices.cast(), count)?),
                GL_UNSIGNED_SHORT => Indices::U16(input(indices.cast(), count)?),
                GL_UNSIGNED_INT => Indices::U32(input(indices.cast(), count)?),
                _ => return Err(Error::InvalidEnum),
            };
            let runs = [Run { primitive: mode.try_into()?, range: 0..count as u32 }];
            gl.draw(&client_draw(gl, indices.vertex_count(), Some(indices), &runs))
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glCallLists(n: GLsizei, kind: GLenum, lists: *const GLvoid) {
    with(|gl| {
        let scalar = match kind {
            GL_2_BYTES..=GL_4_BYTES => None,
            GL_BYTE..=GL_FLOAT => Some(Scalar::try_from(kind)?),
            _ => return Err(Error::InvalidEnum),
        };
        let width = scalar.map_or_else(|| (kind - GL_2_BYTES) as usize + 2, Scalar::bytes);
        // SAFETY: the program vouches for `n` names.
        let bytes: Result<&[u8]> = unsafe { input(lists.cast(), i64::from(n) * width as i64) };
        let offset = |bytes: &[u8]| match scalar {
            Some(Scalar::I32 | Scalar::U32) => bytemuck::pod_read_unaligned(bytes),
            Some(scalar) => scalar.read(bytes, false) as i32 as u32,
            None => bytes.iter().fold(0, |name, &byte| name << 8 | u32::from(byte)),
        };
        gl.call_lists(bytes?.chunks_exact(width).map(offset).collect())
    })
}
