//! The scene as seen from outside: edges, frusta and lights, all in eye coordinates.
//!
//! A vertex shader gives only clip coordinates. They are taken back through the uniform that looks
//! like a projection or, if there is none, through one that is fitted to them.

use glam::{Mat4, Vec3, Vec4, Vec4Swizzles};

use super::encoding::{Table, array, bytes, object};
use crate::diagnosis::record::{Draw, DrawKind, Frame};
use crate::glsl::{Numeric, ValueType};
use crate::pipeline::geometry::Edge;

/// The uniform of a draw that has the form of a perspective, or is named as a projection.
fn projection_uniform(draw: &Draw) -> Option<Mat4> {
    let program = draw.program.as_ref()?;
    let mut matrices = program
        .linked
        .uniforms
        .iter()
        .filter(|it| it.ty == ValueType::Numeric(Numeric::matrix(4, 4)));
    matrices.find_map(|uniform| {
        let matrix = Mat4::from_cols_slice(bytemuck::cast_slice(program.value(uniform).get(..16)?));
        let is_it = matrix.row(3) == Vec4::NEG_Z || uniform.name.to_lowercase().starts_with("proj");
        (is_it && matrix.inverse().is_finite()).then_some(matrix)
    })
}

/// A perspective of 90 degrees in which z depends on w as it does among these points. If w is the same
/// for all, the view is parallel.
fn fitted_projection(points: impl Iterator<Item = Vec4> + Clone) -> Mat4 {
    let [near, far] = [
        points.clone().min_by(|a, b| a.w.total_cmp(&b.w)),
        points.max_by(|a, b| a.w.total_cmp(&b.w)),
    ];
    let parallel = Mat4::from_scale(Vec3::new(1.0, 1.0, -1.0));
    let Some((near, far)) = near.zip(far) else { return parallel };
    let slope = (far.z - near.z) / (far.w - near.w);
    let columns = [Vec4::NEG_Z * slope + Vec4::NEG_W, Vec4::Z * (near.z - slope * near.w)];
    Some(Mat4::from_cols(Vec4::X, Vec4::Y, columns[0], columns[1]))
        .filter(|it| it.inverse().is_finite())
        .unwrap_or(parallel)
}

/// The corners of the near plane and then of the far one, and the eye if there is one. `null` if the
/// projection has no inverse.
fn frustum(projection: Mat4) -> String {
    /// A far plane at infinity is drawn at this depth.
    const FARTHEST: f32 = 0.99999;
    let inverse = projection.inverse();
    let at = |z| {
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]]
            .map(|[x, y]| inverse.project_point3(Vec3::new(x, y, z)))
    };
    let far = Some(at(1.0)).filter(|it| it[0].is_finite()).unwrap_or(at(FARTHEST));
    let eye = Some(inverse.z_axis.xyz() / inverse.z_axis.w).filter(|it| it.is_finite());
    let corners: Vec<_> = at(-1.0).into_iter().chain(far).chain(eye).collect();
    match corners.iter().all(|it| it.is_finite()) {
        true => array(corners.iter().map(|it| array(it.to_array()))),
        false => "null".into(),
    }
}

/// The JSON of a frame's outside view. An edge is 7 floats: its draw's place, and its two ends.
pub(super) fn of(frame: &Frame) -> String {
    let sketch = frame.sketch.lock();
    let is_shaded = |edge: &&Edge| frame.draws[edge.draw as usize].kind.contains(DrawKind::SHADED);
    // Full-screen quads, whose w is 1, say nothing of the camera.
    let points = sketch
        .edges
        .iter()
        .filter(is_shaded)
        .map(|it| it.ends[0])
        .filter(|it| it.is_finite() && it.w != 1.0);
    let fitted = fitted_projection(points);
    let projection = |draw: &Draw| {
        let depths = draw.census.lock().extent[2];
        let own = Some(draw.inputs.transform.projection);
        match draw.kind.contains(DrawKind::SHADED) {
            true => projection_uniform(draw).or(own.filter(|it| *it != Mat4::IDENTITY)).or(((
                depths.low,
                depths.high,
            ) != (
                -1.0, -1.0,
            ))
                .then_some(fitted)),
            false => own,
        }
        .unwrap_or(fitted_projection(std::iter::empty()))
    };
    let projections: Vec<_> = frame.draws.iter().map(projection).collect();
    let mut edges = Vec::new();
    for edge in &sketch.edges {
        let to_eye = if is_shaded(&edge) {
            projections[edge.draw as usize].inverse()
        } else {
            Mat4::IDENTITY
        };
        let [from, to] = edge.ends.map(|end| to_eye * end).map(|end| end.xyz() / end.w);
        if from.is_finite() && to.is_finite() {
            edges
                .extend([edge.draw as f32].into_iter().chain(from.to_array()).chain(to.to_array()));
        }
    }
    let (mut frusta, mut lights) = (Table::default(), Table::default());
    let draws = frame.draws.iter().zip(&projections).map(|(draw, projection)| {
        let positions = draw
            .inputs
            .lights
            .iter()
            .map(|it| it.position)
            .filter(|it| Vec4::from(*it).is_finite());
        array([frusta.place_of(frustum(*projection)), lights.place_of(array(positions.map(array)))])
    });
    object(&[
        ("draws", array(draws)),
        ("frusta", frusta.into_json()),
        ("lights", lights.into_json()),
        ("edges", bytes(bytemuck::cast_slice(&edges))),
    ])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fitted_projection_has_the_planes_of_the_real_one() {
        // The near plane is at 1 and the far one at 3.
        let real =
            Mat4::from_cols(Vec4::X, Vec4::Y, Vec4::new(0.0, 0.0, -2.0, -1.0), Vec4::Z * -3.0);
        let points = [-1.5, -2.5].map(|z| real * Vec4::new(1.0, 0.0, z, 1.0));
        assert!(fitted_projection(points.into_iter()).abs_diff_eq(real, 1e-5));
    }
}
