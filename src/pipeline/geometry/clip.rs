//! Clipping in homogeneous coordinates (§2.12), and the vertices that assembly adds.

use std::sync::Arc;

use glam::Vec4;

use super::DrawState;
use super::assembly::Waiting;
use super::setup::Setup;
use super::vertex::Viewport;
use crate::pipeline::fragment::Varying;
use crate::pipeline::raster::Batch;

// An outcode has a bit for each plane that a vertex is outside: -x, +x, -y, +y, -z, +z, and these.
pub(super) const BEYOND_GUARD_BAND: u32 = 0x40;
pub(super) const FIRST_USER_PLANE: u32 = 0x80;
/// The bits that stand for one plane each.
pub(super) const PLANES: u32 = !BEYOND_GUARD_BAND;
/// The bits that make a filled polygon need clipping: all but the sides of the view volume.
pub(super) const MUST_CLIP: u32 = !0xF;

/// What assembly needs to know of each vertex, beside what the batch keeps.
#[derive(Default)]
pub(super) struct ClipSpace {
    pub vertices: usize,
    pub positions: Vec<[f32; 4]>,
    /// What user clip planes are tested against: eye coordinates, or a shader's `gl_ClipVertex`.
    pub eyes: Vec<[f32; 4]>,
    /// A shader's `gl_ClipDistance`, four to an array, and its `gl_PointSize`.
    pub distances: [Vec<[f32; 4]>; 2],
    pub point_sizes: Vec<f32>,
    pub outcodes: Vec<u32>,
    /// Whether every outcode is 0.
    pub all_inside: bool,
    pub edge_flags: Vec<u32>,
    pub waiting: Vec<Waiting>,
    /// How many vertices there is room for, in the arrays that the chunk's states use.
    room: usize,
    varyings: usize,
    /// Whether there are secondary colours, and colours for the back.
    more_colors: [bool; 2],
    has_shaders: bool,
}

impl ClipSpace {
    /// Makes room for `length` vertices of these states.
    pub fn prepare(&mut self, batch: &mut Batch, states: &[Arc<DrawState>], length: usize) {
        let fragments = states.iter().flat_map(|state| state.fragments.iter().flatten());
        self.varyings = fragments.map(|fragment| fragment.varyings.len()).max().unwrap_or(0);
        self.more_colors = [
            states.iter().any(|state| state.fragment().color_sum),
            states.iter().any(|state| state.geometry.two_sided),
        ];
        self.has_shaders = states.iter().any(|state| state.geometry.program.is_some());
        self.make_room(batch, length);
    }

    fn make_room(&mut self, batch: &mut Batch, length: usize) {
        fn grow<T: Clone + Default>(values: &mut Vec<T>, length: usize) {
            values.resize(values.len().max(length), T::default());
        }
        self.room = length;
        grow(&mut self.positions, length);
        grow(&mut self.eyes, length);
        grow(&mut self.outcodes, length);
        grow(&mut self.edge_flags, length);
        if self.has_shaders {
            self.distances.iter_mut().for_each(|values| grow(values, length));
            grow(&mut self.point_sizes, length);
        }
        grow(&mut batch.positions, length);
        grow(&mut batch.varyings, self.varyings);
        batch.varyings[..self.varyings].iter_mut().for_each(|values| grow(values, length));
        self.colors(batch).for_each(|colors| grow(colors, length));
    }

    fn colors<'a>(
        &self,
        batch: &'a mut Batch,
    ) -> impl Iterator<Item = &'a mut Vec<[u32; 2]>> + use<'a> {
        let [kinds, sides] = self.more_colors.map(|more| 1 + usize::from(more));
        batch.colors[..kinds].iter_mut().flat_map(move |colors| &mut colors[..sides])
    }

    fn add_vertex(&mut self, batch: &mut Batch) -> usize {
        if self.vertices == self.room {
            self.make_room(batch, self.room + 256);
        }
        self.outcodes[self.vertices] = 0;
        self.vertices += 1;
        self.vertices - 1
    }
}

/// A vertex of a clipped polygon, and whether the edge that starts there is on the boundary.
pub(super) type Corner = (u32, bool);

/// A half-space.
#[derive(Clone, Copy)]
enum Plane {
    /// A side of the view volume or of the guard band, in clip coordinates.
    Side([f32; 4]),
    /// One from `glClipPlane`.
    User([f32; 4]),
    /// Where this element of `gl_ClipDistance` is not negative.
    Distance(usize),
}

impl<'a> Setup<'a> {
    /// If `guarded`, the guard band stands in for the sides of the view volume. Filled polygons are
    /// clipped so, and then one that is clipped and a neighbour that is not share their edge
    /// exactly.
    fn planes(&self, guarded: bool) -> impl Iterator<Item = Plane> + use<'a> {
        let (Viewport { scale, offset }, [low, high]) =
            (Viewport::new(self.geometry), Viewport::LIMITS);
        let (users, enabled) = (&self.geometry.clip_planes, self.geometry.clip_distances);
        let distances = (0..(u8::BITS - enabled.leading_zeros()) as usize)
            .filter(move |i| enabled >> i & 1 != 0);
        let plane = move |index: usize| {
            let Some(&axis) = [2, 0, 1].get(index / 2) else {
                return Plane::User(users[index - 6]);
            };
            let (mut coefficients, is_low) = ([0.0, 0.0, 0.0, 1.0], index.is_multiple_of(2));
            coefficients[axis] = if is_low { 1.0 } else { -1.0 };
            if guarded && axis < 2 {
                coefficients[3] =
                    if is_low { offset[axis] - low } else { high - offset[axis] } / scale[axis];
            }
            Plane::Side(coefficients)
        };
        (if self.fragment.depth_clamp.is_some() { 2 } else { 0 }..6 + users.len())
            .map(plane)
            .chain(distances.map(Plane::Distance))
    }

    /// What is left of a polygon. One with a coordinate that is not finite is dropped whole.
    pub(super) fn clip_polygon(&mut self, mut corners: Vec<Corner>, guarded: bool) -> Vec<Corner> {
        let mut kept = Vec::new();
        for plane in self.planes(guarded) {
            if corners
                .iter()
                .all(|corner| (0.0..f64::INFINITY).contains(&self.distance(corner.0, plane)))
            {
                continue;
            }
            kept.reserve(corners.len() + 2);
            for (i, &(from, boundary)) in corners.iter().enumerate() {
                let to = corners[(i + 1) % corners.len()].0;
                match (self.distance(from, plane), self.distance(to, plane)) {
                    (here, _) if !here.is_finite() => return Vec::new(),
                    (0.0.., 0.0..) => kept.push((from, boundary)),
                    // As in Mesa, the cut that a user's plane makes is a part of the outline.
                    (0.0.., _) => kept.extend([
                        (from, boundary),
                        (self.crossing(from, to, plane), !matches!(plane, Plane::Side(_))),
                    ]),
                    (_, 0.0..) => kept.push((self.crossing(to, from, plane), boundary)),
                    _ => {}
                }
            }
            std::mem::swap(&mut corners, &mut kept);
            kept.clear();
        }
        corners
    }

    pub(super) fn clip_line(&mut self, [mut from, mut to]: [u32; 2]) -> Option<[u32; 2]> {
        for plane in self.planes(false) {
            match (self.distance(from, plane), self.distance(to, plane)) {
                (a, b) if !(a + b).is_finite() => return None,
                (0.0.., 0.0..) => {}
                (0.0.., _) => to = self.crossing(from, to, plane),
                (_, 0.0..) => from = self.crossing(to, from, plane),
                _ => return None,
            }
        }
        Some([from, to])
    }

    fn distance(&self, vertex: u32, plane: Plane) -> f64 {
        let (positions, coefficients) = match plane {
            Plane::Side(coefficients) => (&self.clip.positions, coefficients),
            Plane::User(coefficients) => (&self.clip.eyes, coefficients),
            Plane::Distance(i) => return self.clip.distances[i / 4][vertex as usize][i % 4].into(),
        };
        Vec4::from(positions[vertex as usize]).as_dvec4().dot(Vec4::from(coefficients).as_dvec4())
    }

    /// Makes the vertex where an edge meets a plane. It is always found from the inside outwards,
    /// so both polygons that share the edge get the same one.
    fn crossing(&mut self, inside: u32, outside: u32, plane: Plane) -> u32 {
        let near = self.distance(inside, plane);
        let t = near / (near - self.distance(outside, plane));
        let (a, b, new) = (inside as usize, outside as usize, self.clip.add_vertex(self.batch));

        let mix = |a: f64, b: f64| a + (b - a) * t;
        let blend = |values: &mut Vec<[f32; 4]>, t: f64| {
            let [from, to] = [values[a], values[b]].map(|value| value.map(f64::from));
            values[new] = std::array::from_fn(|i| (from[i] + (to[i] - from[i]) * t) as f32);
        };
        blend(&mut self.clip.positions, t);
        blend(&mut self.clip.eyes, t);
        for (values, varying) in self.batch.varyings.iter_mut().zip(&self.fragment.varyings) {
            let w = |vertex: usize| f64::from(self.clip.positions[vertex][3]);
            let is_linear = matches!(varying, Varying::Output { linear: true, .. });
            blend(values, if is_linear { t * w(b) / w(new) } else { t });
        }
        if self.geometry.program.is_some() {
            self.clip.distances.iter_mut().for_each(|values| blend(values, t));
            self.clip.point_sizes[new] = self.clip.point_sizes[a];
        }
        for colors in self.clip.colors(self.batch) {
            let [from, to]: [[u16; 4]; 2] = bytemuck::cast([colors[a], colors[b]]);
            let mixed: [u16; 4] =
                std::array::from_fn(|i| (mix(from[i].into(), to[i].into()) + 0.5) as u16);
            colors[new] = bytemuck::cast(mixed);
        }
        self.batch.positions[new] = Viewport::new(self.geometry).project(self.clip.positions[new]);
        new as u32
    }

    /// Makes a copy of a vertex, `offset` subpixels away. With antialiasing it gets this
    /// `coverage`.
    pub(super) fn displace(
        &mut self,
        vertex: u32,
        offset: [f32; 2],
        coverage: Option<[f32; 4]>,
    ) -> u32 {
        let (old, new, count) =
            (vertex as usize, self.clip.add_vertex(self.batch), self.fragment.varyings.len());
        self.batch.varyings[..count].iter_mut().for_each(|values| values[new] = values[old]);
        if let Some(coverage) = coverage {
            self.batch.varyings[count][new] = coverage;
        }
        self.clip.colors(self.batch).for_each(|colors| colors[new] = colors[old]);
        let mut position = self.batch.positions[old];
        for (coordinate, step) in [&mut position.x, &mut position.y].into_iter().zip(offset) {
            let [low, high] = Viewport::LIMITS.map(|limit| limit as i32);
            *coordinate = coordinate.saturating_add(step.round_ties_even() as i32).clamp(low, high);
        }
        self.batch.positions[new] = position;
        new as u32
    }
}
