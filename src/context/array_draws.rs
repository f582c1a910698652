//! Drawing from vertex arrays (§2.8).

use std::cell::LazyCell;
use std::ops::Range;
use std::sync::Arc;

use super::arrays::ClientArray;
use super::buffers::Binding;
use super::lists::Op;
use super::meshes::Mesh;
use super::{Context, Dirty, Error, Result};
use crate::diagnosis::Slip;
use crate::gl::constants::*;
use crate::gl::{accept, size};
use crate::pipeline::geometry::{Array, Attribute, Conversion, Draw, Indices, Primitive, Run};

/// The program's memory.
pub(crate) trait Memory {
    /// `None` for a null pointer.
    fn read(&self, address: usize, length: usize) -> Option<&[u8]>;
}

/// The indices of one draw.
#[derive(Clone, Copy)]
pub(crate) struct Elements {
    pub kind: u32,
    pub count: i32,
    /// In the program's memory or, if one is bound, in the buffer for indices.
    pub address: usize,
    /// What is added to each.
    pub base_vertex: i32,
}

type Contents = Option<Arc<Vec<u8>>>;

#[inline]
fn contents_of(binding: &Binding) -> Result<Contents> {
    binding.as_ref().map(|buffer| buffer.lock().contents()).transpose()
}

impl ClientArray {
    /// `contents` are those of its buffer, if it has one. `elements` says how many are drawn, and is
    /// asked only if the array is in the program's memory.
    #[inline]
    fn open<'a>(
        &self,
        attribute: Attribute,
        contents: &'a Contents,
        memory: &'a impl Memory,
        elements: impl FnOnce() -> usize,
    ) -> Option<Array<'a>> {
        let (mut format, divisor) = (self.format, self.divisor);
        let stride = if self.stride == 0 { format.bytes() } else { self.stride as usize };
        let bytes = match contents {
            _ if self.dangling => return None,
            Some(bytes) => bytes.get(self.address..).unwrap_or_default(),
            None => {
                memory.read(self.address, elements().checked_sub(1)? * stride + format.bytes())?
            }
        };
        if attribute.index() >= Attribute::CONVENTIONAL
            && format.conversion == Conversion::Normalized
        {
            format.conversion = Conversion::Symmetric;
        }
        Some(Array { bytes, stride, format, divisor })
    }
}

/// Cuts `0..count` at each position that holds the `restart` index.
fn runs_between(primitive: Primitive, indices: Indices<'_>, count: u32, restart: u32) -> Vec<Run> {
    let cuts = (0..count).filter(|&position| indices.get(position) == restart).chain([count]);
    let mut start = 0;
    cuts.map(|cut| Run { primitive, range: std::mem::replace(&mut start, cut + 1)..cut }).collect()
}

impl Context {
    /// The enabled arrays. Generic array 0, which comes after that of positions, takes its place.
    fn enabled_arrays(&self) -> impl DoubleEndedIterator<Item = (Attribute, &ClientArray)> {
        let arrays = &self.arrays.bound.arrays;
        Attribute::all().map(|it| (it, &arrays[it.index()])).filter(|(_, array)| array.enabled)
    }

    pub fn array_element(&mut self, index: i32, memory: &impl Memory) -> Result {
        let vertex = size(index)?;
        let mut values = [None; Attribute::COUNT];
        for (attribute, array) in self.enabled_arrays() {
            let contents = contents_of(&array.buffer)?;
            let array = array.open(attribute, &contents, memory, || vertex + 1);
            values[attribute.aliased().index()] = array.map(|it| it.value(vertex as u32, 0));
        }
        let wants_position = self.arrays.bound.arrays[Attribute::POSITION.index()].enabled;
        if wants_position && values[Attribute::POSITION.index()].is_none() {
            self.note_slip(Slip::NoPositionArray);
        }
        // The position comes last, since it is what makes the vertex.
        for attribute in Attribute::all().rev() {
            values[attribute.index()]
                .into_iter()
                .for_each(|value| self.attribute(attribute, value));
        }
        Ok(())
    }

    /// `ranges` has the first vertex and the count of each run.
    pub fn draw_arrays(
        &mut self,
        primitive: Primitive,
        ranges: impl Iterator<Item = (i32, i32)>,
        instances: i32,
        memory: &impl Memory,
    ) -> Result {
        let run = |(first, count): (i32, i32)| {
            let first = size(first)? as u32;
            Ok(Run { primitive, range: first..first + size(count)? as u32 })
        };
        let mut runs = ranges.map(run).collect::<Result<Vec<_>>>()?;
        self.draw_from_arrays(primitive, None, &mut runs, instances, memory)
    }

    pub fn draw_elements(
        &mut self,
        primitive: Primitive,
        elements @ Elements { kind, count, address, base_vertex }: Elements,
        instances: i32,
        memory: &impl Memory,
    ) -> Result {
        let width = match kind {
            GL_UNSIGNED_BYTE => 1,
            GL_UNSIGNED_SHORT => 2,
            GL_UNSIGNED_INT => 4,
            _ => return Err(Error::InvalidEnum(kind)),
        };
        let length = size(count)? * width;
        let contents = contents_of(&self.arrays.bound.indices)?;
        // Indices that are not all there draw nothing.
        let bytes = match &contents {
            Some(bytes) => bytes.get(address..).and_then(|rest| rest.get(..length)),
            None => memory.read(address, length),
        }
        .unwrap_or_default();
        if bytes.len() < length && self.is_diagnosed() {
            self.note_missing_indices(elements, width);
        }
        let indices = match width {
            1 => Indices::U8(bytes),
            2 => Indices::U16(bytes.as_chunks().0),
            _ => Indices::U32(bytes.as_chunks().0),
        };
        let (count, indexed) = ((bytes.len() / width) as u32, Some((indices, base_vertex)));
        let runs: &mut [Run] = match self.enabled.has(GL_PRIMITIVE_RESTART) {
            true => &mut runs_between(primitive, indices, count, self.arrays.restart_index),
            false => &mut [Run { primitive, range: 0..count }],
        };
        self.draw_from_arrays(primitive, indexed, runs, instances, memory)
    }

    /// `indexed` has the indices and the base vertex.
    fn draw_from_arrays(
        &mut self,
        primitive: Primitive,
        indexed: Option<(Indices<'_>, i32)>,
        runs: &mut [Run],
        instances: i32,
        memory: &impl Memory,
    ) -> Result {
        let instances = size(instances)? as u32;
        if self.is_core() {
            accept(!primitive.is_removed_from_core(), primitive as u32)?;
            self.check_array_object()?;
        }
        let mut contents = [const { None }; Attribute::COUNT];
        for (attribute, array) in self.enabled_arrays() {
            contents[attribute.index()] = contents_of(&array.buffer)?;
        }
        // Finding the greatest index is a pass over them all, which arrays in buffers can do without.
        let vertices = LazyCell::new(|| {
            let end = |range: Range<u32>| match indexed {
                Some((indices, base)) => {
                    (i64::from(indices.greatest(range)) + i64::from(base) + 1).max(0) as usize
                }
                None => range.end as usize,
            };
            runs.iter()
                .map(|run| run.range.clone())
                .filter(|range| !range.is_empty())
                .map(end)
                .max()
                .unwrap_or(0)
        });
        if self.is_diagnosed() {
            self.note_arrays(*vertices, instances as usize);
        }
        let mut arrays = [None; Attribute::COUNT];
        for (attribute, array) in self.enabled_arrays() {
            let elements = || match array.divisor {
                0 => *vertices,
                divisor => instances.div_ceil(divisor) as usize,
            };
            arrays[attribute.aliased().index()] =
                array.open(attribute, &contents[attribute.index()], memory, elements);
        }
        // A run stops where its buffer of positions does, however many vertices it asks for. Only a
        // shader can do without positions.
        let available = match &arrays[Attribute::POSITION.index()] {
            None if !self.has_vertex_shader() => {
                if self.current_program_name() == 0 && !self.is_core() {
                    self.note_slip(Slip::NoPositionArray);
                }
                0
            }
            Some(positions) if indexed.is_none() && positions.divisor == 0 => {
                positions.bytes.len().div_ceil(positions.stride).min(u32::MAX as usize) as u32
            }
            _ => u32::MAX,
        };
        for Run { range, .. } in runs.iter_mut() {
            *range = range.start.min(available)..range.end.min(available);
        }
        let (indices, base_vertex) = (indexed.map(|it| it.0), indexed.map_or(0, |it| it.1));
        self.draw(&Draw { base_vertex, instances, ..Draw::new(arrays, indices, runs) })
    }

    fn has_vertex_shader(&self) -> bool {
        self.current_stages()
            .is_some_and(|it| it.linked.stage(crate::glsl::Stage::Vertex).is_some())
    }

    pub fn is_compiling_list(&self) -> bool {
        self.lists.recording.is_some()
    }

    pub fn draw(&mut self, draw: &Draw<'_>) -> Result {
        if self.lists.recording.is_none() {
            return self.run_draw(draw);
        }
        // With no positions it draws nothing, but is still an error inside `glBegin`.
        let Some(mesh) = Mesh::of_arrays(draw) else { return self.store(Dirty::empty(), |_| {}) };
        self.record_and_run(Op::Mesh(Box::new(mesh)), |gl| gl.run_draw(draw))
    }

    pub(super) fn run_draw(&mut self, draw: &Draw<'_>) -> Result {
        self.prepare_to_draw(draw.runs.first().map_or(Primitive::Points, |run| run.primitive))?;
        self.renderer.draw(draw, &self.current)?;
        self.finish_draw();
        Ok(())
    }
}
