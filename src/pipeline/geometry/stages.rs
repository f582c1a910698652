//! The pass for draws whose primitives meet tessellation, a geometry shader or transform feedback.
//!
//! Such a draw is first listed as primitives that stand alone, and each thread takes a piece of the
//! list through all the stages. A stage hands on its results whenever it has a chunk's worth, so
//! however much it amplifies, its storage stays small. What leaves the last stage goes into chunks
//! of shaded vertices, which the ordinary geometry pass clips and sets up.

use std::cell::RefCell;
use std::ops::Range;

use super::list::PrimitiveList;
use super::programmable::shade_vertices;
use super::stream::{GeometryShader, Stream};
use super::tessellation::Tessellator;
use super::{Attributes, Chunk, CurrentState, Draw, DrawState, Indices, Primitive, Recording};
use crate::glsl::Stage;
use crate::pipeline::program::ShaderCore;
use crate::simd::Isa;

/// What has left the last stage, for transform feedback and its queries.
#[derive(Default)]
pub(crate) struct Recorded {
    pub primitives: u64,
    /// The vertices in each.
    pub corners: usize,
    /// For each vertex, the words of all the varyings that feedback captures.
    pub words: Vec<u32>,
}

impl Recorded {
    pub fn append(&mut self, mut other: Self) {
        self.primitives += other.primitives;
        self.corners = self.corners.max(other.corners);
        self.words.append(&mut other.words);
    }
}

/// Some of the primitives of one instance of a draw.
pub(crate) struct StagesPass<'a> {
    pub isa: Isa,
    pub state: &'a CurrentState,
    pub draw: &'a Draw<'a>,
    pub current: &'a Attributes,
    pub list: &'a PrimitiveList,
    pub primitives: Range<usize>,
    pub instance: u32,
}

#[derive(Default)]
struct Scratch {
    chunk: Chunk,
    core: ShaderCore,
    shaded: Stream,
    tessellator: Tessellator,
    emitted: Stream,
}

thread_local! {
    static SCRATCH: RefCell<Option<Box<Scratch>>> = const { RefCell::new(None) };
}

impl DrawState {
    /// How many primitives make a piece: enough to fill waves, and few enough that the most they can
    /// turn into is some megabytes.
    pub fn primitives_in_a_piece(&self) -> usize {
        let linked = self.geometry.program.as_ref().map(|program| program.linked());
        match linked.map(|linked| (linked.tessellation, linked.geometry)) {
            Some((Some(_), Some(_))) => 1,
            Some((Some(_), None)) => 16,
            Some((None, Some(layout))) => {
                (16384 / (layout.max_vertices * layout.invocations).max(1)).clamp(16, 1024)
            }
            _ => 1024,
        }
    }
}

impl StagesPass<'_> {
    /// Has `rasterize` take each chunk that comes of it, and leave that empty.
    pub fn run(self, mut rasterize: impl FnMut(&mut Chunk)) -> Recorded {
        let (isa, state, mut recorded) = (self.isa, &*self.state.state, Recorded::default());
        let Some(program) = &state.geometry.program else { return recorded };
        let mut scratch = SCRATCH.try_with(RefCell::take).ok().flatten().unwrap_or_default();
        let Scratch { chunk, core, shaded, tessellator, emitted } = &mut *scratch;
        self.shade_vertices(chunk, core, shaded);

        let mut last = |stream: &Stream| {
            record(state, stream, &mut recorded);
            if state.has_primitive_stages && !state.geometry.discards {
                self.rasterize(stream, chunk, &mut rasterize);
            }
        };
        let before = program.stage(Stage::TessEvaluation).or(program.stage(Stage::Vertex));
        let geometry_shader =
            program.stage(Stage::Geometry).zip(program.linked().geometry).zip(before);
        let mut after_tessellation = |stream: &Stream| match geometry_shader {
            None => last(stream),
            Some(((shader, layout), before)) => {
                let (given, provoking_first) = (before.outputs, state.geometry.provoking_first);
                let stage = GeometryShader { shader, layout, given, provoking_first };
                stage.run(isa, stream, core, emitted, &mut last);
            }
        };
        match program.linked().tessellation {
            None => after_tessellation(shaded),
            Some(layout) => {
                let patches = (layout, state.geometry.patches);
                tessellator.run(isa, program, patches, shaded, after_tessellation);
            }
        }
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        SCRATCH.try_with(|slot| slot.replace(Some(scratch))).ok();
        recorded
    }

    fn shade_vertices(&self, chunk: &mut Chunk, core: &mut ShaderCore, out: &mut Stream) {
        let (Range { start, end }, corners) = (self.primitives.clone(), self.list.corners);
        let indices = Indices::of_words(&self.list.indices[start * corners..end * corners]);
        let draw = Draw { indices: Some(indices), base_vertex: 0, ..*self.draw };
        let positions = 0..((end - start) * corners) as u32;
        chunk.start_segment(self.state);
        chunk.append(&draw, self.instance, Primitive::Points, positions.clone(), self.current);
        shade_vertices(
            self.isa,
            &self.state.state,
            &chunk.slots,
            chunk.vertices,
            core,
            &mut out.vertices,
        );
        out.primitives.reset(corners);
        out.primitives.ids.extend(&self.list.ids[start..end]);
        match &chunk.indices[..] {
            [] => out.primitives.indices.extend(positions),
            indices => out.primitives.indices.extend(indices),
        }
        chunk.clear();
    }

    /// Makes chunks of what has left the last stage, one for each layer.
    fn rasterize(
        &self,
        stream: &Stream,
        chunk: &mut Chunk,
        rasterize: &mut impl FnMut(&mut Chunk),
    ) {
        let (Stream { vertices, primitives: list }, state) = (stream, &self.state.state);
        let (stride, slots) = (vertices.stride(), &state.output_slots);
        if list.len() == 0 {
            return;
        }
        if slots.layer.is_none() && !slots.adds_primitive_id {
            let length = vertices.len() * stride;
            let out = chunk.start_shaded(self.state, 0, stride, vertices.len());
            out[..length].copy_from_slice(&vertices.with_room()[..length]);
            chunk.join_shaded(list.primitive(), list.indices.iter().copied());
            return rasterize(chunk);
        }
        // Each primitive gets vertices of its own.
        let provoking = if state.geometry.provoking_first { 0 } else { list.corners - 1 };
        let layer_of = |&primitive: &usize| {
            let vertex = vertices.get(list.get(primitive)[provoking]);
            let layer = slots.layer.map_or(0, |slot| vertex[slot][0].to_bits() as usize);
            if layer < state.geometry.layers { layer } else { 0 }
        };
        let mut order: Vec<_> = (0..list.len()).collect();
        order.sort_by_key(layer_of);
        let layers = order.chunk_by(|a, b| layer_of(a) == layer_of(b));
        for part in layers.flat_map(|layer| layer.chunks(Chunk::FULL)) {
            let count = part.len() * list.corners;
            let out = chunk.start_shaded(self.state, layer_of(&part[0]), stride + 1, count);
            let corners =
                part.iter().flat_map(|&i| list.get(i).iter().map(move |&at| (at, list.ids[i])));
            for (record, (vertex, id)) in out.chunks_mut(stride + 1).zip(corners) {
                record[..stride].copy_from_slice(vertices.get(vertex));
                record[stride] = [f32::from_bits(id); 4];
            }
            chunk.join_shaded(list.primitive(), 0..count as u32);
            rasterize(chunk);
        }
    }
}

fn record(state: &DrawState, Stream { vertices, primitives }: &Stream, out: &mut Recorded) {
    out.primitives += primitives.len() as u64;
    out.corners = primitives.corners;
    if let (Recording::Feedback, Some(program)) =
        (state.geometry.recording, &state.geometry.program)
    {
        let columns = || program.linked().feedback.varyings.iter().flat_map(|it| &it.columns);
        for &vertex in &primitives.indices {
            let words = vertices.get(vertex).as_flattened();
            out.words.extend(columns().map(|&column| words[column].to_bits()));
        }
    }
}
