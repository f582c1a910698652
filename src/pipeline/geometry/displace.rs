//! Displacement mapping: divides triangles, and moves their vertices along their normals.
//!
//! Vertices that start in one place are welded: they move by the mean of what each asks for. So
//! there is no crack even where normals or texture coordinates jump, as at the edge of a cube.

use std::collections::HashMap;

use glam::{Vec2, Vec3, Vec4};

use super::{Attribute, Attributes};

/// What is gathered for a place.
#[derive(Default)]
struct Weld {
    /// The sum of its moves, and their number.
    moves: Vec4,
    normal: Vec3,
}

fn xyz(value: [f32; 4]) -> Vec3 {
    Vec4::from(value).truncate()
}

/// Has `emit` take the corners of the small triangles in turn, with new positions and normals. Each
/// side is cut in `parts`. `height` gives the distance to move at a pair of texture coordinates.
pub(crate) fn displace(
    triangles: &[[Attributes; 3]],
    parts: usize,
    coords: Attribute,
    height: impl Fn(Vec2) -> f32,
    mut emit: impl FnMut(&Attributes),
) {
    // Places a millionth of the mesh apart are one, since a seam's two sides seldom agree exactly.
    let reach = triangles
        .as_flattened()
        .iter()
        .map(|corner| xyz(corner[Attribute::POSITION]).abs().max_element())
        .fold(f32::MIN_POSITIVE, f32::max);
    let mut corners = HashMap::new();
    let mut corner_id = |corner: &Attributes| {
        let (key, next) =
            ((xyz(corner[Attribute::POSITION]) / reach * 1e5).round().as_ivec3(), corners.len());
        *corners.entry(key).or_insert(next)
    };
    let ids: Vec<[usize; 3]> =
        triangles.iter().map(|triangle| triangle.each_ref().map(&mut corner_id)).collect();

    // A point of the grid is named by the corners that it is a mix of, so neighbours name it alike.
    let grid: Vec<[usize; 3]> = (0..=parts)
        .flat_map(|row| (0..=parts - row).map(move |column| [parts - row - column, column, row]))
        .collect();
    let place = |row: usize, column: usize| row * (2 * parts + 3 - row) / 2 + column;
    let cells = (0..parts).flat_map(|row| (0..parts - row).map(move |column| (row, column)));
    let small: Vec<[usize; 3]> = cells
        .flat_map(|(row, column)| {
            let (right, above) = (place(row, column + 1), place(row + 1, column));
            [
                Some([place(row, column), right, above]),
                (column + 1 < parts - row).then_some([right, above + 1, above]),
            ]
        })
        .flatten()
        .collect();
    let mix = |triangle: &[Attributes; 3], weights: [usize; 3], attribute: Attribute| {
        (0..3).map(|i| Vec4::from(triangle[i][attribute]) * weights[i] as f32).sum::<Vec4>()
            / parts as f32
    };

    let (mut names, mut starts, mut welds, mut points) =
        (HashMap::new(), Vec::new(), Vec::<Weld>::new(), Vec::new());
    for (triangle, ids) in triangles.iter().zip(&ids) {
        for &weights in &grid {
            let share = |id: usize| (0..3).filter(|&i| ids[i] == id).map(|i| weights[i]).sum();
            let mut name: Vec<(usize, usize)> =
                ids.iter().map(|&id| (id, share(id))).filter(|part| part.1 > 0).collect();
            name.sort_unstable();
            name.dedup();
            let index = *names.entry(name).or_insert_with(|| {
                starts.push(mix(triangle, weights, Attribute::POSITION).truncate());
                welds.push(Weld::default());
                welds.len() - 1
            });
            let (normal, at) = (
                mix(triangle, weights, Attribute::NORMAL).truncate().normalize_or_zero(),
                mix(triangle, weights, coords),
            );
            welds[index].moves += (normal * height(Vec2::new(at.x, at.y))).extend(1.0);
            points.push(index);
        }
    }
    let ends: Vec<_> = starts
        .iter()
        .zip(&welds)
        .map(|(start, weld)| start + weld.moves.truncate() / weld.moves.w)
        .collect();
    for (triangle, points) in triangles.iter().zip(points.chunks(grid.len())) {
        let [a, b, c] = triangle.each_ref().map(|corner| xyz(corner[Attribute::POSITION]));
        let given = triangle.iter().map(|corner| xyz(corner[Attribute::NORMAL])).sum::<Vec3>();
        let outwards = (b - a).cross(c - a).dot(given).signum();
        for corners in &small {
            let [a, b, c] = corners.map(|corner| ends[points[corner]]);
            corners.iter().for_each(|&corner| {
                welds[points[corner]].normal += (b - a).cross(c - a) * outwards
            });
        }
    }
    for (triangle, points) in triangles.iter().zip(points.chunks(grid.len())) {
        let vertex = |(&weights, &point): (&[usize; 3], &usize)| {
            let mut values = triangle[0];
            Attribute::all()
                .for_each(|attribute| values[attribute] = mix(triangle, weights, attribute).into());
            values[Attribute::POSITION] = ends[point].extend(1.0).into();
            values[Attribute::NORMAL] =
                welds[point].normal.normalize_or(xyz(values[Attribute::NORMAL])).extend(1.0).into();
            values
        };
        let vertices: Vec<_> = grid.iter().zip(points).map(vertex).collect();
        small.as_flattened().iter().for_each(|&corner| emit(&vertices[corner]));
    }
}
