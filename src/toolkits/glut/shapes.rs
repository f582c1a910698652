//! GLUT's solid and wire shapes, with their vertices where freeglut puts them.

mod polyhedra;
mod round;
mod teaset;

use std::sync::atomic::{AtomicBool, Ordering};

use glam::{DVec2, DVec3};

pub(crate) use polyhedra::*;
pub(crate) use round::*;
pub(crate) use teaset::*;

use crate::context::{Context, Result};
use crate::gl::constants::GL_CURRENT_COLOR;
use crate::pipeline::geometry::{Attribute, Primitive};

/// `GLUT_GEOMETRY_VISUALIZE_NORMALS`: whether solid shapes also show their normals, as lines.
pub(crate) static SHOW_NORMALS: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Solid,
    Wire,
}

/// The generic attributes that shapes feed, as `glutSetVertexAttrib*` have chosen them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Attributes {
    pub position: Option<u32>,
    pub normal: Option<u32>,
    pub coords: Option<u32>,
}

/// What a shape draws with.
pub(crate) struct Pen<'a> {
    gl: &'a mut Context,
    style: Style,
    /// Whether each point is drawn as its normal.
    normals: bool,
}

/// Like freeglut's, a shape leaves the current normal and texture coordinates as they were.
pub(crate) fn draw(gl: &mut Context, style: Style, shape: impl Fn(&mut Pen) -> Result) -> Result {
    gl.keeping_current_values(|gl| {
        shape(&mut Pen { gl, style, normals: false })?;
        if style == Style::Wire || !SHOW_NORMALS.load(Ordering::Relaxed) {
            return Ok(());
        }
        let color = gl.get(GL_CURRENT_COLOR)?.numbers;
        let opposite = [1.0 - color[0], 1.0 - color[1], 1.0 - color[2], color[3]];
        gl.attribute(Attribute::COLOR, opposite.map(|component| component as f32));
        shape(&mut Pen { gl, style, normals: true })
    })
}

/// A position and its normal.
type Point = (DVec3, DVec3);

impl Pen<'_> {
    fn draw(&mut self, primitive: Primitive, points: impl IntoIterator<Item = Point>) -> Result {
        self.draw_textured(primitive, points.into_iter().map(|point| (point, None)))
    }

    fn draw_textured(
        &mut self,
        primitive: Primitive,
        points: impl Iterator<Item = (Point, Option<DVec2>)>,
    ) -> Result {
        self.gl.begin(if self.normals { Primitive::Lines } else { primitive })?;
        for ((position, normal), coords) in points {
            if let Some(DVec2 { x, y }) = coords {
                self.gl.attribute(Attribute::TEXCOORD, [x as f32, y as f32, 0.0, 1.0]);
            }
            self.gl.surface_point(position, normal);
            if self.normals {
                self.gl.surface_point(position + normal / 4.0, normal);
            }
        }
        self.gl.end()
    }
}
