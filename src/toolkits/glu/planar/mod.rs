//! Plane geometry that cannot go wrong, under the tessellator and the trimming of surfaces.
//!
//! Points are first rounded to a lattice of 2^40 steps across their extent, on which every decision
//! is made exactly in 128-bit integers. An [`Arrangement`] cuts edges wherever they meet, and a sweep
//! over it then finds the interior.

mod arrangement;
mod delaunay;
mod lattice;
mod sweep;

pub(super) use arrangement::{Arrangement, Origin};

/// The edges of the loop that joins these points in order.
pub(super) fn loop_edges(points: std::ops::Range<usize>) -> impl Iterator<Item = [usize; 2]> {
    let (first, end) = (points.start, points.end);
    points.map(move |from| [from, if from + 1 == end { first } else { from + 1 }])
}
