//! A thread's storage for running shaders.

use crate::simd::{Column, WAVE_LANES};

/// The columns that an [`Executable`](super::Executable) works on, and what its last run left.
///
/// One wave can serve any executables in turn, but their inputs and outputs then overlap.
#[derive(Default)]
pub(crate) struct Wave {
    /// The inputs, the outputs, and then the executable's own.
    pub(super) columns: Vec<Column>,
    pub(super) layout: Layout,
    /// For each lane, once a geometry shader has run.
    pub(super) emitted: Vec<Emitted>,
    pub(super) overran: bool,
}

/// Where an executable keeps what among a wave's columns.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Layout {
    pub inputs: usize,
    pub outputs: usize,
    /// The column that is true for the discarded lanes, if any can be.
    pub discarded: Option<usize>,
    pub columns: usize,
}

/// The vertices that one invocation of a geometry shader emitted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Emitted {
    /// For each vertex, a word for each output column, padded with zeros to a multiple of four.
    pub words: Vec<u32>,
    /// For each vertex, whether it is the last of its strip. The last of all always is.
    pub ends_strip: Vec<bool>,
}

impl Wave {
    /// The input columns of the executable that this was last prepared for. A run leaves them as
    /// they are.
    #[inline]
    pub fn inputs(&mut self) -> &mut [Column] {
        &mut self.columns[..self.layout.inputs]
    }

    /// The output columns of the last run.
    #[inline]
    pub fn outputs(&self) -> &[Column] {
        &self.columns[self.layout.inputs..][..self.layout.outputs]
    }

    /// The output columns of the last run, to be changed in place.
    #[inline]
    pub fn outputs_mut(&mut self) -> &mut [Column] {
        &mut self.columns[self.layout.inputs..][..self.layout.outputs]
    }

    /// !0 in the lanes that the last run discarded, and 0 in the others. It is `None` if the shader
    /// cannot discard.
    #[inline]
    pub fn discarded(&self) -> Option<&Column> {
        self.layout.discarded.map(|column| &self.columns[column])
    }

    /// What a lane emitted in the last run.
    pub fn emitted(&self, lane: usize) -> &Emitted {
        static NOTHING: Emitted = Emitted { words: Vec::new(), ends_strip: Vec::new() };
        self.emitted.get(lane).unwrap_or(&NOTHING)
    }

    /// Whether a loop of the last run was stopped at [`MAX_ITERATIONS`](super::MAX_ITERATIONS).
    pub fn overran(&self) -> bool {
        self.overran
    }

    /// Appends the outputs to the lists of the `active` lanes that have room.
    pub(super) fn emit(&mut self, active: &[u32], max_vertices: usize) {
        let outputs = &self.columns[self.layout.inputs..][..self.layout.outputs];
        self.emitted.resize_with(WAVE_LANES, Emitted::default);
        for (lane, (list, &active)) in self.emitted.iter_mut().zip(active).enumerate() {
            if active != 0 && list.ends_strip.len() < max_vertices {
                list.words.extend(outputs.iter().map(|column| column[lane % WAVE_LANES]));
                list.words.resize(list.words.len().next_multiple_of(4), 0);
                list.ends_strip.push(false);
            }
        }
    }

    pub(super) fn end_primitive(&mut self, active: &[u32]) {
        for (list, &active) in self.emitted.iter_mut().zip(active) {
            if let Some(last) = list.ends_strip.last_mut() {
                *last |= active != 0;
            }
        }
    }
}
