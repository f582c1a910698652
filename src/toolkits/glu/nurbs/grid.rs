//! The meshes of patches that are not trimmed, in the parameters of the surface.

use glam::DVec2;

use super::piece::Mesh;
use super::sampling::Rates;
use crate::pipeline::geometry::Primitive;

/// The least and the greatest corner of a rectangle.
pub(super) type Bounds = [DVec2; 2];

pub(super) fn extent(points: impl Iterator<Item = DVec2>) -> Bounds {
    points
        .fold([DVec2::MAX, DVec2::MIN], |[least, most], point| [least.min(point), most.max(point)])
}

/// The points that cut a segment into equal steps. Both ends are among them exactly.
pub(super) fn divide(from: DVec2, to: DVec2, steps: usize) -> impl Iterator<Item = DVec2> {
    (0..steps).map(move |step| from + (to - from) * (step as f64 / steps as f64)).chain([to])
}

/// A rectangle cut into equal cells.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    pub bounds: Bounds,
    pub cells: [usize; 2],
}

impl Grid {
    /// A grid with a line more than `rates` need, so that there is something for the sides to join.
    pub fn with_rates(bounds: Bounds, rates: DVec2) -> Self {
        let rows = if rates.y > 1.0 { rates.y as usize + 1 } else { 1 };
        Self { bounds, cells: [(rates.x as usize) + 2, rows] }
    }

    pub fn point(self, index: [usize; 2]) -> DVec2 {
        let [least, most] = self.bounds;
        let along = |axis: usize| match index[axis] {
            last if last == self.cells[axis] => most[axis],
            step => least[axis] + (most - least)[axis] * (step as f64 / self.cells[axis] as f64),
        };
        DVec2::new(along(0), along(1))
    }

    /// The cells of a row, from one column up to another.
    pub fn strip(self, row: usize, [first, last]: [usize; 2], mesh: &mut Mesh) {
        let rungs = (first..=last).flat_map(|column| [[column, row + 1], [column, row]]);
        mesh.add(Primitive::QuadStrip, rungs.map(|index| self.point(index)));
    }

    /// The cells that lie at least `margin` from the sides.
    pub fn fill(self, margin: usize, mesh: &mut Mesh) {
        let [columns, rows] = self.cells.map(|cells| cells - margin);
        if columns > margin {
            (margin..rows).for_each(|row| self.strip(row, [margin, columns], mesh));
        }
    }
}

/// The points of each side, by axis and then by the start or end of the other, in rising order.
pub(super) fn sides([least, most]: Bounds, rates: Rates) -> [[Vec<DVec2>; 2]; 2] {
    [0, 1].map(|axis| {
        [0, 1].map(|end| {
            let (mut from, mut to) = ([least, most][end], [least, most][end]);
            (from[axis], to[axis]) = (least[axis], most[axis]);
            divide(from, to, rates.sides[axis][end] as usize + 1).collect()
        })
    })
}

/// An even grid, joined to the samples of the four sides by bands of triangles.
pub(super) fn fill_patch(bounds: Bounds, rates: Rates, mesh: &mut Mesh) {
    let (grid, [[bottom, top], [left, right]]) =
        (Grid::with_rates(bounds, rates.inner), sides(bounds, rates));
    let [columns, rows] = grid.cells;
    let mut corners = Vec::new();
    if rows == 1 {
        let [bottom, top] = [&bottom, &top].map(|side| &side[1..side.len() - 1]);
        band(0, top, bottom, &mut corners);
        band(1, &left, &[bottom[0], top[0]], &mut corners);
        let last = [bottom[bottom.len() - 1], top[top.len() - 1]];
        corners.extend([last[0], right[0], right[1]]);
        band(1, &last, &right[1..], &mut corners);
    } else {
        let row = |row| Vec::from_iter((1..columns).map(|column| grid.point([column, row])));
        let column = |column| Vec::from_iter((1..rows).map(|row| grid.point([column, row])));
        band(0, &top, &row(rows - 1), &mut corners);
        band(0, &row(1), &bottom, &mut corners);
        band(1, &left, &column(1), &mut corners);
        band(1, &column(columns - 1), &right, &mut corners);
    }
    mesh.add(Primitive::Triangles, corners);
    grid.fill(1, mesh);
}

/// Triangles between two rows of points that rise along `axis`, and lie to its left and right.
fn band(axis: usize, mut left: &[DVec2], mut right: &[DVec2], corners: &mut Vec<DVec2>) {
    while left.len() + right.len() > 2 {
        if right.len() == 1 || left.len() > 1 && left[0][axis] <= right[0][axis] {
            corners.extend([right[0], left[1], left[0]]);
            left = &left[1..];
        } else {
            corners.extend([left[0], right[0], right[1]]);
            right = &right[1..];
        }
    }
}
