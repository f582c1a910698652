//! The commands that read arrays from the program's memory.

use crate::context::{Context, Elements, Memory};
use crate::ffi::types::*;
use crate::gl::{Result, size};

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
