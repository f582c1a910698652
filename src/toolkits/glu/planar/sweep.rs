//! Finds the winding number of each face of an arrangement, and triangulates those that are inside.

use std::cmp::Ordering;

use super::arrangement::{Arrangement, Edge};
use super::lattice::progress;

/// The part of an arrangement that a winding rule selects.
#[derive(Default)]
pub(crate) struct Interior {
    /// Each triangle runs anticlockwise.
    pub triangles: Vec<[usize; 3]>,
    /// The edges that have the inside on their left and the outside on their right, sorted.
    boundary: Vec<[usize; 2]>,
}

/// The space between two neighbouring edges that the sweep line meets.
///
/// What has been triangulated of it ends at two chains of vertices. One starts at each edge, and
/// they join at the last vertex that the gap met. Each bends away from the sweep line, since a corner
/// that bends toward it is cut off as a triangle as soon as there is one.
#[derive(Default)]
struct Gap {
    winding: i32,
    lower: Vec<usize>,
    upper: Vec<usize>,
}

impl Arrangement {
    pub fn interior(&self, inside: impl Fn(i32) -> bool) -> Interior {
        let mut interior = Interior::default();
        // From the bottom up. Gap n lies under edge n.
        let (mut met, mut gaps) = (Vec::<Edge>::new(), vec![Gap::default()]);
        let mut ahead = &self.edges[..];
        for vertex in 0..self.vertices.len() {
            let starting;
            (starting, ahead) =
                ahead.split_at(ahead.iter().take_while(|edge| edge.ends[0] == vertex).count());
            let first =
                met.partition_point(|edge| self.turn([edge.ends[0], edge.ends[1], vertex]) > 0);
            let last =
                first + met[first..].iter().take_while(|edge| edge.ends[1] == vertex).count();

            for gap in gaps[first..=last].iter_mut().filter(|gap| inside(gap.winding)) {
                self.extend(&mut gap.lower, vertex, |a, b| [b, a, vertex], &mut interior);
                self.extend(&mut gap.upper, vertex, |a, b| [a, b, vertex], &mut interior);
            }

            let (mut winding, upper) = (gaps[first].winding, std::mem::take(&mut gaps[last].upper));
            let chain = |winding| if inside(winding) { vec![vertex] } else { Vec::new() };
            gaps[first].upper = chain(winding);
            let opened = starting.iter().map(|&Edge { ends: [from, to], winding: change }| {
                match (inside(winding), inside(winding + change)) {
                    (false, true) => interior.boundary.push([from, to]),
                    (true, false) => interior.boundary.push([to, from]),
                    _ => {}
                }
                winding += change;
                Gap { winding, lower: chain(winding), upper: chain(winding) }
            });
            gaps.splice(first + 1..=last, opened);
            gaps[first + starting.len()].upper = upper;
            met.splice(first..last, starting.iter().copied());
        }
        interior.boundary.sort_unstable();
        interior
    }

    /// Joins a vertex to a chain, cutting off the triangle on each link that it can see.
    fn extend(
        &self,
        chain: &mut Vec<usize>,
        vertex: usize,
        triangle: impl Fn(usize, usize) -> [usize; 3],
        interior: &mut Interior,
    ) {
        while let [.., a, b] = chain[..]
            && self.turn(triangle(a, b)) > 0
        {
            interior.triangles.push(triangle(a, b));
            chain.pop();
        }
        chain.push(vertex);
    }

    /// The boundary as loops. Where it touches itself, each loop keeps to one piece of the inside.
    pub fn loops(&self, interior: &Interior) -> Vec<Vec<usize>> {
        let edges = &interior.boundary;
        let next = |edge: usize| {
            let [from, at] = edges[edge];
            // How far anticlockwise from the way back: first by half-turns, and then within one.
            let half = |to: usize| match self.turn([at, from, to]).cmp(&0) {
                Ordering::Equal => progress(self.segment([at, from]), self.vertices[to]) < 0,
                order => order.is_lt(),
            };
            let angle = |&a: &usize, &b: &usize| {
                let [a, b] = [edges[a][1], edges[b][1]];
                half(a).cmp(&half(b)).then(0.cmp(&self.turn([at, a, b])))
            };
            let leaving = edges.partition_point(|edge| edge[0] < at)..edges.len();
            leaving.take_while(|&edge| edges[edge][0] == at).max_by(angle)
        };
        let mut taken = vec![false; edges.len()];
        let follow = |start| {
            let path = std::iter::successors(Some(start), |&edge| next(edge));
            let fresh = path.take_while(|&edge| !std::mem::replace(&mut taken[edge], true));
            Vec::from_iter(fresh.map(|edge| edges[edge][0]))
        };
        (0..edges.len()).map(follow).filter(|path| !path.is_empty()).collect()
    }
}

impl Interior {
    pub fn is_boundary(&self, edge: [usize; 2]) -> bool {
        self.boundary.binary_search(&edge).is_ok()
    }
}
