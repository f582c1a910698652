//! Drawing from vertex arrays (§2.8).

use std::cell::LazyCell;
use std::sync::Arc;

use super::arrays::ClientArray;
use super::buffers::Binding;
use super::lists::Op;
use super::meshes::Mesh;
use super::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::gl::size;
use crate::pipeline::geometry::{Array, Attribute, Draw, Indices, Primitive, Run};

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
}

type Contents = Option<Arc<Vec<u8>>>;

#[inline]
fn contents_of(binding: &Binding) -> Result<Contents> {
    binding.as_ref().map(|buffer| buffer.lock().contents()).transpose()
}

impl ClientArray {
    /// Those of its buffer, if it is enabled and has one.
    fn contents(&self) -> Result<Contents> {
        if self.enabled { contents_of(&self.buffer) } else { Ok(None) }
    }

    /// `vertices` is asked for only if the array is in the program's memory.
    #[inline]
    fn open<'a>(
        &self,
        contents: &'a Contents,
        memory: &'a impl Memory,
        vertices: impl FnOnce() -> usize,
    ) -> Option<Array<'a>> {
        let element = self.format.bytes();
        let stride = if self.stride == 0 { element } else { self.stride as usize };
        let bytes = match contents {
            _ if !self.enabled || self.dangling => return None,
            Some(bytes) => bytes.get(self.address..).unwrap_or_default(),
            None => memory.read(self.address, vertices().checked_sub(1)? * stride + element)?,
        };
        Some(Array { bytes, stride, format: self.format, divisor: 0 })
    }
}

impl Context {
    pub fn array_element(&mut self, index: i32, memory: &impl Memory) -> Result {
        let vertex = size(index)?;
        for attribute in Attribute::all().rev() {
            let array = &self.arrays.bound.arrays[attribute.index()];
            if array.enabled
                && let Some(array) = array.open(&array.contents()?, memory, || vertex + 1)
            {
                self.attribute(attribute, array.element(vertex));
            }
        }
        Ok(())
    }

    /// `ranges` has the first vertex and the count of each run.
    pub fn draw_arrays(
        &mut self,
        primitive: Primitive,
        ranges: impl Iterator<Item = (i32, i32)>,
        memory: &impl Memory,
    ) -> Result {
        let run = |(first, count): (i32, i32)| {
            let first = size(first)? as u32;
            Ok(Run { primitive, range: first..first + size(count)? as u32 })
        };
        self.draw_from_arrays(None, &mut ranges.map(run).collect::<Result<Vec<_>>>()?, memory)
    }

    pub fn draw_elements(
        &mut self,
        primitive: Primitive,
        Elements { kind, count, address }: Elements,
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
        let indices = match width {
            1 => Indices::U8(bytes),
            2 => Indices::U16(bytes.as_chunks().0),
            _ => Indices::U32(bytes.as_chunks().0),
        };
        let run = Run { primitive, range: 0..(bytes.len() / width) as u32 };
        self.draw_from_arrays(Some(indices), &mut [run], memory)
    }

    fn draw_from_arrays(
        &mut self,
        indices: Option<Indices<'_>>,
        runs: &mut [Run],
        memory: &impl Memory,
    ) -> Result {
        let mut contents = [const { None }; Attribute::COUNT];
        for (contents, array) in contents.iter_mut().zip(&self.arrays.bound.arrays) {
            *contents = array.contents()?;
        }
        let ranges = runs.iter().map(|run| &run.range).filter(|range| !range.is_empty());
        let end = ranges.map(|range| range.end as usize).max().unwrap_or(0);
        // Finding the greatest index is a pass over them all, which arrays in buffers can do without.
        let vertices = LazyCell::new(|| {
            indices
                .filter(|_| end > 0)
                .map_or(end, |indices| indices.greatest(0..end as u32) as usize + 1)
        });
        let mut arrays = [None; Attribute::COUNT];
        for (attribute, array) in
            Attribute::all().zip(&self.arrays.bound.arrays).filter(|(_, array)| array.enabled)
        {
            arrays[attribute.index()] =
                array.open(&contents[attribute.index()], memory, || *vertices);
        }
        // A run stops where its buffer of positions does, however many vertices it asks for.
        let available = match (&arrays[Attribute::POSITION.index()], indices) {
            (None, _) => 0,
            (Some(positions), None) => positions.bytes.len().div_ceil(positions.stride).min(end),
            (Some(_), Some(_)) => end,
        } as u32;
        for Run { range, .. } in runs.iter_mut() {
            *range = range.start.min(available)..range.end.min(available);
        }
        self.draw(&Draw::new(arrays, indices, runs))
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
        self.renderer.draw(draw, &self.current);
        Ok(())
    }
}
