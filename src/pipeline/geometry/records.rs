//! Shaded vertices between two stages, and their way into and out of a wave's columns.

use crate::glsl::Slot;
use crate::shader::WAVE_LANES;
use crate::simd::{Column, Floats, Isa, Kernel, Lanes, MAX_LANES};

/// What stands in for a slot, or a component, that a stage does not write.
pub(super) const UNWRITTEN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

/// The outputs of some invocations of a shader, one after the other.
#[derive(Default)]
pub(super) struct Records {
    /// The slots in a record.
    stride: usize,
    count: usize,
    /// There is room for a vector of records after the last.
    values: Vec<[f32; 4]>,
}

impl Records {
    /// Empties it, for records of `stride` slots.
    pub fn reset(&mut self, stride: usize) {
        (self.stride, self.count) = (stride, 0);
    }

    pub fn len(&self) -> usize {
        self.count
    }

    pub fn bytes(&self) -> usize {
        self.values.capacity() * size_of::<[f32; 4]>()
    }

    pub fn stride(&self) -> usize {
        self.stride
    }

    pub fn get(&self, record: u32) -> &[[f32; 4]] {
        &self.values[record as usize * self.stride..][..self.stride]
    }

    /// All the records, and the room after them.
    pub fn with_room(&self) -> &[[f32; 4]] {
        &self.values
    }

    /// The slots of `count` new records, and the room after them.
    pub fn add(&mut self, count: usize) -> &mut [[f32; 4]] {
        let start = self.count * self.stride;
        self.count += count;
        let length = (self.count + MAX_LANES) * self.stride;
        self.values.resize(length.max(self.values.len()), UNWRITTEN);
        &mut self.values[start..]
    }

    /// Adds a record for each of the first `lanes` lanes of a wave's output columns.
    pub fn add_wave<'a>(
        &mut self,
        isa: Isa,
        slots: impl Iterator<Item = &'a Slot>,
        columns: &[Column],
        lanes: usize,
    ) {
        static DEFAULTS: [Column; 2] = [Column::ZERO, Column::splat(1.0_f32.to_bits())];
        let (stride, out) = (self.stride, self.add(lanes));
        for (place, slot) in slots.enumerate() {
            let column = |i: usize| {
                let written = columns.get(4 * place + i).filter(|_| i < slot.components.into());
                written.unwrap_or(&DEFAULTS[i / 3])
            };
            let columns = std::array::from_fn(column);
            isa.run(FromColumns { columns, lanes, out: &mut out[place..], stride });
        }
    }

    /// Copies one slot of the records that `which` names into a lane each of at most four columns.
    pub fn load(
        &self,
        isa: Isa,
        slot: usize,
        which: &[u32; WAVE_LANES],
        lanes: usize,
        columns: &mut [Column],
    ) {
        let (values, stride) = (&self.values[slot..], self.stride);
        isa.run(ToColumns { values, stride, which: Some(which), lanes, columns });
    }
}

/// Transposes every `stride`th of `values` into at most four columns.
pub(super) struct ToColumns<'a> {
    pub values: &'a [[f32; 4]],
    pub stride: usize,
    /// Which of them each lane takes. Without this they are in order, with room for a whole vector.
    pub which: Option<&'a [u32; WAVE_LANES]>,
    pub lanes: usize,
    pub columns: &'a mut [Column],
}

impl Kernel for ToColumns<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Self { values, stride, which, lanes, columns } = self;
        for first in (0..lanes).step_by(S::N) {
            let components = match which {
                None => Floats::load_records(s, &values[first * stride..], stride),
                Some(which) => Floats::from_records(
                    s,
                    #[inline(always)]
                    |lane| &values[which[(first + lane) % WAVE_LANES] as usize * stride],
                ),
            };
            for (column, component) in columns.iter_mut().zip(components) {
                column.set_floats(first, component);
            }
        }
    }
}

/// Transposes four columns into every `stride`th place of `out`, which has room for a whole vector.
struct FromColumns<'a> {
    columns: [&'a Column; 4],
    lanes: usize,
    out: &'a mut [[f32; 4]],
    stride: usize,
}

impl Kernel for FromColumns<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Self { columns: [x, y, z, w], lanes, out, stride } = self;
        for lane in (0..lanes).step_by(S::N) {
            let record =
                [x.floats(s, lane), y.floats(s, lane), z.floats(s, lane), w.floats(s, lane)];
            Floats::store_records_apart(record, &mut out[lane * stride..], stride);
        }
    }
}

/// The input columns of a wave that belong to the slot which starts at column `first`.
pub(super) fn slot_columns(inputs: &mut [Column], first: usize) -> &mut [Column] {
    let end = inputs.len().min(first + 4);
    &mut inputs[first.min(end)..end]
}
