//! GLUT's solid and wire shapes, with their vertices where freeglut puts them.

mod polyhedra;
mod round;
mod teaset;

use glam::DVec3;

pub(crate) use polyhedra::*;
pub(crate) use round::*;
pub(crate) use teaset::*;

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
