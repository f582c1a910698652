//! The mistakes of programs that use shaders: one that did not build, and inputs that were never given.
//!
//! A uniform of zero, or an attribute with no array, is often meant. So those are told only as the
//! cause of a frame that shows nothing, or where the program asked for a name much like the uniform's.

use std::backtrace::Backtrace;
use std::collections::BTreeSet;

use super::record::{Frame, Record};
use super::source::location;
use crate::glsl::{Program, UniformStorage, ValueType};

/// A program that builds shaders for ever must not fill the memory with its faults.
const MOST: usize = 16;

/// What a context's run has shown of its shaders.
#[derive(Default)]
pub(crate) struct ShaderRecord {
    /// The info log of each compile or link that failed, and who asked for it.
    failures: Vec<(String, Backtrace)>,
    /// The names that `glGetUniformLocation` did not find.
    unknown_uniforms: BTreeSet<String>,
}

/// What the draws of one frame have left a program without.
#[derive(Default)]
pub(crate) struct MissingInputs {
    /// The uniforms that are all zeros, each with whether it is a matrix.
    zero_uniforms: BTreeSet<(String, bool)>,
    /// The attributes that have no enabled array, by location.
    pub attributes: BTreeSet<(usize, String)>,
    /// The samplers whose texture is incomplete: the name, the unit and why.
    pub samplers: BTreeSet<(String, u32, &'static str)>,
    /// Whether a draw of the core profile had no program at all.
    pub program: bool,
}

impl ShaderRecord {
    pub fn note_failure(&mut self, log: &str) {
        if self.failures.len() < MOST {
            self.failures.push((log.into(), Backtrace::force_capture()));
        }
    }

    pub fn note_unknown_uniform(&mut self, name: &str) {
        if self.unknown_uniforms.len() < MOST * MOST {
            self.unknown_uniforms.insert(name.into());
        }
    }

    pub(super) fn has_failures(&self) -> bool {
        !self.failures.is_empty()
    }
}

impl MissingInputs {
    /// Takes in the default uniform block of a draw.
    pub fn note_uniforms(&mut self, program: &Program, words: &[u32]) {
        for uniform in &program.uniforms {
            if let (UniformStorage::Words { offset, .. }, ValueType::Numeric(ty)) =
                (uniform.storage, uniform.ty)
                && words[offset..][..uniform.size * ty.components()].iter().all(|&word| word == 0)
            {
                self.zero_uniforms.insert((uniform.name.clone(), ty.columns > 1));
            }
        }
    }
}

/// The first build that failed, if the run went wrong after it. Later failures mostly follow from it,
/// and a program that draws well has only been trying what the driver takes.
pub(super) fn failed_build(record: &Record, frame: &Frame) -> Option<String> {
    let (log, caller) = record.shaders.failures.first()?;
    (!frame.shows_something() || !record.refusals.is_empty()).then(|| {
        let (place, log) = (location(caller), log.trim_end().replace('\n', "\n    "));
        format!(
            "a shader failed to compile or link{place}, so its program cannot be used. Check \
             GL_COMPILE_STATUS and GL_LINK_STATUS, and print the info log, which says:\n    {log}"
        )
    })
}

pub(super) fn missing_inputs(record: &Record, frame: &Frame) -> Vec<String> {
    let (missing, mut found) = (&frame.missing_inputs, Vec::new());
    for (name, _) in &missing.zero_uniforms {
        if let Some(asked) =
            record.shaders.unknown_uniforms.iter().find(|it| is_misspelling(it, name))
        {
            found.push(format!(
                "glGetUniformLocation was asked for `{asked}`, which the program lacks, and `{name}` \
                 is still 0. Spell the two alike."
            ));
        }
    }
    if frame.shows_something() || !found.is_empty() {
        return found;
    }
    if missing.program {
        found.push(
            "the core profile has no fixed pipeline, and no program is in use. Call glUseProgram."
                .into(),
        );
    }
    if frame.drawn() == 0 {
        let matrices = missing.zero_uniforms.iter().filter(|(_, is_matrix)| *is_matrix);
        found.extend(matrices.map(|(name, _)| {
            format!(
                "the matrix `{name}` is all zeros, as a uniform is until it is set. Call \
                 glUniformMatrix for it, after glUseProgram."
            )
        }));
        found.extend(missing.attributes.iter().map(|(location, name)| {
            format!(
                "the attribute `{name}` has no array, so it is the same at every vertex. Call \
                 glEnableVertexAttribArray({location}) while the vertex array object is bound."
            )
        }));
    } else {
        found.extend(missing.samplers.iter().map(|(name, unit, why)| {
            format!("the sampler `{name}` reads black, since the texture on unit {unit} is incomplete: {why}.")
        }));
    }
    found
}

/// A few such fragments, along an edge, are common in programs that look right.
pub(super) fn not_numbers(frame: &Frame) -> Option<String> {
    let count: u64 = frame.tallies.values().map(|tally| tally.fates.not_numbers()).sum();
    (4 * count > frame.drawn()).then(|| {
        format!(
            "the fragment shader gave {count} of {} fragments a colour that is NaN, not a number. \
             Look for 0 / 0, normalize of a vector of zeros, or sqrt or pow of a negative number.",
            frame.drawn()
        )
    })
}

/// Whether two names differ only in case, in one letter, or in the order of two neighbours. Digits do
/// not count as letters: `light1` and `light2` are both meant.
fn is_misspelling(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|name| name.trim_end_matches("[0]").to_ascii_lowercase().into_bytes());
    let start = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[start..], &b[start..]);
    let end = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[..a.len() - end], &b[..b.len() - end]);
    let is_close = a.len().max(b.len()) <= 1 || a.len() == 2 && a.iter().rev().eq(b);
    is_close && start + end >= 2 && !a.iter().chain(b).any(u8::is_ascii_digit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_near_names_are_misspellings() {
        let near =
            [("tnit", "tint"), ("Model", "model"), ("color", "colour"), ("bone", "bones[0]")];
        assert!(near.iter().all(|(a, b)| is_misspelling(a, b)));
        let apart = [("light1", "light2"), ("kd", "ks"), ("view", "model")];
        assert!(!apart.iter().any(|(a, b)| is_misspelling(a, b)));
    }
}
