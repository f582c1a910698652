//! OpenGL's entry points, a file for each topic.
//!
//! Each is an ordinary function that takes the current context, and gives a `Result`. A line of its
//! comment declares the C functions that the build script makes of it:
//!
//! ```text
//! /// `glWindowPos{2 3}{s i f d}[v]+ARB`: listable, glext, removed.
//! pub(super) fn window_pos<T: Number, const N: usize>(gl: &mut Context, at: [T; N]) -> Result
//! ```
//!
//! | In the name | Makes |
//! |---|---|
//! | `{f d}` | A function for each suffix, with `T` its type |
//! | `{2 3}`, `{2x3}` | A function for each count, with the constant generics set to it |
//! | `[v]` | A twin of each, which takes its `[T; N]` by a pointer |
//! | `+ARB` | A second name for each, with that suffix |
//!
//! | Word | Meaning |
//! |---|---|
//! | `per-vertex` | Allowed inside `glBegin`, and run in the program's floating-point mode |
//! | `listable` | A display list can hold it |
//! | `immediate` | It takes effect even while a list is compiled |
//! | `glext` | It came after 1.3, so `glext.h` declares it and not `gl.h` |
//! | `later` | In `glext.h`, and refused by a context of version 1.5 |
//! | `removed` | Refused by a context of the core profile |
//!
//! | A parameter of type | Is in C |
//! |---|---|
//! | `GLint`, `T`, `*const GLvoid`, … | The same |
//! | `bool` | `GLboolean`, as it is for a result |
//! | An enum | `GLenum`, which is `GL_INVALID_ENUM` unless `try_into` takes it |
//! | `[T; N]` | `N` numbers |
//! | `&[T; N]` | A pointer to `N` numbers |
//! | `&[T]`, `&mut [T]`, `&[[T; N]]` | A count, and then a pointer |
//! | `&str` | A string that ends in a zero |
//! | `Parameters<T>`, `Answer<T>` | A pointer to as many values as the other arguments imply |
//! | `TextOut` | A buffer's size, a place for the length, and the buffer |
//!
//! After an error the result is 0, unless the line goes on: ``An error gives `-1`.``
//!
//! A function that follows a raw pointer is `unsafe`, and asks what its C function does: that the
//! pointer reaches as far as the specification says.

mod buffers;
mod debug;
mod drawing;
mod drawing_vertices;
mod evaluators;
mod fragments;
mod framebuffers;
mod images;
mod lighting;
mod lists;
mod parameters;
mod pixels;
mod pixels_imaging;
mod programs;
mod query_objects;
mod rasterization;
mod render_modes;
mod shaders;
mod state;
mod textures;
mod transform;
mod uniforms;
mod vertex_arrays;

pub(super) use pixels::unpack;

#[allow(unused_unsafe, clippy::unnecessary_cast, reason = "every entry point has the same form")]
mod generated {
    use crate::context::{Argument, CallKind};
    use crate::ffi::current::{EntryPoint, enter};
    use crate::ffi::types::*;
    use crate::gl::constants::{GL_INVALID_INDEX, GL_WAIT_FAILED};

    include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));
}
