//! A thread's storage for running shaders.

use super::emitted::{Emitted, VertexLists};
use crate::simd::Column;

/// The columns that an [`Executable`](super::Executable) works on, and what its last run left.
///
/// One wave can serve any executables in turn, but their inputs and outputs then overlap.
#[derive(Default)]
pub(crate) struct Wave {
    /// The inputs, the outputs, and then the executable's own.
    pub(super) columns: Vec<Column>,
    pub(super) layout: Layout,
    emitted: VertexLists,
    overran: bool,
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

impl Wave {
    /// The input columns of the executable that this was last prepared for. A run leaves them as
    /// they are.
    #[inline]
    pub fn inputs(&mut self) -> &mut [Column] {
        &mut self.columns[..self.layout.inputs]
    }

    /// The input columns of the last run.
    pub fn last_inputs(&self) -> &[Column] {
        &self.columns[..self.layout.inputs]
    }

    /// The output columns of the last run.
    #[inline]
    pub fn outputs(&self) -> &[Column] {
        &self.columns[self.layout.inputs..][..self.layout.outputs]
    }

    /// !0 in the lanes that the last run discarded, and 0 in the others. It is `None` if the shader
    /// cannot discard.
    #[inline]
    pub fn discarded(&self) -> Option<&Column> {
        self.layout.discarded.map(|column| &self.columns[column as usize])
    }

    /// What a lane emitted in the last run.
    #[inline]
    pub fn emitted(&self, lane: usize) -> Emitted<'_> {
        self.emitted.of(lane)
    }

    /// Whether a loop of the last run was stopped at [`MAX_ITERATIONS`](super::MAX_ITERATIONS).
    pub fn overran(&self) -> bool {
        self.overran
    }

    /// Readies the first `lanes` for a run, in which each may emit `max_vertices`.
    pub(super) fn begin(&mut self, lanes: usize, max_vertices: usize) {
        if self.layout.has_loops {
            let (used, unused) = self.columns[self.layout.in_use() as usize].split_at_mut(lanes);
            used.fill(!0);
            unused.fill(0);
        }
        let emitting = if max_vertices > 0 { lanes } else { 0 };
        self.emitted.reset(emitting, self.layout.outputs, max_vertices);
    }

    pub(super) fn end(&mut self, lanes: usize) {
        self.overran = self.layout.overran.is_some_and(|n| self.columns[n as usize].any(lanes));
        self.emitted.end_primitive(&const { Column::splat(!0) });
    }

    /// Emits a vertex in each lane where the column `active` is true.
    pub(super) fn emit(&mut self, active: u32) {
        let outputs = &self.columns[self.layout.inputs..][..self.layout.outputs];
        self.emitted.emit(outputs, &self.columns[active as usize]);
    }

    /// Ends the strip of each lane where the column `active` is true.
    pub(super) fn end_primitive(&mut self, active: u32) {
        self.emitted.end_primitive(&self.columns[active as usize]);
    }
}
