//! Culls and sets up polygons (§3.5).

use glam::Vec2;

use super::assembly::Boundary;
use super::clip::{Corner, MUST_CLIP, PLANES};
use super::setup::{Inherited, Setup, area};
use super::{Captured, PolygonMode, Winding};
use crate::pipeline::fragment::Smoothing;
use crate::pipeline::raster::{Flags, PIXEL, PrimitiveKind};

/// The steps of the depth buffer in one unit of polygon offset. Interpolation can be off by one.
const DEPTH_UNIT: f32 = 2.0;

impl Setup<'_> {
    /// Draws a convex polygon.
    #[inline(always)]
    pub(super) fn draw_polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary) {
        if !self.plain_polygons {
            return self.whole_polygon(vertices, provoking, boundary);
        }
        for pair in vertices[1..].windows(2) {
            match self.defers {
                true => self.clip.waiting.push([vertices[0], pair[0], pair[1], provoking]),
                false => self.triangle([vertices[0], pair[0], pair[1]], provoking),
            }
        }
    }

    /// The side of a polygon with this signed area, unless that side is culled.
    #[inline(always)]
    fn side(&self, area: i64) -> Option<usize> {
        let polygon = &self.geometry.polygon;
        let side = usize::from((area > 0) != (polygon.front == Winding::CounterClockwise));
        (!polygon.cull.is_some_and(|face| face.includes(side))).then_some(side)
    }

    pub(super) fn triangle(&mut self, [a, b, c]: [u32; 3], provoking: u32) {
        let codes = [self.outcode(a), self.outcode(b), self.outcode(c)];
        if codes[0] & codes[1] & codes[2] & PLANES != 0 {
            return;
        }
        if (codes[0] | codes[1] | codes[2]) & MUST_CLIP != 0 {
            return self.clipped_triangle([a, b, c], provoking);
        }
        self.emit_triangle([a, b, c], provoking);
    }

    #[cold]
    fn clipped_triangle(&mut self, vertices: [u32; 3], provoking: u32) {
        let corners = self.clip_polygon(vertices.map(|vertex| (vertex, true)).to_vec(), true);
        fan(&corners).for_each(|part| self.emit_triangle(part, provoking));
    }

    /// Draws a polygon whose outline matters, and not just its triangles.
    fn whole_polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary) {
        let polygon = &self.geometry.polygon;
        let outlined = polygon.mode != [PolygonMode::Fill; 2];
        // Antialiasing leaves shared edges sharp, so that a strip or a fan shows no seams.
        let corner = |(i, &vertex): (usize, &u32)| match boundary {
            Boundary::Flagged => (vertex, !outlined || self.clip.edge_flags[vertex as usize] != 0),
            Boundary::Shared(edges) => (vertex, outlined || edges >> i & 1 == 0),
        };
        let all = vertices.iter().enumerate().map(corner);
        let (mut few, many);
        let corners: &[_] = if vertices.iter().any(|&vertex| self.outcode(vertex) != 0) {
            many = self.clip_polygon(all.collect(), false);
            &many
        } else if vertices.len() <= 4 {
            few = [(0, false); 4];
            few.iter_mut().zip(all).for_each(|(to, corner)| *to = corner);
            &few[..vertices.len()]
        } else {
            many = all.collect();
            &many
        };
        let Some(first) = fan(corners).next() else { return };
        let mut total = 0_i64;
        for [a, b, c] in fan(corners) {
            total =
                total.saturating_add(area([self.position(a), self.position(b), self.position(c)]));
        }
        let Some(side) = self.side(total) else { return };
        let inherited = Inherited {
            depth_offset: self.depth_offset(first, side),
            ..self.inherited(provoking, side)
        };
        let outline = corners.iter().enumerate().filter(|(_, corner)| corner.1);
        match polygon.mode[side] {
            PolygonMode::Point => {
                outline.for_each(|(_, corner)| self.emit_point(corner.0, inherited))
            }
            PolygonMode::Line => {
                self.stipple_counter = 0;
                for (edges, (i, from)) in outline.enumerate() {
                    let to = corners.get(i + 1).unwrap_or(&corners[0]);
                    self.emit_line([from.0, to.0], edges == 0, inherited);
                }
            }
            PolygonMode::Fill if self.geometry.capture.is_some() => {
                let vertices: Vec<_> = corners.iter().map(|corner| corner.0).collect();
                self.capture(Captured::Polygon, &vertices, inherited);
            }
            PolygonMode::Fill if polygon.smooth => {
                for (i, part) in fan(corners).enumerate() {
                    let last = i + 3 == corners.len();
                    self.emit_smooth(
                        part,
                        [i == 0 && corners[0].1, corners[i + 1].1, last && corners[i + 2].1],
                        inherited,
                    );
                }
            }
            PolygonMode::Fill => fan(corners).for_each(|part| self.emit_triangle(part, provoking)),
        }
    }

    /// §3.5.5.
    #[inline(always)]
    fn depth_offset(&self, vertices: [u32; 3], side: usize) -> f32 {
        let Some(offset) = self.geometry.polygon.offset[side] else { return 0.0 };
        let [p, q, r] = vertices.map(|vertex| self.position(vertex));
        let slope = |q_step: i32, r_step: i32| {
            ((q.z - p.z) * r_step as f32 - (r.z - p.z) * q_step as f32).abs()
        };
        let steepest = slope(q.y - p.y, r.y - p.y).max(slope(q.x - p.x, r.x - p.x));
        offset.factor * steepest * PIXEL as f32 / area([p, q, r]).abs().max(1) as f32
            + offset.units * DEPTH_UNIT
    }

    #[inline(always)]
    fn emit_triangle(&mut self, [a, b, c]: [u32; 3], provoking: u32) {
        let corners = [self.position(a), self.position(b), self.position(c)];
        let area = area(corners);
        let Some(side) = self.side(area).filter(|_| area != 0) else { return };
        let mut inherited = Inherited {
            depth_offset: self.depth_offset([a, b, c], side),
            ..self.inherited(provoking, side)
        };
        inherited.flags.set(Flags::STIPPLED, self.fragment.polygon_stipple.is_some());
        let bounds = self.bounds_of(corners, 0).intersect(self.polygon_bounds);
        self.emit(
            PrimitiveKind::Triangle,
            if area > 0 { [a, b, c] } else { [a, c, b] },
            bounds,
            inherited,
        );
    }

    /// A triangle whose `soft` edges are antialiased (§3.5.6).
    fn emit_smooth(
        &mut self,
        mut vertices: [u32; 3],
        mut soft: [bool; 3],
        mut inherited: Inherited,
    ) {
        let twice_area = area(vertices.map(|vertex| self.position(vertex)));
        if twice_area < 0 {
            vertices.swap(1, 2);
            soft.reverse();
        }
        let corners = vertices.map(|vertex| self.position(vertex));
        let points = corners.map(|corner| Vec2::new(corner.x as f32, corner.y as f32));
        // The distance inside an edge is 0 at its ends, and the triangle's height at the third
        // vertex.
        let copies = [0, 1, 2].map(|vertex| {
            let mut distances = [1.0; 4];
            for edge in (0..3).filter(|&edge| soft[edge]) {
                let height = twice_area.abs() as f32
                    / points[edge].distance(points[(edge + 1) % 3])
                    / PIXEL as f32;
                distances[edge] = if vertex == (edge + 2) % 3 { height } else { 0.0 };
            }
            self.displace(vertices[vertex], [0.0; 2], Some(distances))
        });
        inherited.smoothing = Some(Smoothing::Edges);
        inherited.flags.set(Flags::STIPPLED, self.fragment.polygon_stipple.is_some());
        let soft_edges = (0..3).map(|edge| u8::from(soft[edge]) << edge).sum();
        if twice_area != 0 {
            self.emit(
                PrimitiveKind::Antialiased(soft_edges),
                copies,
                self.bounds_of(corners, PIXEL / 2).intersect(self.polygon_bounds),
                inherited,
            );
        }
    }
}

fn fan(corners: &[Corner]) -> impl Iterator<Item = [u32; 3]> {
    (2..corners.len()).map(|i| [corners[0].0, corners[i - 1].0, corners[i].0])
}
