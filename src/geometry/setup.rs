//! Culls points, lines and polygons, finds the pixels they may touch, and adds them to a batch.

use super::clip::VIEW_VOLUME;
use super::vertex::{ClipSpace, MUST_CLIP, VIEW_PLANES};
use super::{DrawState, GeometryState, PolygonMode, ShadeModel, Winding};
use crate::pixels::Rect;
use crate::raster::{Batch, PIXEL, Position, SUBPIXEL_BITS, ScreenPrimitive, Shape};

/// The steps of the depth buffer in one unit of polygon offset. Interpolation can be off by one.
const DEPTH_UNIT: f32 = 2.0;

pub(super) struct Setup<'a> {
    pub geometry: &'a GeometryState,
    pub clip: &'a mut ClipSpace,
    pub batch: &'a mut Batch,
    state: u16,
    two_sided: bool,
    all_filled: bool,
    /// The pixels that polygons may touch. Wide points and lines can reach outside the viewport.
    polygon_bounds: Rect,
}

/// What a primitive inherits from the polygon that it is a part of.
#[derive(Clone, Copy)]
struct Look {
    provoking: u32,
    side: usize,
    depth_offset: f32,
}

impl<'a> Setup<'a> {
    pub fn new(
        state: &'a DrawState,
        index: u16,
        clip: &'a mut ClipSpace,
        batch: &'a mut Batch,
    ) -> Self {
        let geometry = &state.geometry;
        Self {
            geometry,
            clip,
            batch,
            state: index,
            two_sided: state.illumination.as_ref().is_some_and(|lights| lights.sides() == 2),
            all_filled: geometry.polygon_mode == [PolygonMode::Fill; 2],
            polygon_bounds: geometry.bounds.intersect(geometry.viewport),
        }
    }

    #[inline]
    pub fn point(&mut self, vertex: u32) {
        self.emit_point(vertex, Look { provoking: vertex, side: 0, depth_offset: 0.0 });
    }

    #[inline]
    pub fn line(&mut self, from: u32, to: u32) {
        let (a, b) = (self.outcode(from), self.outcode(to));
        let ends = match (a | b, a & b & VIEW_PLANES) {
            (0, _) => Some([from, to]),
            (_, 0) => self.clip_line([from, to]),
            _ => None,
        };
        if let Some(ends) = ends {
            self.emit_line(ends, Look { provoking: to, side: 0, depth_offset: 0.0 });
        }
    }

    /// Draws a convex polygon. `flagged` says whether its vertices' edge flags count.
    #[inline(always)]
    pub fn polygon(&mut self, vertices: &[u32], provoking: u32, flagged: bool) {
        if !self.all_filled {
            return self.polygon_by_mode(vertices, provoking, flagged);
        }
        for pair in vertices[1..].windows(2) {
            self.triangle([vertices[0], pair[0], pair[1]], provoking);
        }
    }

    #[inline(always)]
    fn outcode(&self, vertex: u32) -> u32 {
        self.clip.outcodes[vertex as usize]
    }

    #[inline(always)]
    fn position(&self, vertex: u32) -> Position {
        self.batch.positions[vertex as usize]
    }

    /// The side of a polygon with this signed area, unless that side is culled.
    #[inline(always)]
    fn side(&self, area: i64) -> Option<usize> {
        let side = usize::from((area > 0) != (self.geometry.front == Winding::CounterClockwise));
        (!self.geometry.cull.is_some_and(|face| face.includes(side))).then_some(side)
    }

    fn triangle(&mut self, [a, b, c]: [u32; 3], provoking: u32) {
        let codes = [self.outcode(a), self.outcode(b), self.outcode(c)];
        if codes[0] & codes[1] & codes[2] & VIEW_PLANES != 0 {
            return;
        }
        if (codes[0] | codes[1] | codes[2]) & MUST_CLIP != 0 {
            return self.clipped_triangle([a, b, c], provoking);
        }
        self.emit_triangle([a, b, c], provoking);
    }

    #[cold]
    fn clipped_triangle(&mut self, vertices: [u32; 3], provoking: u32) {
        let corners = self
            .clip_polygon(vertices.map(|vertex| (vertex, true)).to_vec(), &self.guarded_volume());
        for i in 2..corners.len() {
            self.emit_triangle([corners[0].0, corners[i - 1].0, corners[i].0], provoking);
        }
    }

    /// §3.5.4.
    fn polygon_by_mode(&mut self, vertices: &[u32], provoking: u32, flagged: bool) {
        let corner =
            |&vertex: &u32| (vertex, !flagged || self.clip.edge_flags[vertex as usize] != 0);
        let (mut few, many);
        let corners: &[_] = if vertices.iter().any(|&vertex| self.outcode(vertex) != 0) {
            many = self.clip_polygon(vertices.iter().map(corner).collect(), &VIEW_VOLUME);
            &many
        } else if vertices.len() <= 4 {
            few = [(0, false); 4];
            few.iter_mut().zip(vertices).for_each(|(to, vertex)| *to = corner(vertex));
            &few[..vertices.len()]
        } else {
            many = vertices.iter().map(corner).collect();
            &many
        };
        let fan = (2..corners.len()).map(|i| [corners[0].0, corners[i - 1].0, corners[i].0]);
        let Some(first) = fan.clone().next() else { return };
        let Some(side) =
            self.side(fan.clone().map(|part| area(part.map(|v| self.position(v)))).sum())
        else {
            return;
        };
        let look = Look { provoking, side, depth_offset: self.depth_offset(first, side) };
        let edges = corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(from, _)| from.1);
        match self.geometry.polygon_mode[side] {
            PolygonMode::Point => edges.for_each(|(from, _)| self.emit_point(from.0, look)),
            PolygonMode::Line => edges.for_each(|(from, to)| self.emit_line([from.0, to.0], look)),
            PolygonMode::Fill => fan.for_each(|part| self.emit_triangle(part, provoking)),
        }
    }

    /// §3.5.5.
    #[inline(always)]
    fn depth_offset(&self, vertices: [u32; 3], side: usize) -> f32 {
        let Some(offset) = self.geometry.polygon_offset[side] else { return 0.0 };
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
        let [p, q, r] = [self.position(a), self.position(b), self.position(c)];
        let area = area([p, q, r]);
        let Some(side) = self.side(area).filter(|_| area != 0) else { return };
        let bounds = Rect {
            x0: first_centre(p.x.min(q.x).min(r.x)),
            y0: first_centre(p.y.min(q.y).min(r.y)),
            x1: first_centre(p.x.max(q.x).max(r.x)),
            y1: first_centre(p.y.max(q.y).max(r.y)),
        };
        let look = Look { provoking, side, depth_offset: self.depth_offset([a, b, c], side) };
        self.emit(
            Shape::Triangle,
            if area > 0 { [a, b, c] } else { [a, c, b] },
            bounds.intersect(self.polygon_bounds),
            look,
        );
    }

    /// §3.4.1 and §3.4.2.
    #[inline]
    fn emit_line(&mut self, [from, to]: [u32; 2], look: Look) {
        let width = whole_pixels(self.geometry.line_width);
        let (p, q) = (self.position(from), self.position(to));
        let (p, q) = ([p.x, p.y], [q.x, q.y]);
        let major = usize::from((q[0] - p[0]).abs() < (q[1] - p[1]).abs());
        let forward = q[major] > p[major];
        let (start, end) = (next_exit(p, major, forward), next_exit(q, major, forward));
        let along = if forward { [start, end] } else { [end + 1, start + 1] };
        // The ends can lie up to a pixel short of the last centre.
        let (minor, reach) = (1 - major, width * PIXEL / 2 + PIXEL);
        let across = [
            first_centre(p[minor].min(q[minor]) - reach),
            first_centre(p[minor].max(q[minor]) + reach),
        ];
        let [[x0, x1], [y0, y1]] = if major == 0 { [along, across] } else { [across, along] };
        self.emit(
            Shape::Line(width as u8),
            [from, to, from],
            Rect { x0, y0, x1, y1 }.intersect(self.geometry.bounds),
            look,
        );
    }

    /// §3.3.
    #[inline]
    fn emit_point(&mut self, vertex: u32, look: Look) {
        if self.outcode(vertex) == 0 {
            let (size, Position { x, y, .. }) =
                (whole_pixels(self.geometry.point_size), self.position(vertex));
            let [x, y] = [x, y].map(|centre| (centre - (size - 1) * PIXEL / 2) >> SUBPIXEL_BITS);
            self.emit(
                Shape::Point,
                [vertex; 3],
                Rect::new(x, y, size, size).intersect(self.geometry.bounds),
                look,
            );
        }
    }

    #[inline(always)]
    fn emit(&mut self, shape: Shape, vertices: [u32; 3], bounds: Rect, look: Look) {
        if !bounds.is_empty() {
            self.batch.primitives.push(ScreenPrimitive {
                vertices,
                flat: (self.geometry.shade_model == ShadeModel::Flat)
                    .then_some(look.provoking as u16),
                bounds: [
                    bounds.x0 as u16,
                    bounds.y0 as u16,
                    (bounds.x1 - 1) as u16,
                    (bounds.y1 - 1) as u16,
                ],
                depth_offset: look.depth_offset,
                state: self.state,
                shape,
                back: self.two_sided & (look.side == 1),
            });
        }
    }
}

/// Twice the signed area, exactly.
#[inline(always)]
fn area([p, q, r]: [Position; 3]) -> i64 {
    i64::from(q.x - p.x) * i64::from(r.y - p.y) - i64::from(r.x - p.x) * i64::from(q.y - p.y)
}

/// The first pixel whose centre is not before `coordinate`.
#[inline(always)]
fn first_centre(coordinate: i32) -> i32 {
    (coordinate + PIXEL / 2 - 1) >> SUBPIXEL_BITS
}

#[inline(always)]
fn whole_pixels(width: f32) -> i32 {
    ((width + 0.5) as i32).clamp(1, super::MAX_WIDTH as i32)
}

/// The first pixel along the major axis whose diamond a line through `point` has yet to leave.
/// Ties fall as if the point were moved by (-ε, -ε²), as the diamond-exit rule says.
#[inline(always)]
fn next_exit(point: [i32; 2], major: usize, forward: bool) -> i32 {
    let offset = point.map(|coordinate| ((coordinate - 1) & (PIXEL - 1)) + 1 - PIXEL / 2);
    let in_diamond = offset[0].abs() + offset[1].abs() - i32::from(offset[0] > 0) < PIXEL / 2;
    let left_behind = !in_diamond & ((offset[major] > 0) == forward);
    ((point[major] - 1) >> SUBPIXEL_BITS) + i32::from(left_behind) * if forward { 1 } else { -1 }
}
