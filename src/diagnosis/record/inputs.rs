//! What a draw reads besides its state: a program's uniforms, textures and arrays.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use crate::diagnosis::sites::Site;
use crate::glsl::{Program, Scalar, Uniform, UniformStorage, ValueType};
use crate::pipeline::texture::Texture;

/// A program with the values that one draw gave it.
pub(crate) struct ProgramInputs {
    pub name: u32,
    pub linked: Arc<Program>,
    /// The default uniform block.
    pub words: Vec<u32>,
    /// The bytes of each named block.
    pub blocks: Vec<Vec<u8>>,
}

impl ProgramInputs {
    pub(super) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.linked, &other.linked)
            && (&self.words, &self.blocks) == (&other.words, &other.blocks)
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.words[..]) + self.blocks.iter().map(Vec::len).sum::<usize>()
    }

    /// The words of all of a uniform's elements, column by column. Built-in ones have none.
    pub(in crate::diagnosis) fn value(&self, uniform: &Uniform) -> Vec<u32> {
        let count = uniform.size * uniform.ty.words();
        match (uniform.storage, uniform.ty) {
            (UniformStorage::Words { offset, .. }, _) => self.words[offset..][..count].into(),
            (UniformStorage::Block(member), ValueType::Numeric(ty)) => {
                let word = |nth: usize| {
                    let (element, within) = (nth / ty.components(), nth % ty.components());
                    let (column, row) =
                        (within / usize::from(ty.rows), within % usize::from(ty.rows));
                    let (major, minor) =
                        if member.row_major { (row, column) } else { (column, row) };
                    let start = element * member.array_stride + major * member.matrix_stride;
                    let bytes =
                        self.blocks[member.block].get(member.offset + start + 4 * minor..)?;
                    bytes.first_chunk().copied().map(u32::from_le_bytes)
                };
                (0..count).map(|nth| word(nth).unwrap_or(0)).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// A value of GLSL as its constructor would take it. A scalar stands alone.
pub(in crate::diagnosis) fn shown_words(scalar: Scalar, words: &[u32]) -> String {
    let show = |&word: &u32| match scalar {
        // Six digits hide the noise of rounding.
        Scalar::Float => match format!("{:.5e}", f32::from_bits(word)).parse::<f32>() {
            Ok(rounded) if (1e-4..1e7).contains(&rounded.abs()) || rounded == 0.0 => {
                (rounded + 0.0).to_string()
            }
            rounded => format!("{:e}", rounded.unwrap_or(f32::NAN)),
        },
        Scalar::Int => (word as i32).to_string(),
        Scalar::Uint => word.to_string(),
        Scalar::Bool => (word != 0).to_string(),
    };
    let list = words.iter().map(show).collect::<Vec<_>>().join(", ");
    if words.len() == 1 { list } else { format!("({list})") }
}

/// A texture that a draw has enabled, or that a sampler of its program names.
#[derive(Clone)]
pub(crate) struct TextureUse {
    /// Empty for the fixed pipeline.
    pub sampler: String,
    pub unit: usize,
    /// The name of the texture object.
    pub name: u32,
    pub has_images: bool,
    /// Why it is incomplete, if it is.
    pub fault: Option<&'static str>,
    /// `None` also when the frame has no more room for images.
    pub texture: Option<Arc<Texture>>,
}

/// What is wrong with one of a draw's arrays.
pub(crate) struct ArrayFault {
    /// Such as "the attribute `normal`".
    pub array: String,
    pub problem: ArrayProblem,
}

#[derive(Clone, Copy)]
pub(crate) enum ArrayProblem {
    /// A shader reads the attribute at this location, and it has neither an array nor a value.
    Disabled { location: usize, has_pointer: bool },
    /// It is enabled, and points nowhere.
    NoPointer,
    /// The draw needs more elements than the bytes of its buffer hold.
    Short { bytes: usize, holds: usize, needs: usize },
    /// `glDrawElements` has neither a buffer of indices nor a pointer.
    NoIndices,
}

pub(in crate::diagnosis) struct FailedBuild {
    pub log: String,
    pub site: Site,
    /// Whether the program has asked for a status or a log since.
    pub is_checked: bool,
}

/// What a context's run has shown of its shaders.
#[derive(Default)]
pub(crate) struct ShaderRecord {
    /// The first compile or link that failed. Later failures mostly follow from it.
    pub(in crate::diagnosis) failure: Option<FailedBuild>,
    /// What `glGetUniformLocation` did not find, by the program's name and the uniform's.
    pub(in crate::diagnosis) unknown_uniforms: BTreeMap<(u32, String), Site>,
    /// The program's name and the location, of each uniform that has been set.
    set_uniforms: HashSet<(u32, i32)>,
    /// The program's name and the location, of each that `glGetUniformLocation` has found.
    found_uniforms: HashSet<(u32, i32)>,
}

impl ShaderRecord {
    /// A program that builds shaders for ever must not fill the memory with their uniforms.
    const MOST: usize = 1 << 16;

    pub fn note_failure(&mut self, log: &str) {
        let failure = || FailedBuild { log: log.into(), site: Site::here(), is_checked: false };
        self.failure.get_or_insert_with(failure);
    }

    /// Takes in an answer of `glGetUniformLocation`.
    pub fn note_location(&mut self, program: u32, name: &str, location: i32) {
        match location {
            _ if self.unknown_uniforms.len() + self.found_uniforms.len() >= Self::MOST => {}
            0.. => _ = self.found_uniforms.insert((program, location)),
            _ => _ = self.unknown_uniforms.entry((program, name.into())).or_insert_with(Site::here),
        }
    }

    /// Whether the program has asked where a uniform is, and so meant to set it.
    pub(in crate::diagnosis) fn was_sought(&self, program: u32, uniform: &Uniform) -> bool {
        let UniformStorage::Words { location, .. } = uniform.storage else { return false };
        self.found_uniforms.contains(&(program, location as i32))
    }

    pub fn note_uniform(&mut self, program: u32, location: i32) {
        if self.set_uniforms.len() < Self::MOST {
            self.set_uniforms.insert((program, location));
        }
    }

    /// The uniforms of a draw's default block that are 0 because no call has set them.
    pub(in crate::diagnosis) fn never_set<'a>(
        &'a self,
        inputs: &'a ProgramInputs,
    ) -> impl Iterator<Item = &'a Uniform> {
        inputs.linked.uniforms.iter().filter(move |uniform| {
            let UniformStorage::Words { location, .. } = uniform.storage else { return false };
            let is_set = |location| self.set_uniforms.contains(&(inputs.name, location as i32));
            self.set_uniforms.len() < Self::MOST
                && !(location..location + uniform.size).any(is_set)
                && inputs.value(uniform).iter().all(|&word| word == 0)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_are_short() {
        let words = [0.1 + 0.2, -0.0, 1e-9, f32::NAN, f32::INFINITY].map(f32::to_bits);
        assert_eq!(shown_words(Scalar::Float, &words), "(0.3, 0, 1e-9, NaN, inf)");
        assert_eq!(shown_words(Scalar::Int, &[!0]), "-1");
    }
}
