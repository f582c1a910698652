//! The primitive generator of tessellation (§2.X.2 of `GL_ARB_tessellation_shader`).
//!
//! A cut along an edge is a multiple of 2^-23, and the cuts are symmetric about the middle. So `x`
//! and `1 - x` are both exact, and two patches that share an edge get the same points on it whichever
//! way each runs along it. That is what leaves no cracks.
//!
//! The specification leaves open where the shorter segments lie and how rings are joined. GPUs and
//! Mesa all make the choices that Direct3D 11 prescribes, and so does this, since they show in any
//! wireframe.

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

/// Where a segment of an edge begins.
#[derive(Clone, Copy, Debug)]
struct Cut {
    /// How far along the edge it is, from 0 to 1.
    at: f32,
    /// Which of the [`SLOTS`] the segment has. The cut at the end of the edge has the last one.
    slot: u8,
}

/// The places that a segment can have along an edge: 32 in each half, and one in the middle.
const SLOTS: u8 = 65;
const MIDDLE: u8 = SLOTS / 2;
const _: () = assert!(MAX_TESS_GEN_LEVEL < SLOTS as usize);

/// How many segments half an edge has when the next one appears in `slot`. The first is at the end,
/// and the others come in the order of a ruler's marks: the half, the quarters, the eighths.
fn birth(slot: u8) -> usize {
    if slot == 0 { 0 } else { usize::from(MIDDLE + slot) >> (slot.trailing_zeros() + 1) }
}

/// A point on one side of a ring.
#[derive(Clone, Copy)]
struct Vertex {
    index: u32,
    /// The slot of the segment that begins here.
    slot: u8,
}

type Side = Vec<Vertex>;

/// The cuts of a level from 0 to 1, with both ends. With fractional spacing, the newest segment of
/// each half grows from nothing as the level rises.
fn cuts(spacing: Spacing, level: f32) -> Vec<Cut> {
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
    // Each length is a blend of those at the whole levels above and below.
    let (below, half) = (f64::from(count - level) / 2.0, count as usize / 2);
    let short = (1.0 - below) / f64::from(count);
    let long = short + below / f64::from(count - 2.0).max(1.0);
    let mut cuts = Vec::with_capacity(count as usize + 1);
    let mut exact = 0.0;
    for slot in (0..MIDDLE).filter(|&slot| birth(slot) < half).chain([MIDDLE]) {
        cuts.push(Cut { at: ((exact * STEPS).round() / STEPS) as f32, slot });
        exact += if birth(slot) + 1 == half { short } else { long };
    }
    let centre = cuts[half].at;
    if (count as usize).is_multiple_of(2) {
        cuts.pop();
    }
    let mut at = 1.0 - centre;
    for index in (0..half).rev() {
        cuts.push(Cut { at, slot: SLOTS - 1 - cuts[index].slot });
        at = 1.0 - cuts[index].at;
    }
    cuts.push(Cut { at, slot: SLOTS - 1 });
    cuts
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
    fn ring(&mut self, cuts: &[&[Cut]], place: impl Fn(usize, f32) -> [f32; 3]) -> Vec<Side> {
        let first = self.points.len() as u32;
        let mut sides: Vec<Side> = Vec::new();
        for (side, along) in cuts.iter().enumerate() {
            let numbered = along.iter().zip(self.points.len() as u32..);
            sides.push(numbered.map(|(cut, index)| Vertex { index, slot: cut.slot }).collect());
            self.points.extend(along[..along.len() - 1].iter().map(|cut| place(side, cut.at)));
        }
        if let Some(end) = sides.last_mut().and_then(|side| side.last_mut()) {
            end.index = first;
        }
        sides
    }

    /// Fills the band between a side of a ring and the same side of the next one in, with a triangle
    /// for each segment in the order of their slots. Diagonals lean towards the middle of the side.
    fn stitch(&mut self, mut outer: &[Vertex], mut inner: &[Vertex]) {
        let next_slot = |side: &[Vertex]| if side.len() > 1 { side[0].slot } else { SLOTS };
        while outer.len() + inner.len() > 2 {
            let (outer_slot, inner_slot) = (next_slot(outer), next_slot(inner));
            if outer_slot < inner_slot || outer_slot == inner_slot && outer_slot > MIDDLE {
                self.indices.extend([outer[0].index, outer[1].index, inner[0].index]);
                outer = &outer[1..];
            } else {
                self.indices.extend([outer[0].index, inner[1].index, inner[0].index]);
                inner = &inner[1..];
            }
        }
    }

    /// Concentric triangles. Side `i` runs from the corner where coordinate `i` is 1 to the next.
    fn triangles(&mut self, edges: &[Vec<Cut>], inside: Option<&[Cut]>) {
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
            let inner = if let [Cut { slot, .. }] = *along {
                self.points.push([1.0 / 3.0; 3]);
                vec![vec![Vertex { index: self.points.len() as u32 - 1, slot }]; 3]
            } else {
                self.ring(&[along; 3], place(along[0].at / 3.0))
            };
            ring.iter().zip(&inner).for_each(|(outer, inner)| self.stitch(outer, inner));
            ring = inner;
        }
        if ring[0].len() == 2 {
            self.indices.extend(ring.iter().map(|side| side[0].index));
        }
    }

    /// Concentric rectangles on a grid. `inside` has the cuts along u and along v.
    fn quads(&mut self, edges: &[Vec<Cut>], inside: Option<[&[Cut]; 2]>) {
        let mut ring = self.ring(&[&edges[1], &edges[2], &edges[3], &edges[0]], |side, cut| {
            [[cut, 0.0, 0.0], [1.0, cut, 0.0], [1.0 - cut, 1.0, 0.0], [0.0, 1.0 - cut, 0.0]][side]
        });
        let Some(inside) = inside else { return self.indices.extend([0, 1, 3, 1, 2, 3]) };
        let [us, vs] = inside.map(|cuts| &cuts[1..cuts.len() - 1]);
        let (first, right, top) = (self.points.len(), us.len() - 1, vs.len() - 1);
        self.points.extend(vs.iter().flat_map(|v| us.iter().map(|u| [u.at, v.at, 0.0])));
        let at = |column: usize, row: usize| (first + row * us.len() + column) as u32;
        for inset in 0..=right.min(top) / 2 {
            let side = |side: usize| {
                let along = [us, vs][side % 2];
                let vertex = |k: usize| {
                    let index = match side {
                        0 => at(k, inset),
                        1 => at(right - inset, k),
                        2 => at(right - k, top - inset),
                        _ => at(inset, top - k),
                    };
                    Vertex { index, slot: along[k].slot }
                };
                (inset..along.len() - inset).map(vertex).collect()
            };
            let inner: Vec<Side> = (0..4).map(side).collect();
            ring.iter().zip(&inner).for_each(|(outer, inner)| self.stitch(outer, inner));
            ring = inner;
        }
        // The last ring may enclose a row or a column of cells.
        let inset = right.min(top) / 2;
        for (i, j) in (inset..top - inset).flat_map(|j| (inset..right - inset).map(move |i| (i, j)))
        {
            let [a, b, c, d] = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
            let rises = right <= top && vs[j].slot != MIDDLE;
            self.indices.extend(if rises { [a, b, c, a, c, d] } else { [a, b, d, b, c, d] });
        }
    }

    fn isolines(&mut self, vs: &[Cut], us: &[Cut]) {
        for v in &vs[..vs.len() - 1] {
            let first = self.points.len() as u32;
            self.points.extend(us.iter().map(|u| [u.at, v.at, 0.0]));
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
            assert!(cuts[0].at == 0.0 && cuts.is_sorted_by(|a, b| a.at < b.at), "{cuts:?}");
            assert!(cuts.iter().zip(cuts.iter().rev()).all(|(a, b)| a.at == 1.0 - b.at));
        }
    }

    #[test]
    fn short_segments_appear_in_the_order_of_a_ruler() {
        let shortest = |level| {
            let cuts = cuts(Spacing::FractionalEven, level);
            cuts.windows(2).position(|pair| pair[1].at - pair[0].at < 0.5 / level)
        };
        assert_eq!([2.1, 4.1, 6.1, 8.1, 10.1].map(shortest), [1, 1, 3, 1, 3].map(Some));
    }

    #[test]
    fn diagonals_of_an_even_quad_point_at_its_centre() {
        let (domain, spacing) = (Domain::Quads, Spacing::Equal);
        let layout = TessellationLayout { domain, spacing, clockwise: false, point_mode: false };
        let mut mesh = Tessellation::default();
        mesh.generate(layout, Levels { outer: [6.0; 4], inner: [6.0; 2] });
        for &[i, j, k] in mesh.indices.as_chunks().0 {
            for edge in [[i, j], [j, k], [k, i]] {
                let [[u, v, _], [s, t, _]] = edge.map(|index| mesh.points[index as usize]);
                assert!((s - u) * (t - v) * (u + s - 1.0) * (v + t - 1.0) >= 0.0);
            }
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
