//! Shaded primitives on their way from one stage to the next, and the geometry shader (§2.12).

use std::ops::Range;

use super::list::PrimitiveList;
use super::records::{Records, UNWRITTEN, slot_columns};
use super::{Chunk, Primitive};
use crate::glsl::{GeometryLayout, Interface, OutputPrimitive, Semantic};
use crate::pipeline::program::{Shader, ShaderCore};
use crate::shader::{WAVE_LANES, Wave};
use crate::simd::Isa;

/// Primitives, with the outputs of the stage that made their vertices.
#[derive(Default)]
pub(super) struct Stream {
    pub vertices: Records,
    pub primitives: PrimitiveList,
}

impl Stream {
    /// Empties it, for vertices of `slots` slots and primitives of `corners` vertices.
    pub fn reset(&mut self, slots: usize, corners: usize) {
        self.vertices.reset(slots);
        self.primitives.reset(corners);
    }

    pub fn clear(&mut self) {
        self.reset(self.vertices.stride(), self.primitives.corners);
    }

    /// Whether it should be handed on, while it is still in the cache.
    pub fn is_full(&self) -> bool {
        self.vertices.len() >= Chunk::FULL
    }
}

/// Fills the inputs of a shader that takes a primitive, or a patch, to a lane. The vertices of
/// `input` are laid out as `given`.
pub(super) fn load_primitives(
    isa: Isa,
    shader: Shader<'_>,
    given: &Interface,
    input: &Stream,
    primitives: Range<usize>,
    wave: &mut Wave,
) {
    let (list, lanes, inputs) = (&input.primitives, primitives.len(), wave.inputs());
    if let Some(ids) = shader.inputs.column(Semantic::PrimitiveId).and_then(|it| inputs.get_mut(it))
    {
        ids[..lanes].copy_from_slice(&list.ids[primitives.clone()]);
    }
    if let Some(size) =
        shader.inputs.column(Semantic::PatchVertices).and_then(|it| inputs.get_mut(it))
    {
        size.fill(list.corners as u32);
    }
    let mut which = [0; WAVE_LANES];
    for vertex in 0..shader.inputs.vertices {
        let exists = vertex < list.corners;
        if exists {
            which.iter_mut().zip(primitives.clone()).for_each(|(to, i)| *to = list.get(i)[vertex]);
        }
        for (place, slot) in shader.inputs.per_vertex.iter().enumerate() {
            let first = shader.inputs.vertex_column(vertex, place);
            if !(first..first + 4).any(|column| shader.code.reads(column)) {
                continue;
            }
            let columns = slot_columns(inputs, first);
            match given.column(slot.semantic).filter(|_| exists) {
                Some(column) => input.vertices.load(isa, column / 4, &which, lanes, columns),
                None => {
                    columns.iter_mut().zip(UNWRITTEN).for_each(|(to, it)| to.fill(it.to_bits()))
                }
            }
        }
    }
}

/// What a geometry shader's strips are drawn as.
pub(crate) fn emitted_primitive(layout: GeometryLayout) -> Primitive {
    match layout.output {
        OutputPrimitive::Points => Primitive::Points,
        OutputPrimitive::LineStrip => Primitive::LineStrip,
        OutputPrimitive::TriangleStrip => Primitive::TriangleStrip,
    }
}

/// A geometry shader, with what it needs to know of the stages beside it.
#[derive(Clone, Copy)]
pub(super) struct GeometryShader<'a> {
    pub shader: Shader<'a>,
    pub layout: GeometryLayout,
    /// The outputs of the stage before.
    pub given: &'a Interface,
    pub provoking_first: bool,
}

impl GeometryShader<'_> {
    /// Runs it on the primitives of `input`, and hands on the results a part at a time, in `out`.
    pub fn run(
        self,
        isa: Isa,
        input: &Stream,
        core: &mut ShaderCore,
        out: &mut Stream,
        mut hand_on: impl FnMut(&Stream),
    ) {
        let Self { shader, layout, given, provoking_first } = self;
        let (slots, strip) = (&shader.outputs.slots, emitted_primitive(layout));
        let words = shader.code.outputs().next_multiple_of(4);
        // The bits of each slot that the shader gives a value.
        let bits =
            |count| bytemuck::cast([0, 1, 2, 3].map(|i| if i < count { u32::MAX } else { 0 }));
        let written: Vec<u128> = slots.iter().map(|slot| bits(slot.components)).collect();
        let unwritten: u128 = bytemuck::cast(UNWRITTEN);
        out.reset(slots.len(), strip.corners());
        shader.code.prepare(&mut core.wave);
        for first in (0..input.primitives.len()).step_by(WAVE_LANES) {
            let lanes = WAVE_LANES.min(input.primitives.len() - first);
            load_primitives(isa, shader, given, input, first..first + lanes, &mut core.wave);
            shader.run(core, lanes);
            for emitted in (0..lanes).map(|lane| core.wave.emitted(lane)) {
                let (mut start, count) = (out.vertices.len() as u32, emitted.ends_strip.len());
                let records = out.vertices.add(count);
                for vertex in 0..count {
                    let given = emitted.words[vertex * words..][..words].as_chunks::<4>().0;
                    let record = &mut records[vertex * slots.len()..];
                    for (place, (to, &written)) in record.iter_mut().zip(&written).enumerate() {
                        let from = given.get(place).map_or(unwritten, |&it| bytemuck::cast(it));
                        *to = bytemuck::cast(from & written | unwritten & !written);
                    }
                }
                for (&ends, end) in emitted.ends_strip.iter().zip(start + 1..) {
                    if ends {
                        out.primitives.add(strip, start..end, provoking_first);
                        start = end;
                    }
                }
                if out.is_full() {
                    out.primitives.identify(0);
                    hand_on(out);
                    out.clear();
                }
            }
        }
        out.primitives.identify(0);
        hand_on(out);
    }
}
