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
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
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

impl Attributes {
    /// The attributes of the position, the normal and the texture coordinates. As in freeglut, the
    /// conventional ones are used instead unless a position or a normal has been chosen.
    fn targets(self) -> Option<[Option<Attribute>; 3]> {
        let generic = |index: Option<u32>| {
            let index = index.map(|index| index as usize).filter(|&it| it < MAX_VERTEX_ATTRIBS)?;
            Some(Attribute::generic(index).aliased())
        };
        self.position
            .or(self.normal)
            .map(|_| [self.position, self.normal, self.coords].map(generic))
    }
}

/// What a shape draws with.
pub(crate) struct Pen<'a> {
    gl: &'a mut Context,
    style: Style,
    /// Whether each point is drawn as its normal.
    normals: bool,
    /// What [`Attributes::targets`] gives.
    targets: Option<[Option<Attribute>; 3]>,
}

/// Draws a shape with the conventional attributes.
pub(crate) fn draw(gl: &mut Context, style: Style, shape: impl Fn(&mut Pen) -> Result) -> Result {
    draw_feeding(gl, style, Attributes::default(), shape)
}

/// Like freeglut's, a shape leaves the current normal and texture coordinates as they were.
pub(crate) fn draw_feeding(
    gl: &mut Context,
    style: Style,
    attributes: Attributes,
    shape: impl Fn(&mut Pen) -> Result,
) -> Result {
    let targets = attributes.targets();
    gl.keeping_current_values(|gl| {
        shape(&mut Pen { gl, style, normals: false, targets })?;
        if style == Style::Wire || !SHOW_NORMALS.load(Ordering::Relaxed) {
            return Ok(());
        }
        let color = gl.get(GL_CURRENT_COLOR)?.numbers;
        let opposite = [1.0 - color[0], 1.0 - color[1], 1.0 - color[2], color[3]];
        gl.attribute(Attribute::COLOR, opposite.map(|component| component as f32));
        shape(&mut Pen { gl, style, normals: true, targets })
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
        if let Some(targets) = self.targets {
            points.for_each(|(point, coords)| self.feed(targets, point, coords));
            return self.gl.end();
        }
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

    /// Gives a point to generic attributes. Attribute 0 comes last, whichever value it holds, for
    /// it issues the vertex (§2.7).
    fn feed(
        &mut self,
        targets: [Option<Attribute>; 3],
        (position, normal): Point,
        coords: Option<DVec2>,
    ) {
        let tip = self.normals.then(|| position + normal / 4.0);
        for position in [position].into_iter().chain(tip) {
            let values = [Some(position), Some(normal), coords.map(|coords| coords.extend(0.0))];
            let mut last = [0.0, 0.0, 0.0, 1.0];
            for (target, value) in targets.into_iter().zip(values) {
                match (target, value.map(|value| value.as_vec3().extend(1.0).into())) {
                    (Some(Attribute::POSITION), Some(value)) => last = value,
                    (Some(target), Some(value)) => self.gl.attribute(target, value),
                    _ => {}
                }
            }
            self.gl.attribute(Attribute::POSITION, last);
        }
    }
}
