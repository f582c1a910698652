//! Counts what becomes of primitives, and what their vertices were given, for the diagnosis.
//! It is a pass of its own, so that drawing pays nothing for it.

use std::sync::Arc;

use glam::{DMat3, Mat3, Vec3, Vec4};
use parking_lot::Mutex;

use super::assembly::{Assembler, Boundary};
use super::chunk::{Chunk, Segment};
use super::clip::{ClipSpace, FIRST_USER_PLANE, PLANES};
use super::{Attribute, DrawState, Normals, Sketch, Winding};
use crate::pipeline::lighting::Material;

/// What becomes of a primitive before it is rasterized.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    NotFinite,
    BehindCamera,
    BeforeNearPlane,
    BeyondFarPlane,
    Left,
    Right,
    Below,
    Above,
    CutByClipPlane,
    Culled,
    /// It is a line or a polygon whose vertices all lie at one point.
    Collapsed,
    Kept,
}

/// The least and the greatest of some numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub low: f32,
    pub high: f32,
}

impl Default for Span {
    fn default() -> Self {
        Self { low: f32::INFINITY, high: f32::NEG_INFINITY }
    }
}

impl Span {
    pub fn joined(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    fn add(&mut self, value: f32) {
        *self = self.joined(Self { low: value, high: value });
    }
}

/// One input of a vertex shader.
#[derive(Clone, Copy, Debug)]
pub(crate) struct VertexValue {
    pub first_column: usize,
    pub value: [f32; 4],
}

/// What has been counted of one draw. Vertices are counted only in the fixed vertex stage.
#[derive(Clone, Debug, Default)]
pub(crate) struct Census {
    /// The primitives with each outcome.
    pub outcomes: [u64; Outcome::Kept as usize + 1],
    /// Of the vertices in eye coordinates or, after a vertex shader, of x, y and -w in clip
    /// coordinates.
    pub extent: [Span; 3],
    pub polygons: u64,
    /// Polygons whose texture coordinates differ from vertex to vertex.
    pub mapped: u64,
    /// Polygons with a texture coordinate that is not the initial one.
    pub with_texcoords: u64,
    /// The greatest s and t of any polygon.
    pub texcoord_reach: [f32; 2],
    /// Polygons that do not face along z, as the initial normal does.
    pub slanted: u64,
    /// Quads two of whose sides cross.
    pub twisted: u64,
    pub vertices: u64,
    /// Vertices whose normal is not the initial one.
    pub with_normals: u64,
    /// Vertices whose normal reaches lighting far from unit length.
    pub scaled: u64,
    /// The lengths of those normals.
    pub scaled_lengths: Span,
    /// Vertices whose colour is not the initial one.
    pub colored: u64,
    pub black: u64,
    /// Vertices whose colour has an alpha below 1.
    pub translucent: u64,
    /// Vertices whose material is not the initial one.
    pub with_materials: u64,
    /// Vertices whose material emits.
    pub glowing: u64,
    /// The colour of the first vertex.
    pub color: Option<[f32; 4]>,
    /// The inputs of a vertex to which a shader gave a position that is not finite.
    pub lost_vertex: Option<Vec<VertexValue>>,
    /// What takes a sample of its edges, and the draw's place in its frame.
    pub sketch: Option<(Arc<Mutex<Sketch>>, u32)>,
}

impl Census {
    pub fn submitted(&self) -> u64 {
        self.outcomes.iter().sum()
    }

    /// Takes in the vertices of one segment of a chunk, which end at `end`.
    pub(super) fn count_vertices(&mut self, chunk: &Chunk, segment: &Segment, end: usize) {
        let (state, modelview) = (&chunk.states[segment.state], segment.transform.modelview);
        let vertices = chunk.slots[segment.first_slot..]
            .chunks(state.stride())
            .take(end - segment.first_vertex);
        let (count, material) =
            (vertices.len() as u64, chunk.materials[segment.first_materials].1[0]);
        self.vertices += count;
        self.with_materials += count * u64::from(material != Material::default());
        self.glowing += count * u64::from(material.emission[..3] != [0.0; 3]);
        let to_eye = Mat3::from_mat4(modelview).inverse().transpose();
        for vertex in vertices {
            let value =
                |attribute| state.slot(attribute).map_or(Vec4::W, |slot| Vec4::from(vertex[slot]));
            let (eye, color) = (modelview * Vec4::from(vertex[0]), value(Attribute::COLOR));
            (0..3).for_each(|axis| self.extent[axis].add(eye[axis]));
            self.color.get_or_insert(color.into());
            self.colored += u64::from(color.truncate() != Vec3::ONE);
            self.black += u64::from(color.truncate() == Vec3::ZERO);
            self.translucent += u64::from(color.w < 1.0);
            let normal = value(Attribute::NORMAL).truncate();
            self.with_normals += u64::from(normal != Vec3::Z);
            let length = (to_eye * normal).length();
            if state.geometry.normals == Normals::AsGiven
                && length.is_finite()
                && !(0.6..=1.6).contains(&length)
            {
                self.scaled += 1;
                self.scaled_lengths.add(length);
            }
        }
    }
}

/// Counts the primitives of one sequence.
pub(super) struct Counter<'a> {
    pub census: &'a mut Census,
    pub state: &'a DrawState,
    pub chunk: &'a Chunk,
    pub clip: &'a ClipSpace,
}

impl Counter<'_> {
    fn position(&self, vertex: u32) -> Vec4 {
        self.clip.positions[vertex as usize].into()
    }

    fn count(&mut self, vertices: &[u32]) {
        let outcome = self.outcome(vertices);
        self.sketch(vertices);
        self.census.outcomes[outcome as usize] += 1;
        if self.state.geometry.program.is_none() {
            return;
        }
        for &vertex in vertices {
            let position @ Vec4 { x, y, w, .. } = self.position(vertex);
            self.census.extent.iter_mut().zip([x, y, -w]).for_each(|(span, it)| span.add(it));
            // Vertices that came shaded have no inputs left.
            if !position.is_finite()
                && !self.state.has_primitive_stages
                && self.chunk.shaded.len() == 0
            {
                let slots = self.chunk.vertex(vertex as usize).1;
                let inputs = self.state.vertex_inputs.iter().map(|&(first_column, input)| {
                    VertexValue { first_column, value: slots[self.state.input_slot(input)] }
                });
                self.census.lost_vertex.get_or_insert_with(|| inputs.collect());
            }
        }
    }

    fn outcome(&self, vertices: &[u32]) -> Outcome {
        use Outcome::*;
        /// Each plane's bit of an outcode. Depth comes first, since it tells more.
        const SIDES: [(u32, Outcome); 6] = [
            (4, BeforeNearPlane),
            (5, BeyondFarPlane),
            (0, Left),
            (1, Right),
            (2, Below),
            (3, Above),
        ];
        let positions = || vertices.iter().map(|&vertex| self.position(vertex));
        let outside =
            vertices.iter().fold(PLANES, |bits, &it| bits & self.clip.outcodes[it as usize]);
        let first = self.position(vertices[0]);
        let is_one_point = vertices.len() > 1 && positions().all(|it| it == first);
        match SIDES.into_iter().find(|(bit, _)| outside >> bit & 1 != 0) {
            _ if !positions().all(Vec4::is_finite) => NotFinite,
            _ if is_one_point => Collapsed,
            _ if positions().all(|position| position.w <= 0.0) => BehindCamera,
            Some((_, side)) => side,
            None if outside >= FIRST_USER_PLANE => CutByClipPlane,
            None if vertices.len() > 2 && self.is_culled(vertices) => Culled,
            None => Kept,
        }
    }

    /// Its sign says which way three vertices go round on the screen.
    fn turn(&self, corners: [u32; 3]) -> f64 {
        let [a, b, c] =
            corners.map(|it| self.position(it)).map(|it| it.truncate().with_z(it.w).as_dvec3());
        DMat3::from_cols(a, b, c).determinant()
    }

    fn is_culled(&self, vertices: &[u32]) -> bool {
        let polygon = &self.state.geometry.polygon;
        let Some(face) = polygon.cull else { return false };
        let fan = vertices[1..].windows(2).map(|pair| self.turn([vertices[0], pair[0], pair[1]]));
        let area: f64 = fan.sum();
        let side = usize::from((area > 0.0) != (polygon.front == Winding::CounterClockwise));
        area != 0.0 && face.includes(side)
    }

    fn sketch(&self, vertices: &[u32]) {
        let Some((sketch, draw)) = &self.census.sketch else { return };
        let (mut sketch, primitive) = (sketch.lock(), self.census.submitted());
        let place = |&vertex: &u32| match self.state.geometry.program {
            Some(_) => self.position(vertex),
            None => {
                let (segment, slots) = self.chunk.vertex(vertex as usize);
                segment.transform.modelview * Vec4::from(slots[0])
            }
        };
        if sketch.takes(*draw, primitive) {
            sketch.add(*draw, primitive, &vertices.iter().map(place).collect::<Vec<_>>());
        }
    }

    /// Whether a quad is a bow tie: a rectangle whose corners come in the order of a strip.
    fn is_twisted(&self, vertices: &[u32]) -> bool {
        let &[a, b, c, d] = vertices else { return false };
        let [a, b, c, d] = [a, b, c, d].map(|it| Vec4::from(self.chunk.vertex(it as usize).1[0]));
        let are_opposite = |[p, q]: [Vec4; 2], [r, s]: [Vec4; 2]| {
            (p + q - r - s).length() < 1e-3 * p.distance(r).min(p.distance(s))
        };
        are_opposite([a, d], [b, c]) || are_opposite([a, b], [c, d])
    }
}

impl Assembler for Counter<'_> {
    fn point(&mut self, vertex: u32) {
        self.count(&[vertex]);
    }

    fn line(&mut self, from: u32, to: u32, _: bool) {
        self.count(&[from, to]);
    }

    fn polygon(&mut self, vertices: &[u32], _: u32, _: Boundary) {
        self.count(vertices);
        if self.state.geometry.program.is_some() {
            return;
        }
        let chunk = self.chunk;
        let values = |slot: usize| {
            vertices.iter().map(move |&vertex| Vec4::from(chunk.vertex(vertex as usize).1[slot]))
        };
        let first = chunk.vertex(vertices[0] as usize).1;
        self.census.polygons += 1;
        self.census.slanted += u64::from(values(0).any(|it| it.z != first[0][2]));
        self.census.twisted += u64::from(self.is_twisted(vertices));
        let unit = self.state.geometry.texcoords.first().map_or(0, |coords| coords.unit.into());
        if let Some(slot) = self.state.slot(Attribute::texcoord(unit)) {
            self.census.mapped += u64::from(values(slot).any(|it| it != first[slot].into()));
            self.census.with_texcoords += u64::from(values(slot).any(|it| it != Vec4::W));
            let reach = &mut self.census.texcoord_reach;
            values(slot).for_each(|it| *reach = [reach[0].max(it.x), reach[1].max(it.y)]);
        }
    }
}
