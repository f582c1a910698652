//! The meshes of trimmed patches.
//!
//! What is left of a patch is cut along v into parts without holes. Each gets a grid of its own,
//! whose whole cells are drawn as they are. Triangles join those to the outline.

use glam::DVec2;

use super::grid::{Bounds, Grid, divide, extent};
use super::piece::Mesh;
use super::sampling::Rates;
use super::trim::{Loop, area, outline, slabs};
use crate::pipeline::geometry::Primitive;
use crate::toolkits::glu::Result;
use crate::toolkits::glu::planar::{Arrangement, loop_edges};

/// What is left of a patch.
pub(super) struct Trimmed<'a> {
    pub loops: &'a [Loop],
    pub bounds: Bounds,
    pub rates: Rates,
    /// The extent of the loops of the whole surface. No cut runs along that.
    pub extent: Bounds,
}

impl Trimmed<'_> {
    pub fn outline(&self, mesh: &mut Mesh) -> Result {
        for path in outline(self.loops, |winding| winding > 0)? {
            let path = self.sample_cuts(&path, self.bounds);
            mesh.add(Primitive::LineStrip, path.iter().chain(&path[..1]).copied());
        }
        Ok(())
    }

    pub fn fill(&self, mesh: &mut Mesh) -> Result {
        let ([least, most], loops) = (self.bounds, outline(self.loops, |winding| winding > 0)?);
        let mut cuts =
            Vec::from_iter(loops.iter().flat_map(|path| notches(path)).chain([least.x, most.x]));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        for (slab, span) in slabs(&loops, 0, &cuts).iter().zip(cuts.windows(2)) {
            for path in outline(slab, |winding| winding > 0)?.iter().filter(|path| area(path) > 0.0)
            {
                let bounds @ [low, high] = extent(path.iter().copied());
                let grid =
                    Grid::with_rates(bounds, self.rates.inner * (high - low) / (most - least));
                let path = self.sample_cuts(path, [least.with_x(span[0]), most.with_x(span[1])]);
                fill_part(path, grid, (most - least) / self.rates.inner, mesh)?;
            }
        }
        Ok(())
    }

    /// Divides the edges that lie where the loops were cut. The program's own edges stay straight.
    fn sample_cuts(&self, path: &[DVec2], cuts: Bounds) -> Loop {
        let size = self.bounds[1] - self.bounds[0];
        let sample = |[from, to]: [DVec2; 2]| {
            let along = |(axis, end): (usize, usize)| {
                let (other, line) = (1 - axis, cuts[end][1 - axis]);
                let cut =
                    from[other] == line && to[other] == line && line != self.extent[end][other];
                let shared = line == self.bounds[end][other];
                let rate =
                    if shared { self.rates.sides[axis][end] } else { self.rates.inner[axis] };
                cut.then(|| ((to - from)[axis].abs() / size[axis] * rate) as usize)
            };
            let steps =
                [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().find_map(along).unwrap_or(0) + 1;
            divide(from, to, steps).take(steps)
        };
        loop_edges(0..path.len()).flat_map(|ends| sample(ends.map(|end| path[end]))).collect()
    }
}

/// The u of each corner where the outline turns back in v and the inside goes on past it.
fn notches(path: &[DVec2]) -> impl Iterator<Item = f64> {
    (0..path.len()).filter_map(|index| {
        let [a, b, c] = [0, 1, 2].map(|step| path[(index + step) % path.len()]);
        ((b - a).y * (c - b).y <= 0.0 && (b - a).perp_dot(c - b) < 0.0).then_some(b.x)
    })
}

/// Which points of a grid are inside a loop, and which of its cells wholly so. Both go by row.
struct Cover {
    inside: Vec<Vec<bool>>,
    whole: Vec<Vec<bool>>,
}

impl Cover {
    fn new(path: &[DVec2], grid: Grid) -> Self {
        /// In cells. A point that is this close to the outline would only make a sliver.
        const MARGIN: f64 = 1e-6;
        let ([least, most], [columns, rows]) = (grid.bounds, grid.cells);
        let scale = DVec2::new(columns as f64, rows as f64) / (most - least);
        let mut inside = vec![vec![false; columns + 1]; rows + 1];
        let mut whole = vec![vec![true; columns + 1]; rows + 1];
        let cells = |low: f64, high: f64, count: usize| {
            (low - MARGIN) as usize..=((high + MARGIN) as usize).min(count)
        };
        for ends in loop_edges(0..path.len()) {
            let [a, b] = ends.map(|end| (path[end] - least) * scale);
            let [low, high] = if a.y < b.y { [a, b] } else { [b, a] };
            let x_at =
                |y: f64| low.x + (high - low).x * ((y - low.y) / (high - low).y).clamp(0.0, 1.0);
            for row in cells(low.y, high.y, rows) {
                let y = row as f64;
                let [from, to] = if low.y < high.y {
                    [x_at(y - MARGIN), x_at(y + 1.0 + MARGIN)]
                } else {
                    [a.x, b.x]
                };
                cells(from.min(to), from.max(to), columns)
                    .for_each(|column| whole[row][column] = false);
                if (low.y..high.y).contains(&y)
                    && let Some(crossed) = inside[row].get_mut(x_at(y) as usize + 1)
                {
                    *crossed ^= true;
                }
            }
        }
        for (inside, whole) in inside.iter_mut().zip(&mut whole) {
            (1..=columns).for_each(|column| inside[column] ^= inside[column - 1]);
            whole.iter_mut().zip(inside).for_each(|(whole, inside)| *whole &= *inside);
        }
        Self { inside, whole }
    }
}

/// Meshes the inside of one loop. `step` is the shape that its triangles should have.
fn fill_part(mut points: Loop, grid: Grid, step: DVec2, mesh: &mut Mesh) -> Result {
    let (Cover { inside, whole }, [columns, rows]) = (Cover::new(&points, grid), grid.cells);
    let mut edges = Vec::from_iter(loop_edges(0..points.len()));
    for row in 1..rows {
        for column in (1..columns).filter(|&column| inside[row][column]) {
            // The cells about the point, anticlockwise. The edge after each leads to `ends`.
            let (left, below) = (column - 1, row - 1);
            let around =
                [whole[row][column], whole[row][left], whole[below][left], whole[below][column]];
            let ends = [[column, row + 1], [left, row], [column, below], [column + 1, row]];
            if around == [false; 4] {
                points.push(grid.point([column, row]));
            }
            // The whole cells make a hole, so their outline runs clockwise.
            for side in (0..4).filter(|&side| around[side] && !around[(side + 1) % 4]) {
                edges.push([points.len(), points.len() + 1]);
                points.extend([[column, row], ends[side]].map(|index| grid.point(index)));
            }
        }
        let mut column = 0;
        for run in whole[row].chunk_by(|a, b| a == b) {
            if run[0] {
                grid.strip(row, [column, column + run.len()], mesh);
            }
            column += run.len();
        }
    }
    let arrangement = Arrangement::new(&points, &edges)?;
    let position = |vertex| arrangement.position(vertex, &points);
    let triangles = arrangement.interior(|winding| winding > 0).triangles;
    let triangles = arrangement.delaunay(&triangles, |vertex| position(vertex) / step);
    mesh.add(Primitive::Triangles, triangles.into_iter().flatten().map(position));
    Ok(())
}
