//! The vertex shader's place in the pipeline (§2.14), and the way from the last shader before the
//! rasterizer into a batch.

use std::ops::Range;

use super::clip::{ClipSpace, FIRST_USER_PLANE};
use super::records::{Records, ToColumns, UNWRITTEN, slot_columns};
use super::vertex::{Projection, store_color};
use super::{Attribute, DrawState, GeometryState};
use crate::glsl::{Semantic, Stage};
use crate::pipeline::fragment::{FragmentState, Varying};
use crate::pipeline::program::{BoundProgram, ShaderCore};
use crate::pipeline::raster::Batch;
use crate::shader::WAVE_LANES;
use crate::simd::{Floats, Isa, Lanes, dot4};

/// A number that the pipeline gives each vertex, as it does an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SystemValue {
    VertexId,
    InstanceId,
}

/// Where a slot of a vertex shader's inputs comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum VertexInput {
    Attribute(Attribute),
    System(SystemValue),
}

/// The first column and the source of each input that a program's vertex shader reads.
pub(super) fn vertex_inputs(program: &BoundProgram) -> Vec<(usize, VertexInput)> {
    let Some(shader) = program.stage(Stage::Vertex) else { return Vec::new() };
    let slots = shader.inputs.slots.iter().zip((0..).step_by(4));
    let read = slots.filter(|&(_, first)| (first..first + 4).any(|it| shader.code.reads(it)));
    let source = |semantic| {
        VertexInput::Attribute(match semantic {
            Semantic::VertexId => return VertexInput::System(SystemValue::VertexId),
            Semantic::InstanceId => return VertexInput::System(SystemValue::InstanceId),
            Semantic::Attribute(location) => Attribute::generic(location.into()).aliased(),
            Semantic::Normal => Attribute::NORMAL,
            Semantic::Color => Attribute::COLOR,
            Semantic::SecondaryColor => Attribute::SECONDARY_COLOR,
            Semantic::TexCoord(unit) => Attribute::texcoord(unit.into()),
            Semantic::FogCoord => Attribute::FOG_COORD,
            _ => Attribute::POSITION,
        })
    };
    read.map(|(slot, first)| (first, source(slot.semantic))).collect()
}

/// Runs the vertex shader on `count` vertices, whose `slots` are as `state` lays them out and have
/// room for a vector after them. Their outputs replace `out`.
pub(super) fn shade_vertices(
    isa: Isa,
    state: &DrawState,
    slots: &[[f32; 4]],
    count: usize,
    core: &mut ShaderCore,
    out: &mut Records,
) {
    let shader = state.geometry.program.as_ref().and_then(|it| it.stage(Stage::Vertex));
    let (shader, stride) = (shader.expect("the state has a vertex shader"), state.stride());
    out.reset(shader.outputs.slots.len());
    shader.code.prepare(&mut core.wave);
    for first in (0..count).step_by(WAVE_LANES) {
        let lanes = WAVE_LANES.min(count - first);
        for &(column, input) in &state.vertex_inputs {
            let values = &slots[first * stride + state.input_slot(input)..];
            let columns = slot_columns(core.wave.inputs(), column);
            isa.run(ToColumns { values, stride, which: None, lanes, columns });
        }
        shader.run(core, lanes);
        out.add_wave(isa, shader.outputs.slots.iter(), core.wave.outputs(), lanes);
    }
}

/// Which slot of the last shader's records holds each thing that the rasterizer needs.
#[derive(Debug, Default)]
pub(super) struct OutputSlots {
    position: Option<usize>,
    point_size: Option<usize>,
    clip_vertex: Option<usize>,
    clip_distances: [Option<usize>; 2],
    /// Primary and secondary, each for front and back faces.
    colors: [[Option<usize>; 2]; 2],
    /// For each of the fragment state's varyings.
    varyings: Vec<Option<usize>>,
    pub layer: Option<usize>,
    /// Whether the fragment shader reads `gl_PrimitiveID` and no geometry shader gives it. Records
    /// then have it in a further slot.
    pub adds_primitive_id: bool,
}

impl OutputSlots {
    pub fn new(program: &BoundProgram, fragment: &FragmentState) -> Self {
        let Some(shader) = program.last_vertex_stage() else { return Self::default() };
        let find = |semantic| shader.outputs.column(semantic).map(|column| column / 4);
        let sides = |front, back| [find(front), find(back).or(find(front))];
        let is_id =
            |it: &Varying| matches!(it, Varying::Output { semantic: Semantic::PrimitiveId, .. });
        let adds_primitive_id =
            program.linked().geometry.is_none() && fragment.varyings.iter().any(is_id);
        let varying = |varying: &Varying| match *varying {
            _ if adds_primitive_id && is_id(varying) => Some(shader.outputs.slots.len()),
            Varying::TexCoord(unit) => find(Semantic::TexCoord(unit)),
            Varying::FogDistance => find(Semantic::FogCoord),
            Varying::Output { semantic, .. } => find(semantic),
            _ => None,
        };
        Self {
            position: find(Semantic::Position),
            point_size: find(Semantic::PointSize),
            clip_vertex: find(Semantic::ClipVertex).or(find(Semantic::Position)),
            clip_distances: [0, 1].map(|four| find(Semantic::ClipDistances(four))),
            colors: [
                sides(Semantic::FrontColor, Semantic::BackColor),
                sides(Semantic::FrontSecondaryColor, Semantic::BackSecondaryColor),
            ],
            varyings: fragment.varyings.iter().map(varying).collect(),
            layer: find(Semantic::Layer),
            adds_primitive_id,
        }
    }
}

/// Makes shaded `records` the vertices in `range` of a batch: projects them, finds their outcodes,
/// and sorts their outputs.
#[inline(always)]
pub(super) fn place_vertices<S: Lanes>(
    s: S,
    state: &DrawState,
    records: &Records,
    range: Range<usize>,
    clip: &mut ClipSpace,
    batch: &mut Batch,
) {
    let (geometry, fragment, slots) = (&state.geometry, state.fragment(), &state.output_slots);
    let (values, stride, zero) = (records.with_room(), records.stride(), Floats::splat(s, 0.0));
    let projection = Projection::new(state);
    for first in range.clone().step_by(S::N) {
        let values = &values[(first - range.start) * stride..];
        macro_rules! load {
            ($slot:expr) => {
                match $slot {
                    Some(slot) => Floats::load_records(s, &values[slot..], stride),
                    None => Floats::splat_record(s, &UNWRITTEN),
                }
            };
        }
        let mut outcode = projection.apply(load!(slots.position), first, clip, batch);
        if !geometry.clip_planes.is_empty() {
            let vertex = load!(slots.clip_vertex);
            Floats::store_records(vertex, &mut clip.eyes[first..]);
            for (i, &plane) in geometry.clip_planes.iter().enumerate() {
                let outside = dot4(&vertex, plane).lt(zero);
                outcode = outcode.or_where(outside, outcode | (FIRST_USER_PLANE << i) as i32);
            }
        }
        for four in (0..2).filter(|four| geometry.clip_distances >> (4 * four) & 0xF != 0) {
            let distances = load!(slots.clip_distances[four]);
            Floats::store_records(distances, &mut clip.distances[four][first..]);
            for (distance, i) in distances.into_iter().zip(4 * four..) {
                let bit = u32::from(geometry.clip_distances >> i & 1) * (FIRST_USER_PLANE << i);
                outcode = outcode.or_where(distance.lt(zero), outcode | bit as i32);
            }
        }
        outcode.store_words(&mut clip.outcodes[first..]);
        if fragment.shader.is_none() {
            for which in 0..1 + usize::from(fragment.color_sum) {
                for side in 0..1 + usize::from(geometry.two_sided) {
                    let color = load!(slots.colors[which][side]);
                    store_color(state, [which, side], color, first, batch);
                }
            }
        }
    }
    copy_varyings(geometry, fragment, slots, records, range, clip, batch);
}

#[inline(never)]
fn copy_varyings(
    geometry: &GeometryState,
    fragment: &FragmentState,
    slots: &OutputSlots,
    records: &Records,
    range: Range<usize>,
    clip: &mut ClipSpace,
    batch: &mut Batch,
) {
    let each = |slot: usize| records.with_room()[slot..].iter().step_by(records.stride());
    for ((&varying, slot), out) in
        fragment.varyings.iter().zip(&slots.varyings).zip(&mut batch.varyings)
    {
        let out = &mut out[range.clone()];
        let Some(slot) = *slot else {
            out.fill(UNWRITTEN);
            continue;
        };
        out.iter_mut().zip(each(slot)).for_each(|(to, from)| *to = *from);
        if varying == Varying::FogDistance {
            out.iter_mut().for_each(|fog| *fog = [fog[0].abs(), 0.0, 0.0, 1.0]);
        } else if geometry.clamps_colors && varying.color().is_some() {
            out.as_flattened_mut()
                .iter_mut()
                .for_each(|it| *it = if *it > 0.0 { it.min(1.0) } else { 0.0 });
        }
    }
    if let Some(slot) = slots.point_size.filter(|_| geometry.point.size_from_shader) {
        clip.point_sizes[range].iter_mut().zip(each(slot)).for_each(|(to, from)| *to = from[0]);
    }
}
