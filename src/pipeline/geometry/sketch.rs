//! A sample of a frame's edges, from which the inspector draws the scene from outside.
//!
//! When it is full it drops every second primitive and samples half as often from then on. So its
//! size is bounded, and it stays even, though the length of the frame is not known in advance.

use glam::Vec4;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    /// The draw's place in its frame.
    pub draw: u32,
    /// The primitive's number in its draw.
    primitive: u64,
    /// In eye coordinates or, after a vertex shader, in clip coordinates. A point has two alike.
    pub ends: [Vec4; 2],
}

#[derive(Debug, Default)]
pub(crate) struct Sketch {
    pub edges: Vec<Edge>,
    /// How often the sample has been halved.
    halvings: u32,
}

impl Sketch {
    const MOST_EDGES: usize = 1 << 16;

    /// Whether it wants a primitive. Small draws are the last to be thinned.
    pub(super) fn takes(&self, draw: u32, primitive: u64) -> bool {
        /// Enough for a cube.
        const SMALL: u64 = 12;
        /// After so many halvings, the small draws must be what fills it.
        const SPARED_FOR: u32 = 16;
        let spared = if primitive < SMALL { SPARED_FOR } else { 0 };
        (primitive + u64::from(draw)).trailing_zeros() + spared >= self.halvings
    }

    pub(super) fn add(&mut self, draw: u32, primitive: u64, corners: &[Vec4]) {
        /// One polygon may have any number of sides, and must not fill it alone.
        const MOST_SIDES: usize = 512;
        let step = corners.len().div_ceil(MOST_SIDES);
        let sides = if corners.len() > 2 { corners.len() } else { 1 };
        self.edges.extend((0..sides).step_by(step).map(|first| {
            let next = Some(first + step).filter(|&next| next < corners.len()).unwrap_or(0);
            Edge { draw, primitive, ends: [corners[first], corners[next]] }
        }));
        while self.edges.len() > Self::MOST_EDGES {
            self.halvings += 1;
            let mut edges = std::mem::take(&mut self.edges);
            edges.retain(|edge| self.takes(edge.draw, edge.primitive));
            self.edges = edges;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_draw_is_thinned_evenly_and_a_small_one_is_kept() {
        let mut sketch = Sketch::default();
        for (draw, primitives) in [(0, 6), (1, 1_000_000)] {
            for primitive in 0..primitives {
                if sketch.takes(draw, primitive) {
                    sketch.add(draw, primitive, &[Vec4::W; 3]);
                }
            }
        }
        let count = |holds: fn(&Edge) -> bool| sketch.edges.iter().filter(|it| holds(it)).count();
        assert!(sketch.edges.len() <= Sketch::MOST_EDGES);
        assert_eq!(count(|edge| edge.draw == 0), 18);
        assert!(count(|edge| edge.primitive >= 500_000).abs_diff(sketch.edges.len() / 2) < 100);
    }
}
