//! OpenGL's entry points, which are generated from `entry_points.txt`, and what their bodies call.
//!
//! Each `unsafe` helper asks what its entry point does: that its pointers reach as far as they must.

mod arrays;
mod images;
mod parameters;

use std::ffi::CString;
use std::sync::LazyLock;

use crate::gl::constants::*;
use crate::gl::{EXTENSIONS, Error, Result};

#[allow(unused_unsafe, clippy::unnecessary_cast, reason = "every entry point has the same form")]
mod generated {
    use glam::{DVec4, Mat4};

    use super::arrays::*;
    use super::images::*;
    use super::parameters::*;
    use super::*;
    use crate::context::{Argument, Bitmap, Context, GridAxis, ImageTarget, unit_number};
    use crate::ffi::binding::before_viewport;
    use crate::ffi::current::{self, immediate, listable, per_vertex};
    use crate::ffi::types::*;
    use crate::gl::{check, size as counted};
    use crate::pipeline::geometry::Attribute;
    use crate::simd::StandardFloatMode;

    include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));
    include!(concat!(env!("OUT_DIR"), "/later_entry_points.rs"));
}

pub(super) use images::unpack;

fn string(name: u32) -> Result<*const u8> {
    static NAMES: LazyLock<CString> =
        LazyLock::new(|| CString::new(EXTENSIONS.replace('\n', " ")).unwrap_or_default());
    match name {
        GL_VENDOR | GL_RENDERER => Ok(c"ferrogl".as_ptr().cast()),
        GL_VERSION => Ok(concat!("1.5 ferrogl ", env!("CARGO_PKG_VERSION"), "\0").as_ptr()),
        GL_EXTENSIONS => Ok(NAMES.as_ptr().cast()),
        _ => Err(Error::InvalidEnum(name)),
    }
}
