//! Counts what becomes of primitives, and what their vertices were given, for `--explain`.
//! It is a pass of its own, so that drawing pays nothing for it.

use glam::{DMat3, Mat3, Vec3, Vec4};

use super::assembly::{Assembler, Boundary};
use super::chunk::Chunk;
use super::clip::{ClipSpace, FIRST_USER_PLANE, PLANES};
use super::{Attribute, DrawState, Normals, Winding};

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
    Kept,
}

/// The least and the greatest of some numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span(pub f32, pub f32);

impl Default for Span {
    fn default() -> Self {
        Self(f32::INFINITY, f32::NEG_INFINITY)
    }
}

impl Span {
    pub fn join(&mut self, other: Self) {
        *self = Self(self.0.min(other.0), self.1.max(other.1));
    }

    fn add(&mut self, value: f32) {
        self.join(Self(value, value));
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Census {
    /// The primitives with each outcome.
    pub outcomes: [u64; Outcome::Kept as usize + 1],
    /// Of all vertices, in eye coordinates.
    pub extent: [Span; 3],
    /// The latest transform.
    pub transform: super::Transform,
    pub polygons: u64,
    /// Polygons whose texture coordinates differ from vertex to vertex.
    pub mapped: u64,
    /// Polygons with a texture coordinate that is not the initial one.
    pub with_texcoords: u64,
    /// Polygons that do not face along z, as the initial normal does.
    pub slanted: u64,
    pub vertices: u64,
    /// Vertices whose normal is not the initial one.
    pub with_normals: u64,
    /// Vertices whose normal reaches lighting far from unit length, and those lengths.
    pub scaled: (u64, Span),
    /// Vertices whose colour is not the initial one, and those whose material is not.
    pub colored: u64,
    pub with_materials: u64,
    /// Vertices whose colour is black, whose colour has an alpha below 1, and whose material emits.
    pub black: u64,
    pub translucent: u64,
    pub glowing: u64,
    /// Whether the modelview and the projection matrix have ever been not finite, and singular.
    pub not_finite: [bool; 2],
    pub singular: [bool; 2],
    /// Whether a projection has had its near plane at the eye.
    pub near_is_zero: bool,
}

impl Census {
    /// Takes in the vertices of one segment of a chunk, which end at `end`.
    pub(super) fn count_vertices(
        &mut self,
        chunk: &Chunk,
        segment: &super::chunk::Segment,
        end: usize,
    ) {
        let (state, transform) = (&chunk.states[segment.state], segment.transform);
        let vertices = chunk.slots[segment.first_slot..]
            .chunks(state.stride())
            .take(end - segment.first_vertex);
        if vertices.len() == 0 {
            return;
        }
        self.transform = transform;
        for (i, matrix) in [transform.modelview, transform.projection].iter().enumerate() {
            self.not_finite[i] |= !matrix.is_finite();
            self.singular[i] |= matrix.as_dmat4().determinant() == 0.0;
        }
        self.near_is_zero |= transform.projection.row(2) == transform.projection.row(3)
            && transform.projection.row(3).truncate() != Vec3::ZERO;
        let to_eye = Mat3::from_mat4(transform.modelview).inverse().transpose();
        for vertex in vertices {
            let value =
                |attribute| state.slot(attribute).map_or(Vec4::W, |slot| Vec4::from(vertex[slot]));
            let (eye, normal) =
                (transform.modelview * Vec4::from(vertex[0]), value(Attribute::NORMAL).truncate());
            (0..3).for_each(|axis| self.extent[axis].add(eye[axis]));
            self.vertices += 1;
            self.with_normals += u64::from(normal != Vec3::Z);
            let (color, material) =
                (value(Attribute::COLOR), chunk.materials[segment.first_materials].1[0]);
            self.colored += u64::from(color.truncate() != Vec3::ONE);
            self.black += u64::from(color.truncate() == Vec3::ZERO);
            self.translucent += u64::from(color.w < 1.0);
            self.with_materials += u64::from(material != Default::default());
            self.glowing += u64::from(material.emission[..3] != [0.0; 3]);
            let length = (to_eye * normal).length();
            if state.geometry.normals == Normals::AsGiven
                && length.is_finite()
                && !(0.6..=1.6).contains(&length)
            {
                self.scaled.0 += 1;
                self.scaled.1.add(length);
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
    fn count(&mut self, vertices: &[u32]) {
        let position = |&vertex: &u32| Vec4::from(self.clip.positions[vertex as usize]);
        let outside = vertices
            .iter()
            .fold(PLANES, |bits, &vertex| bits & self.clip.outcodes[vertex as usize]);
        let planes = [
            Outcome::Left,
            Outcome::Right,
            Outcome::Below,
            Outcome::Above,
            Outcome::BeforeNearPlane,
            Outcome::BeyondFarPlane,
        ];
        let outcome = match [4, 5, 0, 1, 2, 3].into_iter().find(|bit| outside >> bit & 1 != 0) {
            _ if !vertices.iter().map(position).all(Vec4::is_finite) => Outcome::NotFinite,
            _ if vertices.iter().map(position).all(|position| position.w <= 0.0) => {
                Outcome::BehindCamera
            }
            Some(bit) => planes[bit],
            None if outside >= FIRST_USER_PLANE => Outcome::CutByClipPlane,
            None if vertices.len() > 2
                && self.is_culled(vertices.iter().map(position).collect()) =>
            {
                Outcome::Culled
            }
            None => Outcome::Kept,
        };
        self.census.outcomes[outcome as usize] += 1;
    }

    fn is_culled(&self, corners: Vec<Vec4>) -> bool {
        let flat = |i: usize| corners[i].truncate().with_z(corners[i].w).as_dvec3();
        let area: f64 = (2..corners.len())
            .map(|i| DMat3::from_cols(flat(0), flat(i - 1), flat(i)).determinant())
            .sum();
        let polygon = &self.state.geometry.polygon;
        let side = usize::from((area > 0.0) != (polygon.front == Winding::CounterClockwise));
        area != 0.0 && polygon.cull.is_some_and(|face| face.includes(side))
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
        let slot = self
            .state
            .geometry
            .texcoords
            .first()
            .map_or(Attribute::TEXCOORD, |coords| Attribute::texcoord(coords.unit.into()));
        let value =
            |i: usize, slot: usize| Vec4::from(self.chunk.vertex(vertices[i] as usize).1[slot]);
        let varies = |slot| (1..vertices.len()).any(|i| value(i, slot) != value(0, slot));
        self.census.polygons += 1;
        self.census.mapped += u64::from(self.state.slot(slot).is_some_and(varies));
        let is_given = |slot| (0..vertices.len()).any(|i| value(i, slot) != Vec4::W);
        self.census.with_texcoords += u64::from(self.state.slot(slot).is_some_and(is_given));
        self.census.slanted +=
            u64::from((1..vertices.len()).any(|i| value(i, 0).z != value(0, 0).z));
    }
}
