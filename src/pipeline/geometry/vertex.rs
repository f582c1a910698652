//! The fixed vertex stage: it transforms and lights vertices, a vector at a time (§2.11, §2.14).

use std::ops::Range;

use glam::{Mat3, Mat4, Vec3, Vec4};

use super::chunk::{Chunk, Segment};
use super::clip::{BEYOND_GUARD_BAND, ClipSpace, FIRST_USER_PLANE};
use super::records::UNWRITTEN;
use super::{Attribute, Attributes, DrawState, GeometryState, Normals, Transform};
use crate::pipeline::fragment::Varying;
use crate::pipeline::lighting::{
    BLOCK_VECTORS, Illumination, LightingBlock, Material, MaterialColors, SurfacePoint,
};
use crate::pipeline::raster::{Batch, GUARD_BAND, PIXEL, Position};
use crate::pixels::{Colors, DEPTH_MAX};
use crate::simd::{
    Floats, Ints, Lanes, MAX_LANES, SCALAR, Vec3s, dot4, outlined, prefetch_to_read,
    prefetch_to_write,
};

/// How many vertices ahead memory is sent for.
const AHEAD: usize = 64;

/// A matrix, row by row.
pub(super) type Rows = [[f32; 4]; 4];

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
pub(super) fn apply<S: Lanes>(rows: &Rows, v: &[Floats<S>; 4]) -> [Floats<S>; 4] {
    [dot4(v, rows[0]), dot4(v, rows[1]), dot4(v, rows[2]), dot4(v, rows[3])]
}

/// A vertex in each lane. The normal is in eye coordinates.
pub(super) struct Vertices<S: Lanes> {
    pub object: [Floats<S>; 4],
    pub eye: [Floats<S>; 4],
    pub normal: Vec3s<S>,
}

impl<S: Lanes> Vertices<S> {
    #[inline(always)]
    fn surface(&self, color: [Floats<S>; 4]) -> SurfacePoint<S> {
        SurfacePoint { position: Vec3s::xyz(self.eye), normal: self.normal, color }
    }
}

/// Takes normals to eye coordinates (§2.11.3).
#[derive(Default)]
struct NormalTransform {
    rows: [[f32; 3]; 3],
    normalize: bool,
}

impl NormalTransform {
    /// Like Mesa, it is the identity where the matrix has no inverse.
    fn new(modelview: Mat4, normals: Normals) -> Self {
        let linear = Mat3::from_mat4(modelview);
        let mut inverse =
            if linear.determinant() == 0.0 { Mat3::IDENTITY } else { linear.inverse() };
        if normals == Normals::Rescaled {
            inverse *= inverse.row(2).length_recip();
        }
        Self { rows: inverse.to_cols_array_2d(), normalize: normals == Normals::Normalized }
    }

    #[inline(always)]
    fn apply<S: Lanes>(&self, given: [Floats<S>; 4]) -> Vec3s<S> {
        let (s, given, [x, y, z]) = (given[0].level(), Vec3s::xyz(given), &self.rows);
        let normal = Vec3s([
            given.dot(Vec3s::splat(s, x)),
            given.dot(Vec3s::splat(s, y)),
            given.dot(Vec3s::splat(s, z)),
        ]);
        if self.normalize { normal.normalize() } else { normal }
    }
}

/// Takes clip coordinates to the window (§2.11, §2.12).
pub(super) struct Projection {
    viewport: Viewport,
    /// 3, or 2 if depth is clamped and not clipped.
    clipped_axes: usize,
}

impl Projection {
    #[inline(always)]
    pub fn new(state: &DrawState) -> Self {
        let clipped_axes = if state.fragment().depth_clamp.is_some() { 2 } else { 3 };
        Self { viewport: Viewport::new(&state.geometry), clipped_axes }
    }

    /// Stores both positions of the vertices from `first` on. Returns their outcodes, but for the
    /// user's planes.
    #[inline(always)]
    pub fn apply<S: Lanes>(
        &self,
        position: [Floats<S>; 4],
        first: usize,
        clip: &mut ClipSpace,
        batch: &mut Batch,
    ) -> Ints<S> {
        let (w, viewport) = (position[3], &self.viewport);
        let (mut window, mut outcode, mut in_band) =
            ([w.recip(); 4], w.to_bits().like(0), w.is_positive());
        Floats::store_records(position, &mut clip.positions[first..]);
        for axis in 0..3 {
            if axis < self.clipped_axes {
                outcode = outcode.or_where(position[axis].lt(-w), outcode | 1 << (2 * axis));
                outcode = outcode.or_where(w.lt(position[axis]), outcode | 2 << (2 * axis));
            }
            window[axis] =
                position[axis] * window[3] * viewport.scale[axis] + viewport.offset[axis];
            if axis < 2 {
                let limited = window[axis].clamp(Viewport::LIMITS[0], Viewport::LIMITS[1]);
                in_band = in_band & limited.eq(window[axis]);
                window[axis] = limited.round().as_floats();
            }
        }
        Floats::store_records(window, bytemuck::cast_slice_mut(&mut batch.positions[first..]));
        outcode.or_where(!in_band, outcode | BEYOND_GUARD_BAND as i32)
    }
}

/// Stores a colour of the vertices from `first` on, in the form that the fragment stage takes.
/// `which` is 0 for the primary colour and 1 for the secondary.
#[inline(always)]
pub(super) fn store_color<S: Lanes>(
    state: &DrawState,
    [which, side]: [usize; 2],
    mut color: [Floats<S>; 4],
    first: usize,
    batch: &mut Batch,
) {
    let Some(places) = &state.color_varyings else {
        let (color, out) = (Colors::from_floats(color), &mut batch.colors[which][side][first..]);
        return color.rb.as_ints().store_pairs(color.ga.as_ints(), out);
    };
    if let Some(place) = places[which][side] {
        if state.geometry.clamps_colors {
            for component in &mut color {
                *component = component.clamp(0.0, 1.0);
            }
        }
        Floats::store_records(color, &mut batch.varyings[place][first..]);
    }
}

/// Processes the vertices of `segment`, which end at `end`.
#[inline(always)]
pub(super) fn transform<S: Lanes>(
    s: S,
    chunk: &Chunk,
    segment: &Segment,
    end: usize,
    block: &mut LightingBlock<S>,
    clip: &mut ClipSpace,
    batch: &mut Batch,
) {
    let state = &*chunk.states[segment.state];
    let (geometry, fragment) = (&state.geometry, state.fragment());
    let (stride, projection) = (state.stride(), Projection::new(state));
    let rows = |matrix: Mat4| matrix.transpose().to_cols_array_2d();
    let modelview = segment.transform.modelview;
    let (to_eye, to_clip) = (rows(modelview), rows(segment.transform.projection * modelview));
    let [color, normal, edge_flag, secondary, fog_coord, index, tangent] = [
        Attribute::COLOR,
        Attribute::NORMAL,
        Attribute::EDGE_FLAG,
        Attribute::SECONDARY_COLOR,
        Attribute::FOG_COORD,
        Attribute::INDEX,
        Attribute::TANGENT,
    ]
    .map(|attribute| state.slot(attribute));
    let first_texcoord = stride - geometry.texcoords.len();
    let to_normal =
        normal.map(|_| NormalTransform::new(modelview, geometry.normals)).unwrap_or_default();
    let keeps_eye = geometry.keeps_eye_positions();
    let needs_eye = keeps_eye || normal.is_some() || !fragment.varyings.is_empty();
    let has_fog = fragment.varyings.contains(&Varying::FogDistance);
    let (zero, one) = (Floats::splat(s, 0.0), Floats::splat(s, 1.0));

    let first_in_eye = fragment.varyings.iter().position(|&varying| varying == Varying::Normal);
    // Lighting ignores the w of a position, but rays must meet the surface where it is.
    let divides_by_w = fragment.keeps_surfaces && modelview.row(3) == Vec4::W;
    let mut materials = &chunk.materials[segment.first_materials..];

    for first in (segment.first_vertex..end).step_by(S::N) {
        let slots = &chunk.slots[segment.first_slot + (first - segment.first_vertex) * stride..];
        prefetch_to_read(slots, AHEAD * stride, S::N * stride);
        prefetch_to_write(&batch.positions, first + AHEAD, S::N);
        prefetch_to_write(&batch.colors[0][0], first + AHEAD, S::N);
        for values in &batch.varyings[..fragment.varyings.len()] {
            prefetch_to_write(values, first + AHEAD, S::N);
        }
        macro_rules! load {
            ($slot:expr) => {
                Floats::load_records(s, &slots[$slot..], stride)
            };
        }
        let object = load!(0);
        let mut outcode = projection.apply(apply(&to_clip, &object), first, clip, batch);
        let mut vertices = Vertices { object, eye: object, normal: Vec3s([zero; 3]) };
        if needs_eye {
            vertices.eye = apply(&to_eye, &object);
        }
        if let Some(slot) = normal {
            vertices.normal = to_normal.apply(load!(slot));
        }

        if keeps_eye {
            Floats::store_records(vertices.eye, &mut clip.eyes[first..]);
            for (i, &plane) in geometry.clip_planes.iter().enumerate() {
                let outside = dot4(&vertices.eye, plane).lt(zero);
                outcode = outcode.or_where(outside, outcode | (FIRST_USER_PLANE << i) as i32);
            }
        }
        outcode.store_words(&mut clip.outcodes[first..]);

        let color = match (color, index) {
            (Some(slot), None) => load!(slot),
            (_, Some(slot)) => {
                let index = load!(slot)[0];
                [(index - ((index + 0.5) / 256.0).floor() * 256.0) / 255.0, zero, zero, one]
            }
            (None, None) => [one; 4],
        };
        if let Some(illumination) = &state.illumination {
            let place = (first - segment.first_vertex) / S::N % BLOCK_VECTORS;
            block.surfaces[place] = vertices.surface(color);
            if place == BLOCK_VECTORS - 1 || first + S::N >= end {
                let lit = first - place * S::N..end.min(first + S::N);
                outlined!(s, light(s, state, illumination, block, lit, &mut materials, batch));
            }
        } else {
            store_color(state, [0, 0], color, first, batch);
        }
        if let Some(slot) = secondary {
            store_color(state, [1, 0], load!(slot), first, batch);
        }
        for (i, coords) in geometry.texcoords.iter().enumerate() {
            Floats::store_records(
                coords.apply(load!(first_texcoord + i), &vertices),
                &mut batch.varyings[i][first..],
            );
        }
        if has_fog {
            let distance = match fog_coord {
                Some(slot) => load!(slot)[0],
                None => vertices.eye[2],
            };
            Floats::store_records(
                [distance.abs(), zero, zero, one],
                &mut batch.varyings[geometry.texcoords.len()][first..],
            );
        }
        if let Some(place) = first_in_eye {
            let mut vectors =
                [vertices.normal, Vec3s::xyz(vertices.eye), vertices.normal, vertices.normal];
            if divides_by_w {
                let w = vertices.eye[3];
                vectors[1] = vectors[1].or_where(w.is_positive(), vectors[1] * w.recip());
            }
            if let Some(slot) = tangent {
                let [x, y, z, handedness] = load!(slot);
                vectors[2] = Vec3s::xyz(apply(&to_eye, &[x, y, z, zero]));
                vectors[3] = vertices.normal.cross(vectors[2]) * handedness;
            }
            for (Vec3s([x, y, z]), values) in
                vectors.into_iter().zip(&mut batch.varyings[place..fragment.varyings.len()])
            {
                Floats::store_records([x, y, z, one], &mut values[first..]);
            }
        }
        if let Some(slot) = edge_flag {
            load!(slot)[0].to_bits().store_words(&mut clip.edge_flags[first..]);
        }
    }
    // A fragment shader may read what only a vertex shader could have written.
    for (varying, values) in fragment.varyings.iter().zip(&mut batch.varyings) {
        if matches!(varying, Varying::Output { .. }) && varying.color().is_none() {
            values[segment.first_vertex..end].fill(UNWRITTEN);
        }
    }
}

/// Lights the vertices in `range`, which are in `block`. `materials` starts with those of the first
/// vertex or an earlier one, and is moved on.
#[inline(always)]
fn light<S: Lanes>(
    s: S,
    state: &DrawState,
    lights: &Illumination,
    block: &mut LightingBlock<S>,
    range: Range<usize>,
    materials: &mut &[(u32, [Material; 2])],
    batch: &mut Batch,
) {
    let from_start = *materials;
    for side in 0..lights.sides() {
        *materials = from_start;
        lights.gather(
            s,
            block,
            range.len().div_ceil(S::N),
            (&materials[0].1[side], side),
            None,
            |_, _| None,
        );
        for (place, first) in range.clone().step_by(S::N).enumerate() {
            let last = (first + S::N).min(range.end) - 1;
            let colors = match materials.get(1) {
                Some(&(next, _)) if next as usize <= last => {
                    let mut each = [&materials[0].1[side]; MAX_LANES];
                    for (lane, material) in each[..S::N].iter_mut().enumerate() {
                        while materials
                            .get(1)
                            .is_some_and(|next| next.0 as usize <= last.min(first + lane))
                        {
                            *materials = &materials[1..];
                        }
                        *material = &materials[0].1[side];
                    }
                    MaterialColors::of_each(s, &each)
                }
                _ => MaterialColors::splat(s, &materials[0].1[side]),
            };
            let [lit, highlights] = lights.reflect(block, place, colors, side);
            store_color(state, [0, side], lit, first, batch);
            if state.has_secondary_color {
                store_color(state, [1, side], highlights, first, batch);
            }
        }
    }
}

/// Processes a single vertex, as the raster position is (§2.13). In the result the position is in
/// window coordinates, and the fog coordinate is the distance. `None` if the vertex is clipped.
pub(crate) fn process_alone(
    geometry: &GeometryState,
    lighting: Option<(&Illumination, &Material)>,
    transform: &Transform,
    clamps_depth: bool,
    given: &Attributes,
) -> Option<Attributes> {
    let eye = transform.modelview * Vec4::from(given[Attribute::POSITION]);
    let clip = transform.projection * eye;
    let extent = clip.abs().with_z(if clamps_depth { 0.0 } else { clip.z.abs() });
    let inside = |plane: &[f32; 4]| eye.dot(Vec4::from(*plane)) >= 0.0;
    if !(clip.w > 0.0
        && extent.cmple(Vec4::splat(clip.w)).all()
        && geometry.clip_planes.iter().all(inside))
    {
        return None;
    }
    let splat = |values: [f32; 4]| values.map(|value| Floats::splat(SCALAR, value));
    let first = |vector: [Floats<_>; 4]| vector.map(|component| component.lanes()[0]);
    let vertices = Vertices {
        object: splat(given[Attribute::POSITION]),
        eye: splat(eye.into()),
        normal: NormalTransform::new(transform.modelview, geometry.normals)
            .apply(splat(given[Attribute::NORMAL])),
    };
    let mut values = *given;
    values[Attribute::POSITION] = geometry.to_window(clip).into();
    if !geometry.fog_from_coord {
        values[Attribute::FOG_COORD][0] = eye.z.abs();
    }
    if let Some((lights, material)) = lighting {
        let mut block = LightingBlock::new(SCALAR);
        block.surfaces[0] = vertices.surface(splat(given[Attribute::COLOR]));
        lights.gather(SCALAR, &mut block, 1, (material, 0), None, |_, _| None);
        let [lit, highlights] =
            lights.reflect(&block, 0, MaterialColors::splat(SCALAR, material), 0).map(first);
        if lights.model().indexed {
            values[Attribute::INDEX][0] = lit[0] * 255.0;
        } else {
            (values[Attribute::COLOR], values[Attribute::SECONDARY_COLOR]) = (lit, highlights);
        }
    }
    for coords in &geometry.texcoords {
        let attribute = Attribute::texcoord(coords.unit.into());
        values[attribute] = first(coords.apply(splat(given[attribute]), &vertices));
    }
    Some(values)
}

impl GeometryState {
    /// Whether assembly needs to know where vertices are in eye coordinates.
    pub(super) fn keeps_eye_positions(&self) -> bool {
        !self.clip_planes.is_empty() || self.point.is_attenuated()
    }

    /// The window coordinates that a program sees, with w as it is in clip coordinates.
    pub(super) fn to_window(&self, clip: Vec4) -> Vec4 {
        let (view, [near, far]) = (self.viewport, self.depth_range);
        let unit = (clip.truncate() / clip.w + 1.0) / 2.0;
        let size = Vec3::new(view.width() as f32, view.height() as f32, far - near);
        (unit.with_z(unit.z.clamp(0.0, 1.0)) * size
            + Vec3::new(view.x0 as f32, view.y0 as f32, near))
        .extend(clip.w)
    }
}
