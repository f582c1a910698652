//! Cuts edges until they meet only at their ends, by snap rounding (Greene; Hobby).
//!
//! Every given point and every crossing becomes a vertex on the lattice. Each edge is then bent
//! through all the vertices to which some place on it rounds. That never makes a new crossing.

use glam::DVec2;

use super::lattice::{Point, Segment, Tree, crossing, progress, quantize, side};
use crate::toolkits::glu::{Error, Result};

/// A few thousand edges can cross each other millions of times. Past these limits, which keep memory
/// to about 200 MiB, the result is `GLU_OUT_OF_MEMORY`.
const MAX_CROSSINGS: usize = 500_000;
const MAX_CUTS: usize = 2_000_000;

/// What a vertex stands for, in terms of the given points.
#[derive(Clone, Copy)]
pub(crate) enum Origin {
    Given(usize),
    /// The ends of two edges, and their weights, which add up to 1.
    Crossing([usize; 4], [f64; 4]),
}

/// An edge between vertices, the first of which comes first in the sweep.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub ends: [usize; 2],
    /// The winding number on its left, less that on its right.
    pub winding: i32,
}

pub(crate) struct Arrangement {
    /// In the order of the sweep.
    pub(super) vertices: Vec<Point>,
    /// By first vertex, and then anticlockwise.
    pub(super) edges: Vec<Edge>,
    pub origins: Vec<Origin>,
    /// A vertex and a given point, for each point that coincides with an earlier one.
    pub repeats: Vec<(usize, usize)>,
}

impl Arrangement {
    /// The points must be finite, and the edges must make closed loops.
    pub fn new(points: &[DVec2], edges: &[[usize; 2]]) -> Result<Self> {
        let points = quantize(points);
        let segments = Vec::from_iter(edges.iter().map(|ends| ends.map(|end| points[end])));
        let mut places = Vec::from_iter(points.iter().copied().zip((0..).map(Origin::Given)));
        places.extend(crossings(&segments, edges)?);
        // The sort is stable, so a given point is preferred to a crossing at the same place.
        places.sort_by_key(|&(point, _)| point);

        let (mut vertices, mut origins, mut repeats) = (Vec::new(), Vec::new(), Vec::new());
        for (point, origin) in places {
            if vertices.last() != Some(&point) {
                vertices.push(point);
                origins.push(origin);
            } else if let Origin::Given(given) = origin {
                repeats.push((vertices.len() - 1, given));
            }
        }
        Ok(Self { edges: snap(&segments, &vertices)?, vertices, origins, repeats })
    }

    /// Where a vertex is, given the points that the arrangement was made from.
    pub fn position(&self, vertex: usize, points: &[DVec2]) -> DVec2 {
        match self.origins[vertex] {
            Origin::Given(given) => points[given],
            Origin::Crossing(ends, weights) => {
                (0..4).map(|end| points[ends[end]] * weights[end]).sum()
            }
        }
    }

    pub(super) fn segment(&self, ends: [usize; 2]) -> Segment {
        ends.map(|end| self.vertices[end])
    }

    /// Positive if the vertices run anticlockwise.
    pub(super) fn turn(&self, [a, b, c]: [usize; 3]) -> i128 {
        side(self.segment([a, b]), self.vertices[c])
    }
}

fn crossings(segments: &[Segment], edges: &[[usize; 2]]) -> Result<Vec<(Point, Origin)>> {
    let tree = Tree::new(segments.iter().copied());
    let (mut found, mut near) = (Vec::new(), Vec::new());
    for (first, &segment) in segments.iter().enumerate() {
        tree.reached(segment, &mut near);
        near.retain(|&second| second > first);
        near.sort_unstable();
        for &second in &near {
            if let Some((point, [s, t])) = crossing(segment, segments[second]) {
                let ([a, b], [c, d]) = (edges[first], edges[second]);
                let weights = [1.0 - s, s, 1.0 - t, t].map(|weight| weight / 2.0);
                found.push((point, Origin::Crossing([a, b, c, d], weights)));
            }
        }
        if found.len() > MAX_CROSSINGS {
            return Err(Error::OutOfMemory);
        }
    }
    Ok(found)
}

/// Bends the segments through the vertices, and makes one edge of those that then coincide.
fn snap(segments: &[Segment], vertices: &[Point]) -> Result<Vec<Edge>> {
    let tree = Tree::new(vertices.iter().map(|&vertex| [vertex; 2]));
    let (mut edges, mut path) = (Vec::new(), Vec::new());
    for &segment in segments {
        tree.reached(segment, &mut path);
        path.sort_unstable_by_key(|&vertex| progress(segment, vertices[vertex]));
        edges.extend(path.windows(2).map(|step| Edge {
            ends: [step[0].min(step[1]), step[0].max(step[1])],
            winding: if step[0] < step[1] { 1 } else { -1 },
        }));
        if edges.len() > segments.len() + MAX_CUTS {
            return Err(Error::OutOfMemory);
        }
    }
    edges.sort_unstable_by(|a, b| {
        let anticlockwise = || 0.cmp(&side(a.ends.map(|end| vertices[end]), vertices[b.ends[1]]));
        a.ends[0].cmp(&b.ends[0]).then_with(anticlockwise)
    });
    edges.dedup_by(|later, kept| {
        let same = later.ends == kept.ends;
        kept.winding += if same { later.winding } else { 0 };
        same
    });
    Ok(edges)
}
