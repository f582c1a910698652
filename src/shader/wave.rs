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
    /// The column that a run leaves true for the discarded lanes, if there can be any.
    pub discarded: Option<u32>,
    /// The column that a run leaves true for the lanes whose loops were cut short.
    pub overran: Option<u32>,
    pub has_loops: bool,
    pub columns: u32,
}

impl Layout {
    pub fn new(inputs: u32, outputs: u32) -> Self {
        let columns = inputs + outputs + 1;
        Self { inputs: inputs as usize, outputs: outputs as usize, columns, ..Self::default() }
    }

    /// The column that is true for the lanes in use, in a program that has loops.
    pub fn in_use(&self) -> u32 {
        (self.inputs + self.outputs) as u32
    }

    /// The first of `count` more columns.
    pub fn allocate(&mut self, count: u32) -> u32 {
        self.columns += count;
        self.columns - count
    }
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
        self.layout.discarded.map(|column| &self.columns[column as usize])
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

    /// Readies the first `lanes` for a run, which `emits` vertices or does not.
    pub(super) fn begin(&mut self, lanes: usize, emits: bool) {
        if self.layout.has_loops {
            let (used, unused) = self.columns[self.layout.in_use() as usize].split_at_mut(lanes);
            used.fill(!0);
            unused.fill(0);
        }
        self.emitted.resize_with(if emits { WAVE_LANES } else { 0 }, Emitted::default);
        for list in self.emitted.iter_mut().take(lanes) {
            list.words.clear();
            list.ends_strip.clear();
        }
    }

    pub(super) fn end(&mut self, lanes: usize) {
        self.overran = self.layout.overran.is_some_and(|n| self.columns[n as usize].any(lanes));
        for list in self.emitted.iter_mut().take(lanes) {
            list.ends_strip.last_mut().into_iter().for_each(|last| *last = true);
        }
    }

    /// Appends the outputs to the list of each lane that the column `active` has, if there is room.
    pub(super) fn emit(&mut self, active: u32, lanes: usize, max_vertices: usize) {
        let outputs = &self.columns[self.layout.inputs..][..self.layout.outputs];
        let active = &self.columns[active as usize][..lanes];
        for (lane, (list, &active)) in self.emitted.iter_mut().zip(active).enumerate() {
            if active != 0 && list.ends_strip.len() < max_vertices {
                list.words.extend(outputs.iter().map(|column| column[lane % WAVE_LANES]));
                list.words.resize(list.words.len().next_multiple_of(4), 0);
                list.ends_strip.push(false);
            }
        }
    }

    /// Ends the strip of each lane that the column `active` has.
    pub(super) fn end_primitive(&mut self, active: u32, lanes: usize) {
        for (list, &active) in self.emitted.iter_mut().zip(&self.columns[active as usize][..lanes])
        {
            if let Some(last) = list.ends_strip.last_mut() {
                *last |= active != 0;
            }
        }
    }
}
