//! Shader and program objects (§2.11).
//!
//! The two kinds have one space of names, and an object that is deleted keeps its name for as long
//! as it is attached or in use. So they live in one table and refer to each other by name, unlike
//! the other objects, which outlive their names. The table is unlocked for a compile or a link.

mod current;
mod introspection;
mod linking;
mod shaders;
mod state_uniforms;
mod table;
mod type_names;
mod uniforms;

pub(super) use current::CurrentProgram;
pub(crate) use introspection::ActiveVariable;
pub(super) use table::{InUse, Programs};
pub(crate) use uniforms::UniformValues;
