//! The sphere, cone, cylinder and torus: profiles turned about z.

use std::f64::consts::{PI, TAU};

use glam::{DVec2, Vec2Swizzles};

use super::{Pen, Point, Style};
use crate::context::Result;
use crate::pipeline::geometry::Primitive;

/// More slices or stacks are drawn as this many, which no screen can tell apart.
const MAX_STEPS: i32 = 512;

/// A point of a profile and its normal, each as a distance from the axis and a height.
type Ring = [DVec2; 2];

/// From 0 to 1 in equal steps.
fn shares(steps: i32) -> impl Iterator<Item = f64> {
    let steps = steps.min(MAX_STEPS);
    (0..=steps).map(move |step| f64::from(step) / f64::from(steps))
}

/// The cosines and sines of a whole turn, which ends exactly where it began.
fn circle(turn: f64, steps: i32) -> Vec<DVec2> {
    shares(steps).map(|share| DVec2::from(libm::sincos(turn * (share % 1.0))).yx()).collect()
}

fn spin([position, normal]: Ring, direction: DVec2) -> Point {
    ((direction * position.x).extend(position.y), (direction * normal.x).extend(normal.y))
}

/// The band between two rings.
fn band(pen: &mut Pen, turn: &[DVec2], rings: [Ring; 2]) -> Result {
    let points = turn.iter().flat_map(|&direction| rings.map(|ring| spin(ring, direction)));
    pen.draw(Primitive::TriangleStrip, points)
}

fn bands(pen: &mut Pen, turn: &[DVec2], profile: &[Ring]) -> Result {
    profile.windows(2).try_for_each(|pair| band(pen, turn, [pair[0], pair[1]]))
}

/// `profile` at each step of the turn, and a circle for each of `hoops`.
fn wires(pen: &mut Pen, turn: &[DVec2], profile: &[Ring], hoops: &[Ring]) -> Result {
    let turn = &turn[..turn.len() - 1];
    for &direction in turn {
        pen.draw(Primitive::LineStrip, profile.iter().map(|&ring| spin(ring, direction)))?;
    }
    hoops.iter().try_for_each(|&ring| {
        pen.draw(Primitive::LineLoop, turn.iter().map(|&direction| spin(ring, direction)))
    })
}

pub(crate) fn sphere(pen: &mut Pen, radius: f64, slices: i32, stacks: i32) -> Result {
    if slices < 1 || stacks < 2 {
        return Ok(());
    }
    let ring = |share| {
        let normal = if share == 1.0 { DVec2::NEG_Y } else { libm::sincos(PI * share).into() };
        [normal * radius, normal]
    };
    let (turn, profile) = (circle(-TAU, slices), Vec::from_iter(shares(stacks).map(ring)));
    match pen.style {
        Style::Solid => {
            profile.windows(2).try_for_each(|pair| band(pen, &turn, [pair[1], pair[0]]))
        }
        Style::Wire => wires(pen, &turn, &profile, &profile[1..profile.len() - 1]),
    }
}

pub(crate) fn cone(pen: &mut Pen, [base, height]: [f64; 2], slices: i32, stacks: i32) -> Result {
    let normal = DVec2::new(height, base).normalize_or_zero();
    frustum(pen, [DVec2::X * base, DVec2::Y * height], normal, slices, stacks)
}

pub(crate) fn cylinder(
    pen: &mut Pen,
    [radius, height]: [f64; 2],
    slices: i32,
    stacks: i32,
) -> Result {
    frustum(pen, [DVec2::X * radius, DVec2::new(radius, height)], DVec2::X, slices, stacks)
}

/// A straight side from `foot` to `top`, closed at both ends.
fn frustum(
    pen: &mut Pen,
    [foot, top]: [DVec2; 2],
    normal: DVec2,
    slices: i32,
    stacks: i32,
) -> Result {
    if slices < 1 || stacks < 1 {
        return Ok(());
    }
    let (turn, pointed) = (circle(-TAU, slices), top.x == 0.0);
    let side = Vec::from_iter(shares(stacks).map(|share| [foot.lerp(top, share), normal]));
    if pen.style == Style::Wire {
        let hoops = &side[..side.len() - usize::from(pointed)];
        return wires(pen, &turn, &[[foot, normal], [top, normal]], hoops);
    }
    band(pen, &turn, [DVec2::ZERO, foot].map(|point| [point, DVec2::NEG_Y]))?;
    bands(pen, &turn, &side)?;
    if !pointed {
        band(pen, &turn, [top, top * DVec2::Y].map(|point| [point, DVec2::Y]))?;
    }
    Ok(())
}

pub(crate) fn torus(pen: &mut Pen, [tube, radius]: [f64; 2], sides: i32, rings: i32) -> Result {
    if sides < 2 || rings < 2 {
        return Ok(());
    }
    let ring = |normal| [DVec2::X * radius + normal * tube, normal];
    let turn = circle(TAU, rings);
    let profile = Vec::from_iter(circle(-TAU, sides).into_iter().map(ring));
    match pen.style {
        Style::Solid => bands(pen, &turn, &profile),
        Style::Wire => wires(pen, &turn, &profile, &profile[..profile.len() - 1]),
    }
}
