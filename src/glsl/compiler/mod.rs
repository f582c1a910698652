//! The compiler and the linker.
//!
//! | Step | Module | What it makes |
//! |---|---|---|
//! | Compile | `syntax` | Tokens, and from them a syntax tree |
//! | | `check` | A [`Shader`]: variables and typed trees, with `builtins` resolved |
//! | Link | `link` | A unit for each stage, with a home for every input, output and uniform |
//! | | `lower` | Each unit's IR, scalar and with every call inlined |
//!
//! No IR is made until link time, when the sizes of arrays, the bodies of functions and the live
//! outputs are all known. Each step takes time in proportion to its input, and `limits` bounds the
//! two that can multiply it, macros and inlining. Section numbers are those of GLSL 3.30 unless
//! said.

mod builtins;
mod check;
mod language;
mod link;
mod log;
mod lower;
mod shader;
mod source;
mod syntax;
#[cfg(test)]
mod tests;
mod tree;
mod types;

use std::sync::Arc;

pub use shader::Shader;

use self::log::{Log, Result, ensure};
use self::source::{Numbering, Source};
use super::limits::MAX_SOURCE_SIZE;
use super::{LinkOptions, Outcome, Profile, Program, Stage};
use crate::simd::StandardFloatMode;

/// Compiles the strings of `glShaderSource`, joined. They need not be UTF-8.
pub fn compile(stage: Stage, text: &[u8], profile: Profile) -> Outcome<Arc<Shader>> {
    // Constants are folded by the CPU, whose rounding and traps the program may have changed.
    let _mode = StandardFloatMode::enter();
    let source = Source::new(if text.len() <= MAX_SOURCE_SIZE { text } else { &[] });
    let (mut numbering, mut log) = (Numbering::default(), Log::default());
    let mut translate = || -> Result<Shader> {
        ensure!(text.len() <= MAX_SOURCE_SIZE, "the source is over {MAX_SOURCE_SIZE} bytes");
        let preprocessed = syntax::preprocess(&source, stage, profile, &mut numbering, &mut log)?;

        Ok(check::check(&syntax::parse(&preprocessed)?, stage, preprocessed.language, &mut log))
    };
    let shader = translate();
    let shader = log.report(shader).filter(|_| !log.has_errors());
    let log = log.render(Some((&source, &numbering)));
    Outcome { product: shader.map(|it| Arc::new(Shader { source, numbering, ..it })), log }
}

/// Links compiled shaders, any number for each stage.
pub fn link(shaders: &[Arc<Shader>], options: &LinkOptions, profile: Profile) -> Outcome<Program> {
    let (_mode, mut log) = (StandardFloatMode::enter(), Log::default());
    let program = link::link(shaders, options, profile, &mut log);
    Outcome { product: log.report(program), log: log.render(None) }
}
