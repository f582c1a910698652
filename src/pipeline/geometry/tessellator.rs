//! The primitive generator of tessellation (§2.X.2 of `GL_ARB_tessellation_shader`).
//!
//! A cut along an edge is a multiple of 2^-23, and the cuts are symmetric about the middle. So `x`
//! and `1 - x` are both exact, and two patches that share an edge get the same points on it whichever
//! way each runs along it. That is what leaves no cracks.

use crate::glsl::limits::MAX_TESS_GEN_LEVEL;
use crate::glsl::{Domain, Spacing, TessellationLayout};

/// How finely a patch is to be cut.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Levels {
    pub outer: [f32; 4],
    pub inner: [f32; 2],
}

/// The points of a domain, and the primitives that join them.
#[derive(Default)]
pub(super) struct Tessellation {
    /// Each is a `gl_TessCoord`.
    pub points: Vec<[f32; 3]>,
    pub indices: Vec<u32>,
}

/// The vertices in each of the primitives of a layout.
pub(crate) fn tessellated_corners(layout: TessellationLayout) -> usize {
    match layout.domain {
        _ if layout.point_mode => 1,
        Domain::Isolines => 2,
        _ => 3,
    }
}

/// The points along one side of a ring, each with how far along it is.
type Side = Vec<(f32, u32)>;

/// The cuts of a level from 0 to 1, with both ends. Fractional spacing has its two shorter segments
/// at the middle, where they grow from nothing as the level rises.
fn cuts(spacing: Spacing, level: f32) -> Vec<f32> {
    const STEPS: f64 = (1 << 23) as f64;
    let most = MAX_TESS_GEN_LEVEL as f32;
    let (level, count) = match spacing {
        Spacing::Equal => [level.max(1.0).min(most).ceil(); 2].into(),
        Spacing::FractionalEven => {
            let level = level.max(2.0).min(most);
            (level, (level / 2.0).ceil() * 2.0)
        }
        Spacing::FractionalOdd => {
            let level = level.max(1.0).min(most - 1.0);
            (level, ((level - 1.0) / 2.0).ceil() * 2.0 + 1.0)
        }
    };
    let (count, long) = (count as usize, 1.0 / f64::from(level));
    let in_first_half = |i: usize| {
        let middle = if count % 2 == 0 { 0.0 } else { long / 2.0 };
        let exact = if i == count / 2 { 0.5 - middle } else { i as f64 * long };
        ((exact * STEPS).round() / STEPS) as f32
    };
    (0..=count)
        .map(|i| if 2 * i <= count { in_first_half(i) } else { 1.0 - in_first_half(count - i) })
        .collect()
}

impl Tessellation {
    /// Replaces its contents. A patch with an outer level that is not above 0 has none.
    pub fn generate(&mut self, layout: TessellationLayout, Levels { outer, inner }: Levels) {
        self.points.clear();
        self.indices.clear();
        let (outer, inner) = match layout.domain {
            Domain::Triangles => (&outer[..3], &inner[..1]),
            Domain::Quads => (&outer[..], &inner[..]),
            Domain::Isolines => (&outer[..2], &inner[..0]),
        };
        if !outer.iter().all(|&level| level > 0.0) {
            return;
        }
        let edges: Vec<_> = outer.iter().map(|&level| cuts(layout.spacing, level)).collect();
        let is_whole = edges.iter().all(|cuts| cuts.len() == 2)
            && inner.iter().all(|&level| cuts(layout.spacing, level).len() == 2);
        // Unless the patch stays whole, an inner level of 1 counts as a little more.
        let inside: Vec<_> = inner
            .iter()
            .map(|&level| cuts(layout.spacing, level.max(1.0 + 1.0 / 8192.0)))
            .collect();
        match layout.domain {
            Domain::Triangles => self.triangles(&edges, (!is_whole).then(|| &*inside[0])),
            Domain::Quads => self.quads(&edges, (!is_whole).then(|| [&*inside[0], &*inside[1]])),
            Domain::Isolines => self.isolines(&cuts(Spacing::Equal, outer[0]), &edges[1]),
        }
        if layout.point_mode {
            self.indices = (0..self.points.len() as u32).collect();
        } else if layout.clockwise && layout.domain != Domain::Isolines {
            self.indices.chunks_mut(3).for_each(|triangle| triangle.swap(0, 1));
        }
    }

    /// Adds a closed ring, counter-clockwise. Each side has its `cuts`, and `place` gives the point
    /// at one of them.
    fn ring(&mut self, cuts: &[&[f32]], place: impl Fn(usize, f32) -> [f32; 3]) -> Vec<Side> {
        let first = self.points.len() as u32;
        let mut sides = Vec::new();
        for (side, along) in cuts.iter().enumerate() {
            sides.push(along.iter().copied().zip(self.points.len() as u32..).collect::<Side>());
            self.points.extend(along[..along.len() - 1].iter().map(|&cut| place(side, cut)));
        }
        sides.last_mut().and_then(|side| side.last_mut()).into_iter().for_each(|end| end.1 = first);
        sides
    }

    /// Fills the band between a side of a ring and the same side of the next one in.
    fn stitch(&mut self, mut outer: &[(f32, u32)], mut inner: &[(f32, u32)]) {
        let middle =
            |side: &[(f32, u32)]| side.get(1).map_or(f32::INFINITY, |next| side[0].0 + next.0);
        while outer.len() + inner.len() > 2 {
            if middle(outer) <= middle(inner) {
                self.indices.extend([outer[0].1, outer[1].1, inner[0].1]);
                outer = &outer[1..];
            } else {
                self.indices.extend([outer[0].1, inner[1].1, inner[0].1]);
                inner = &inner[1..];
            }
        }
    }

    /// Concentric triangles. Side `i` runs from the corner where coordinate `i` is 1 to the next.
    fn triangles(&mut self, edges: &[Vec<f32>], inside: Option<&[f32]>) {
        let place = |inset: f32| {
            move |side: usize, cut: f32| {
                let mut point = [1.0 - cut - inset, cut - inset, 2.0 * inset];
                point.rotate_right(side);
                point
            }
        };
        let mut ring = self.ring(&[&edges[2], &edges[0], &edges[1]], place(0.0));
        let mut along = inside.unwrap_or_default();
        while let [_, next @ .., _] = along
            && !next.is_empty()
        {
            along = next;
            let inner = if let [cut] = *along {
                self.points.push([1.0 / 3.0; 3]);
                vec![vec![(cut, self.points.len() as u32 - 1)]; 3]
            } else {
                self.ring(&[along; 3], place(along[0] / 3.0))
            };
            ring.iter().zip(&inner).for_each(|(outer, inner)| self.stitch(outer, inner));
            ring = inner;
        }
        if ring[0].len() == 2 {
            self.indices.extend(ring.iter().map(|side| side[0].1));
        }
    }

    /// A grid, with a band between it and the edges. `inside` has the cuts along u and along v.
    fn quads(&mut self, edges: &[Vec<f32>], inside: Option<[&[f32]; 2]>) {
        let ring = self.ring(&[&edges[1], &edges[2], &edges[3], &edges[0]], |side, cut| {
            [[cut, 0.0, 0.0], [1.0, cut, 0.0], [1.0 - cut, 1.0, 0.0], [0.0, 1.0 - cut, 0.0]][side]
        });
        let Some(inside) = inside else { return self.indices.extend([0, 1, 2, 0, 2, 3]) };
        let [us, vs] = inside.map(|cuts| &cuts[1..cuts.len() - 1]);
        let (first, right, top) = (self.points.len(), us.len() - 1, vs.len() - 1);
        self.points.extend(vs.iter().flat_map(|&v| us.iter().map(move |&u| [u, v, 0.0])));
        let at = |column: usize, row: usize| (first + row * us.len() + column) as u32;
        for (i, j) in (0..top).flat_map(|row| (0..right).map(move |column| (column, row))) {
            let [a, b, c, d] = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
            self.indices.extend([a, b, c, a, c, d]);
        }
        for (side, outer) in ring.iter().enumerate() {
            let point = |(k, &cut): (usize, &f32)| match side {
                0 => (cut, at(k, 0)),
                1 => (cut, at(right, k)),
                2 => (cut, at(right - k, top)),
                _ => (cut, at(0, top - k)),
            };
            self.stitch(outer, &[us, vs][side % 2].iter().enumerate().map(point).collect::<Side>());
        }
    }

    fn isolines(&mut self, vs: &[f32], us: &[f32]) {
        for &v in &vs[..vs.len() - 1] {
            let first = self.points.len() as u32;
            self.points.extend(us.iter().map(|&u| [u, v, 0.0]));
            self.indices.extend((first + 1..self.points.len() as u32).flat_map(|i| [i - 1, i]));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    const SPACINGS: [Spacing; 3] =
        [Spacing::Equal, Spacing::FractionalEven, Spacing::FractionalOdd];

    #[test]
    fn cuts_rise_and_are_symmetric() {
        for (spacing, tenths) in SPACINGS.into_iter().flat_map(|it| (1..700).map(move |n| (it, n)))
        {
            let cuts = cuts(spacing, tenths as f32 / 10.0);
            assert!(cuts[0] == 0.0 && cuts.is_sorted_by(|a, b| a < b), "{cuts:?}");
            assert!(cuts.iter().zip(cuts.iter().rev()).all(|(a, b)| *a == 1.0 - b));
        }
    }

    #[test]
    fn triangles_tile_the_domain() {
        let levels = [1.0, 1.5, 2.0, 3.0, 4.2, 7.0, 64.0];
        for (domain, whole) in [(Domain::Triangles, 0.5), (Domain::Quads, 1.0)] {
            for (spacing, case) in
                SPACINGS.into_iter().flat_map(|it| (0..343).map(move |n| (it, n)))
            {
                let [a, b, c] = [case % 7, case / 7 % 7, case / 49].map(|i| levels[i]);
                let layout =
                    TessellationLayout { domain, spacing, clockwise: false, point_mode: false };
                let mut mesh = Tessellation::default();
                mesh.generate(layout, Levels { outer: [a, b, a, c], inner: [c, b] });
                let (mut sum, mut edges) = (0.0, HashSet::new());
                for &[i, j, k] in mesh.indices.as_chunks().0 {
                    let [p, q, r] = [i, j, k].map(|i| mesh.points[i as usize].map(f64::from));
                    let area =
                        ((q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1])) / 2.0;
                    assert!(
                        area > 0.0
                            && [(i, j), (j, k), (k, i)].into_iter().all(|it| edges.insert(it))
                    );
                    sum += area;
                }
                assert!((sum - whole).abs() < 1e-6, "{layout:?} {a} {b} {c}: {sum}");
            }
        }
    }
}
