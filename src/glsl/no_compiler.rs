//! What stands for the compiler in a build without the feature `glsl`.

use std::sync::Arc;

use super::{LinkOptions, Outcome, Profile, Program, Stage};

/// There are none.
#[derive(Debug)]
pub enum Shader {}

pub fn compile(_: Stage, _: &[u8], _: Profile) -> Outcome<Arc<Shader>> {
    refusal()
}

pub fn link(_: &[Arc<Shader>], _: &LinkOptions, _: Profile) -> Outcome<Program> {
    refusal()
}

fn refusal<T>() -> Outcome<T> {
    Outcome {
        product: None,
        log: "error: this ferrogl was built without the feature `glsl`\n".into(),
    }
}
