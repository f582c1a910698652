//! The vertices that the invocations of a geometry shader emit.

use crate::simd::{Column, WAVE_LANES};

/// The vertices of one invocation.
#[derive(Clone, Copy)]
pub(crate) struct Emitted<'a> {
    /// For each vertex, a word for each output column, padded with zeros to a multiple of four.
    pub words: &'a [u32],
    /// For each vertex, whether it is the last of its strip. The last of all always is.
    pub ends_strip: &'a [bool],
}

/// A list for each lane, with room for as many vertices as it may emit.
#[derive(Default)]
pub(super) struct VertexLists {
    max_vertices: usize,
    /// How many records a vertex has.
    slots: usize,
    /// How many vertices each lane in use has emitted.
    counts: Vec<usize>,
    /// By lane, then vertex, then slot.
    records: Vec<[u32; 4]>,
    /// By lane, then vertex.
    ends_strip: Vec<bool>,
}

impl VertexLists {
    /// Makes empty lists for `lanes` invocations that have so many `outputs`.
    pub fn reset(&mut self, lanes: usize, outputs: usize, max_vertices: usize) {
        (self.max_vertices, self.slots) = (max_vertices, outputs.div_ceil(4));
        self.counts.clear();
        self.counts.resize(lanes, 0);
        let vertices = lanes * max_vertices;
        self.records.resize(self.records.len().max(vertices * self.slots), [0; 4]);
        self.ends_strip.resize(self.ends_strip.len().max(vertices), false);
    }

    pub fn of(&self, lane: usize) -> Emitted<'_> {
        let Some(&count) = self.counts.get(lane) else {
            return Emitted { words: &[], ends_strip: &[] };
        };
        let first = lane * self.max_vertices;
        let records = &self.records[first * self.slots..][..count * self.slots];
        Emitted { words: records.as_flattened(), ends_strip: &self.ends_strip[first..][..count] }
    }

    /// Appends `outputs` to the list of each `active` lane that has room.
    pub fn emit(&mut self, outputs: &[Column], active: &Column) {
        let (mut lanes, mut vertices, mut taken) = ([0; WAVE_LANES], [0; WAVE_LANES], 0);
        for (lane, (count, &active)) in self.counts.iter_mut().zip(active.iter()).enumerate() {
            if active != 0 && *count < self.max_vertices {
                let vertex = lane * self.max_vertices + *count;
                (lanes[taken], vertices[taken], self.ends_strip[vertex]) = (lane, vertex, false);
                *count += 1;
                taken += 1;
            }
        }
        for (slot, columns) in outputs.chunks(4).enumerate() {
            let columns = [0, 1, 2, 3].map(|i| columns.get(i).unwrap_or(&Column::ZERO));
            for (&lane, &vertex) in lanes[..taken].iter().zip(&vertices) {
                self.records[vertex * self.slots + slot] = columns.map(|c| c[lane % WAVE_LANES]);
            }
        }
    }

    /// Ends the strip of each `active` lane.
    pub fn end_primitive(&mut self, active: &Column) {
        for (lane, (&count, &active)) in self.counts.iter().zip(active.iter()).enumerate() {
            if active != 0 && count > 0 {
                self.ends_strip[lane * self.max_vertices + count - 1] = true;
            }
        }
    }
}
