//! GLU's strings.

use std::ffi::CStr;

use crate::ffi::types::*;
use crate::toolkits::glu::{self, constants::*};

fn pointer(text: Option<&'static CStr>) -> *const GLubyte {
    text.map_or(std::ptr::null(), |text| text.as_ptr().cast())
}

#[unsafe(no_mangle)]
pub extern "C" fn gluErrorString(error: GLenum) -> *const GLubyte {
    pointer(glu::describe_error(error))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluGetString(name: GLenum) -> *const GLubyte {
    pointer(match name {
        GLU_VERSION => Some(c"1.3"),
        GLU_EXTENSIONS => Some(c"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess "),
        _ => None,
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluCheckExtension(
    name: *const GLubyte,
    extensions: *const GLubyte,
) -> GLboolean {
    if name.is_null() || extensions.is_null() {
        return 0;
    }
    // SAFETY: the program vouches for the strings.
    let [name, all] =
        [name, extensions].map(|text| unsafe { CStr::from_ptr(text.cast()) }.to_bytes());
    (!name.is_empty() && all.split(|&byte| byte == b' ').any(|word| word == name)).into()
}
