//! The sphere, cube, cone and torus, with their vertices where freeglut puts them.

use std::f64::consts::{PI, TAU};

use glam::DVec3;

use crate::context::{Context, Result};
use crate::geometry::Primitive;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Solid,
    Wire,
}

/// A position and its normal.
type Point = (DVec3, DVec3);

fn draw(gl: &mut Context, primitive: Primitive, points: impl IntoIterator<Item = Point>) -> Result {
    gl.begin(primitive)?;
    for (position, normal) in points {
        gl.surface_point(position, normal);
    }
    gl.end()
}

/// The sines and cosines of `steps` equal parts of `angle`, from none of it to all.
fn arc(angle: f64, steps: i32) -> Vec<(f64, f64)> {
    let whole = if angle.abs() == TAU { steps } else { i32::MAX };
    (0..=steps.max(0))
        .map(|step| libm::sincos(angle * f64::from(step % whole.max(1)) / f64::from(steps)))
        .collect()
}

/// Turns a profile of radii and heights, with their normals, clockwise about z in `slices` steps.
fn revolve(
    gl: &mut Context,
    style: Style,
    profile: &[([f64; 2], [f64; 2])],
    slices: i32,
) -> Result {
    if slices < 1 || profile.len() < 2 {
        return Ok(());
    }
    let turn = arc(-TAU, slices);
    let at = |&(position, normal): &([f64; 2], [f64; 2]), &(sine, cosine): &(f64, f64)| {
        let spin = |[radius, z]: [f64; 2]| DVec3::new(cosine * radius, sine * radius, z);
        (spin(position), spin(normal))
    };
    if style == Style::Solid {
        return profile.windows(2).try_for_each(|band| {
            draw(
                gl,
                Primitive::TriangleStrip,
                turn.iter().flat_map(|angle| [at(&band[1], angle), at(&band[0], angle)]),
            )
        });
    }
    profile.iter().try_for_each(|ring| {
        draw(gl, Primitive::LineStrip, turn.iter().map(|angle| at(ring, angle)))
    })?;
    turn[1..].iter().try_for_each(|angle| {
        draw(gl, Primitive::LineStrip, profile.iter().map(|ring| at(ring, angle)))
    })
}

pub(crate) fn sphere(
    gl: &mut Context,
    style: Style,
    radius: f64,
    slices: i32,
    stacks: i32,
) -> Result {
    let ring = |(sine, cosine)| ([sine * radius, cosine * radius], [sine, cosine]);
    revolve(gl, style, &arc(PI, stacks).into_iter().map(ring).collect::<Vec<_>>(), slices)
}

pub(crate) fn cone(
    gl: &mut Context,
    style: Style,
    [base, height]: [f64; 2],
    slices: i32,
    stacks: i32,
) -> Result {
    let slant = libm::hypot(base, height);
    let ring =
        |share: f64| ([base * share, height * (1.0 - share)], [height / slant, base / slant]);
    let side: Vec<_> =
        (0..=stacks).map(|stack| ring(f64::from(stack) / f64::from(stacks))).collect();
    if style == Style::Solid && stacks > 0 {
        revolve(gl, style, &[([base, 0.0], [0.0, -1.0]), ([0.0; 2], [0.0, -1.0])], slices)?;
    }
    revolve(gl, style, &side, slices)
}

pub(crate) fn torus(
    gl: &mut Context,
    style: Style,
    [tube, ring]: [f64; 2],
    sides: i32,
    rings: i32,
) -> Result {
    let point = |(sine, cosine)| ([ring + cosine * tube, sine * tube], [cosine, sine]);
    revolve(gl, style, &arc(-TAU, sides).into_iter().map(point).collect::<Vec<_>>(), rings)
}

pub(crate) fn cube(gl: &mut Context, style: Style, size: f64) -> Result {
    let primitive = if style == Style::Solid { Primitive::Quads } else { Primitive::LineLoop };
    for (axis, sign) in [(2, 1.0), (0, 1.0), (1, 1.0), (0, -1.0), (1, -1.0), (2, -1.0)] {
        let [normal, u, v] = [
            DVec3::AXES[axis] * sign,
            DVec3::AXES[(axis + 1) % 3] * sign,
            DVec3::AXES[(axis + 2) % 3],
        ];
        draw(
            gl,
            primitive,
            [u + v, v - u, -u - v, u - v].map(|corner| ((normal + corner) * size / 2.0, normal)),
        )?;
    }
    Ok(())
}
