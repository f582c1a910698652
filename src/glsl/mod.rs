//! GLSL, from source text to a linked program.

mod interface;
pub mod limits;
mod program;
mod value_type;

use std::sync::Arc;

pub use interface::*;
pub use program::*;
pub use value_type::*;

/// A shader that has been checked, and is ready to link.
#[derive(Debug)]
pub struct Shader {
    pub stage: Stage,
}

/// What compiling or linking gave.
#[derive(Debug)]
pub struct Outcome<T> {
    /// Absent after an error.
    pub product: Option<T>,
    /// The info log: errors and warnings. It is empty if there are none.
    pub log: String,
}

/// The context's profile. Only a compatibility context has the fixed pipeline's built-ins past GLSL 1.30.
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
    /// From `glBindFragDataLocation` and `glBindFragDataLocationIndexed`. Of two for one name, the later counts.
    pub outputs: Vec<Binding>,
    /// From `glTransformFeedbackVaryings`.
    pub feedback_varyings: Vec<String>,
    pub separate_feedback: bool,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub name: String,
    pub location: usize,
    /// The source of blending that a fragment output feeds. It is 0 for an attribute.
    pub index: usize,
}

/// Compiles the strings of `glShaderSource`, joined. They need not be UTF-8.
pub fn compile(stage: Stage, _source: &[u8], _profile: Profile) -> Outcome<Arc<Shader>> {
    Outcome { product: None, log: format!("error: {} shaders are not supported\n", stage.name()) }
}

/// Links compiled shaders, any number for each stage.
pub fn link(
    _shaders: &[Arc<Shader>],
    _options: &LinkOptions,
    _profile: Profile,
) -> Outcome<Program> {
    Outcome { product: None, log: "error: programs are not supported\n".into() }
}
