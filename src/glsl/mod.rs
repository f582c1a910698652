//! GLSL, from source text to a linked program. It knows nothing of the pipeline or the context.
//!
//! The files here describe what comes out, and `compiler` makes it. Without the feature `glsl` a
//! stand-in takes the compiler's place and refuses every shader, so that no other module needs to
//! know.

#![cfg_attr(not(feature = "glsl"), allow(dead_code, reason = "nothing makes a program"))]

#[cfg_attr(not(feature = "glsl"), path = "no_compiler.rs")]
mod compiler;
mod interface;
pub mod limits;
mod program;
mod trace;
mod value_type;

pub use compiler::{Shader, compile, link};
pub use interface::*;
pub use program::*;
pub use trace::*;
pub use value_type::*;

use crate::config::View;

/// What compiling or linking gave.
#[derive(Debug)]
pub struct Outcome<T> {
    /// Absent after an error.
    pub product: Option<T>,
    /// The info log: errors and warnings. It is empty if there are none.
    pub log: String,
}

/// The context's profile. Only a compatibility context has the fixed pipeline's built-ins past GLSL
/// 1.30.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Core,
    Compatibility,
}

/// What the program object has been told since it was made.
#[derive(Clone, Debug, Default)]
pub struct LinkOptions {
    /// From `glBindAttribLocation`. Of two for one name, the later counts.
    pub attributes: Vec<Binding>,
    /// From `glBindFragDataLocation` and `glBindFragDataLocationIndexed`. Of two for one name, the
    /// later counts.
    pub outputs: Vec<Binding>,
    /// From `glTransformFeedbackVaryings`.
    pub feedback_varyings: Vec<String>,
    pub separate_feedback: bool,
    /// Whether the vertex and the fragment stage get a [`Trace`].
    pub traced: bool,
    /// What the fragment stage is to show in place of its colours.
    pub view: Option<View>,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub name: String,
    pub location: usize,
    /// The source of blending that a fragment output feeds. It is 0 for an attribute.
    pub index: usize,
}
