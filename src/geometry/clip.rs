//! Clipping in homogeneous coordinates (§2.12).

use glam::Vec4;

use super::setup::Setup;
use super::vertex::Viewport;

/// A vertex of a clipped polygon, and whether the edge that starts there is on the boundary.
pub(super) type Corner = (u32, bool);

pub(super) const VIEW_VOLUME: [[f32; 4]; 6] = [
    [0.0, 0.0, 1.0, 1.0],
    [0.0, 0.0, -1.0, 1.0],
    [1.0, 0.0, 0.0, 1.0],
    [-1.0, 0.0, 0.0, 1.0],
    [0.0, 1.0, 0.0, 1.0],
    [0.0, -1.0, 0.0, 1.0],
];

impl Setup<'_> {
    /// The near and far planes and the guard band. Filled polygons are clipped to these alone, so
    /// that one that is clipped and a neighbour that is not still share their edge exactly.
    pub(super) fn guarded_volume(&self) -> [[f32; 4]; 6] {
        let Viewport { scale, offset } = Viewport::new(self.geometry);
        let [low, high] = Viewport::LIMITS;
        let mut planes = VIEW_VOLUME;
        for axis in 0..2 {
            planes[2 + 2 * axis][3] = (offset[axis] - low) / scale[axis];
            planes[3 + 2 * axis][3] = (high - offset[axis]) / scale[axis];
        }
        planes
    }

    /// The part of a polygon inside `planes`. One with a coordinate that is not finite has none.
    pub(super) fn clip_polygon(
        &mut self,
        mut corners: Vec<Corner>,
        planes: &[[f32; 4]],
    ) -> Vec<Corner> {
        let mut kept = Vec::new();
        for &plane in planes {
            for (i, &(from, boundary)) in corners.iter().enumerate() {
                let to = corners[(i + 1) % corners.len()].0;
                match (self.distance(from, plane), self.distance(to, plane)) {
                    (here, _) if !here.is_finite() => return Vec::new(),
                    (0.0.., 0.0..) => kept.push((from, boundary)),
                    (0.0.., _) => {
                        kept.extend([(from, boundary), (self.crossing(from, to, plane), false)])
                    }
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
        for plane in VIEW_VOLUME {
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

    fn distance(&self, vertex: u32, plane: [f32; 4]) -> f64 {
        Vec4::from(self.clip.positions[vertex as usize])
            .as_dvec4()
            .dot(Vec4::from(plane).as_dvec4())
    }

    /// Makes the vertex where an edge meets a plane. It is always found from the inside outwards,
    /// so both polygons that share the edge get the same one.
    fn crossing(&mut self, inside: u32, outside: u32, plane: [f32; 4]) -> u32 {
        let near = self.distance(inside, plane);
        let t = near / (near - self.distance(outside, plane));
        let (a, b, new) = (inside as usize, outside as usize, self.clip.vertices);
        self.clip.vertices += 1;
        self.clip.make_room(self.batch, new + 1);

        let mix = |a: f64, b: f64| a + (b - a) * t;
        for values in self.batch.varyings.iter_mut().chain([&mut self.clip.positions]) {
            values[new] =
                std::array::from_fn(|i| mix(values[a][i].into(), values[b][i].into()) as f32);
        }
        for colors in &mut self.batch.colors {
            let [from, to]: [[u16; 4]; 2] = bytemuck::cast([colors[a], colors[b]]);
            let mixed: [u16; 4] =
                std::array::from_fn(|i| (mix(from[i].into(), to[i].into()) + 0.5) as u16);
            colors[new] = bytemuck::cast(mixed);
        }
        self.batch.positions[new] = Viewport::new(self.geometry).project(self.clip.positions[new]);
        self.clip.outcodes[new] = 0;
        new as u32
    }
}
