//! Transforms and lights vertices, a vector at a time (§2.11, §2.14).

use glam::{Mat3, Mat4, Vec4};

use super::chunk::{Chunk, Segment};
use super::{Attribute, Attributes, GeometryState};
use crate::fragment::Varying;
use crate::lighting::{Illumination, Material, Surface};
use crate::pixels::{Colors, DEPTH_MAX};
use crate::raster::{Batch, GUARD_BAND, PIXEL, Position};
use crate::simd::{Floats, Lanes, SCALAR, Vec3s, dot4};

/// The bits of an outcode for the six planes of the view volume: -x, +x, -y, +y, -z, +z.
pub(super) const VIEW_PLANES: u32 = 0x3F;
/// The bits that make a filled polygon need clipping: the near and far planes, and the guard band.
pub(super) const MUST_CLIP: u32 = 0x70;

/// What assembly needs to know of each vertex, beside what the batch keeps.
#[derive(Default)]
pub(super) struct ClipSpace {
    pub vertices: usize,
    pub positions: Vec<[f32; 4]>,
    pub outcodes: Vec<u32>,
    pub edge_flags: Vec<u32>,
}

impl ClipSpace {
    pub fn make_room(&mut self, batch: &mut Batch, length: usize) {
        fn grow<T: Clone + Default>(values: &mut Vec<T>, length: usize) {
            values.resize(values.len().max(length), T::default());
        }
        grow(&mut self.positions, length);
        grow(&mut self.outcodes, length);
        grow(&mut self.edge_flags, length);
        grow(&mut batch.positions, length);
        batch.colors.iter_mut().for_each(|colors| grow(colors, length));
        batch.varyings.iter_mut().for_each(|values| grow(values, length));
    }
}

/// The map from normalised device coordinates to a `Position`.
pub(super) struct Viewport {
    pub scale: [f32; 3],
    pub offset: [f32; 3],
}

impl Viewport {
    /// The guard band, in subpixels.
    pub const LIMITS: [f32; 2] = [GUARD_BAND[0] * PIXEL as f32, GUARD_BAND[1] * PIXEL as f32];

    pub fn new(GeometryState { viewport, depth_range: [near, far], .. }: &GeometryState) -> Self {
        let (pixel, depth) = (PIXEL as f32, DEPTH_MAX as f32);
        let [x, y] = [viewport.width(), viewport.height()].map(|side| side as f32 * pixel / 2.0);
        Self {
            scale: [x, y, (far - near) / 2.0 * depth],
            offset: [
                viewport.x0 as f32 * pixel + x,
                viewport.y0 as f32 * pixel + y,
                (far + near) / 2.0 * depth,
            ],
        }
    }

    /// For the vertices that clipping makes.
    pub fn project(&self, clip: [f32; 4]) -> Position {
        let inverse_w = 1.0 / clip[3];
        let [x, y, z] = [0, 1, 2].map(|i| clip[i] * inverse_w * self.scale[i] + self.offset[i]);
        let snap =
            |value: f32| value.clamp(Self::LIMITS[0], Self::LIMITS[1]).round_ties_even() as i32;
        Position { x: snap(x), y: snap(y), z, inverse_w }
    }
}

#[inline(always)]
fn apply<S: Lanes>(rows: &[[f32; 4]; 4], v: &[Floats<S>; 4]) -> [Floats<S>; 4] {
    [dot4(v, rows[0]), dot4(v, rows[1]), dot4(v, rows[2]), dot4(v, rows[3])]
}

/// Processes the vertices of `segment`, which end at `end`.
#[inline(always)]
pub(super) fn transform<S: Lanes>(
    s: S,
    chunk: &Chunk,
    segment: &Segment,
    end: usize,
    clip: &mut ClipSpace,
    batch: &mut Batch,
) {
    let state = &*chunk.states[segment.state];
    let (stride, viewport) = (state.stride(), Viewport::new(&state.geometry));
    let rows = |matrix: Mat4| matrix.transpose().to_cols_array_2d();
    let modelview = segment.transform.modelview;
    let (to_eye, to_clip) = (rows(modelview), rows(segment.transform.projection * modelview));
    let to_texture = rows(state.geometry.texture_matrix);
    let to_normal =
        state.illumination.as_ref().map(|_| normal_matrix(modelview)).unwrap_or_default();
    let [color, normal, texcoord, edge_flag] =
        [Attribute::COLOR, Attribute::NORMAL, Attribute::TEXCOORD, Attribute::EDGE_FLAG]
            .map(|a| state.slot(a));
    let (zero, one) = (Floats::splat(s, 0.0), Floats::splat(s, 1.0));

    for first in (segment.first_vertex..end).step_by(S::N) {
        let slots = &chunk.slots[segment.first_slot + (first - segment.first_vertex) * stride..];
        let object = Floats::load_records(s, slots, stride);
        let position = apply(&to_clip, &object);
        Floats::store_records(position, &mut clip.positions[first..]);

        let (w, mut window, mut outcode) = (position[3], [position[3].recip(); 4], zero.to_bits());
        let mut in_band = w.is_positive();
        for axis in 0..3 {
            outcode = outcode.or_where(position[axis].lt(-w), outcode | 1 << (2 * axis));
            outcode = outcode.or_where(w.lt(position[axis]), outcode | 2 << (2 * axis));
            window[axis] =
                position[axis] * window[3] * viewport.scale[axis] + viewport.offset[axis];
            if axis < 2 {
                let limited = window[axis].clamp(Viewport::LIMITS[0], Viewport::LIMITS[1]);
                in_band = in_band & limited.eq(window[axis]);
                window[axis] = limited.round().as_floats();
            }
        }
        outcode.or_where(!in_band, outcode | 0x40).store_words(&mut clip.outcodes[first..]);
        Floats::store_records(window, bytemuck::cast_slice_mut(&mut batch.positions[first..]));

        let color = match color {
            Some(slot) => Floats::load_records(s, &slots[slot..], stride),
            None => [one; 4],
        };
        if let (Some(illumination), Some(slot)) = (&state.illumination, normal) {
            let given = Vec3s::xyz(Floats::load_records(s, &slots[slot..], stride));
            let [x, y, z] = &to_normal;
            let normal = Vec3s([
                given.dot(Vec3s::splat(s, x)),
                given.dot(Vec3s::splat(s, y)),
                given.dot(Vec3s::splat(s, z)),
            ]);
            let normal = if state.geometry.normalize { normal.normalize() } else { normal };
            let surface = Surface { position: Vec3s::xyz(apply(&to_eye, &object)), normal, color };
            for side in 0..illumination.sides() {
                let lit = Colors::from_floats(illumination.shade(
                    &surface,
                    &segment.materials[side],
                    side,
                ));
                lit.rb.as_ints().store_pairs(lit.ga.as_ints(), &mut batch.colors[side][first..]);
            }
        } else {
            let color = Colors::from_floats(color);
            color.rb.as_ints().store_pairs(color.ga.as_ints(), &mut batch.colors[0][first..]);
        }
        if let Some(slot) = texcoord {
            let coords = apply(&to_texture, &Floats::load_records(s, &slots[slot..], stride));
            Floats::store_records(coords, &mut batch.varyings[Varying::TexCoord as usize][first..]);
        }
        if state.fragment.fog.is_some() {
            let distance = [dot4(&object, to_eye[2]).abs(), zero, zero, one];
            Floats::store_records(
                distance,
                &mut batch.varyings[Varying::FogDistance as usize][first..],
            );
        }
        if let Some(slot) = edge_flag {
            Floats::load_records(s, &slots[slot..], stride)[0]
                .to_bits()
                .store_words(&mut clip.edge_flags[first..]);
        }
    }
}

/// The lit colour of the front of a single vertex.
pub(crate) fn light_vertex(
    lights: &Illumination,
    material: &Material,
    modelview: Mat4,
    normalize: bool,
    vertex: &Attributes,
) -> [f32; 4] {
    let position = modelview * Vec4::from(vertex[Attribute::POSITION]);
    let given = Vec4::from(vertex[Attribute::NORMAL]).truncate();
    let normal = Vec3s::splat(SCALAR, &normal_matrix(modelview).map(|row| given.dot(row.into())));
    let surface = Surface {
        position: Vec3s::splat(SCALAR, &position.to_array()),
        normal: if normalize { normal.normalize() } else { normal },
        color: vertex[Attribute::COLOR].map(|component| Floats::splat(SCALAR, component)),
    };
    lights.shade(&surface, material, 0).map(|component| component.lanes()[0])
}

/// The rows of the inverse transpose. Like Mesa, it is the identity where there is no inverse.
fn normal_matrix(modelview: Mat4) -> [[f32; 3]; 3] {
    let linear = Mat3::from_mat4(modelview);
    if linear.determinant() == 0.0 { Mat3::IDENTITY } else { linear.inverse() }.to_cols_array_2d()
}
