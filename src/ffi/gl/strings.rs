//! `glGetString`.

use crate::context::Error;
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::gl::constants::*;

#[unsafe(no_mangle)]
pub extern "C" fn glGetString(name: GLenum) -> *const GLubyte {
    with(|_| match name {
        GL_VENDOR | GL_RENDERER => Ok(c"ferrogl".as_ptr().cast()),
        GL_VERSION => Ok(concat!("1.1 ferrogl ", env!("CARGO_PKG_VERSION"), "\0").as_ptr()),
        GL_EXTENSIONS => Ok(c"GL_EXT_bgra GL_ARB_texture_non_power_of_two".as_ptr().cast()),
        _ => Err(Error::InvalidEnum),
    })
}
