//! What a running shader asks of the texture units.

use super::ir::{Lookup, TextureArguments};
use crate::simd::Column;

/// One texture operation for a whole wave.
#[derive(Clone, Copy)]
pub(crate) struct TextureRequest<'a> {
    /// The index of the sampler among the linked program's.
    pub sampler: usize,
    pub lookup: Lookup,
    /// Any bits may be in any lane, and no result may depend on which NaN an argument is.
    pub arguments: TextureArguments<&'a Column>,
    /// Which of the four results are used. The others may be left with any bits.
    pub wanted: [bool; 4],
    /// The lanes below this are in use, and the rest of their last quad.
    pub lanes: usize,
    /// In control flow, the lanes that made the request. A quad that has none of them may be left
    /// with any bits.
    pub active: Option<&'a Column>,
}

/// The textures of a draw.
pub(crate) trait Textures {
    /// Gives red, green, blue and alpha, or the dimensions. A shadow lookup gives all four, too.
    fn sample(&self, request: &TextureRequest<'_>, results: &mut [Column; 4]);
}
