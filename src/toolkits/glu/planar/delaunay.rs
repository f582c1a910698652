//! Makes the triangles of a region plump, by Lawson's flips. The sweep leaves slivers, which would
//! stray far from a curved surface.

use std::collections::BTreeMap;

use glam::DVec2;

use super::Arrangement;

/// The test of a circle is not exact, so it alone might flip for ever.
const MAX_FLIPS_PER_TRIANGLE: usize = 256;

/// Whether the origin lies well inside the circle through an anticlockwise triangle.
fn encloses([a, b, c]: [DVec2; 3]) -> bool {
    let terms =
        [(a, b, c), (b, c, a), (c, a, b)].map(|(a, b, c)| a.length_squared() * b.perp_dot(c));
    terms.iter().sum::<f64>() > 1e-9 * terms.iter().map(|term| term.abs()).sum::<f64>()
}

impl Arrangement {
    /// Triangles with the same outline. `place` puts a vertex where distances are to be measured.
    pub fn delaunay(
        &self,
        triangles: &[[usize; 3]],
        place: impl Fn(usize) -> DVec2,
    ) -> Vec<[usize; 3]> {
        let sides = |[a, b, c]: [usize; 3]| [([a, b], c), ([b, c], a), ([c, a], b)];
        let mut opposite = BTreeMap::from_iter(triangles.iter().copied().flat_map(sides));
        let mut suspects = Vec::from_iter(opposite.keys().copied().filter(|[a, b]| a < b));
        let mut flips = triangles.len() * MAX_FLIPS_PER_TRIANGLE;
        while let Some([a, b]) = suspects.pop().filter(|_| flips > 0) {
            let (Some(&c), Some(&d)) = (opposite.get(&[a, b]), opposite.get(&[b, a])) else {
                continue;
            };
            let flipped = [[a, d, c], [b, c, d]];
            if encloses([a, b, c].map(|corner| place(corner) - place(d)))
                && flipped.iter().all(|&triangle| self.turn(triangle) > 0)
            {
                opposite.remove(&[a, b]);
                opposite.remove(&[b, a]);
                opposite.extend(flipped.into_iter().flat_map(sides));
                suspects.extend([[a, d], [d, b], [b, c], [c, a]]);
                flips -= 1;
            }
        }
        let all = opposite.into_iter().map(|([a, b], c)| [a, b, c]);
        all.filter(|[a, b, c]| a < b && a < c).collect()
    }
}
