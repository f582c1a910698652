//! One patch of a figure, sampled, and the two ways to use it.

use glam::{DVec2, DVec3, DVec4};

use super::Figure;
use super::bezier::BezierPatch;
use super::grid::Bounds;
use super::properties::Display;
use super::spline::{Quantity, Target};
use crate::context::Context;
use crate::gl::{self, constants::*};
use crate::pipeline::geometry::{PolygonMode, Primitive};
use crate::pipeline::lighting::Face;
use crate::toolkits::glu::Result;

/// Primitives whose vertices are parameters.
#[derive(Default)]
pub(super) struct Mesh(Vec<(Primitive, Vec<DVec2>)>);

impl Mesh {
    pub fn add(&mut self, primitive: Primitive, vertices: impl IntoIterator<Item = DVec2>) {
        let vertices = Vec::from_iter(vertices);
        self.0.extend((!vertices.is_empty()).then_some((primitive, vertices)));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

pub(crate) struct Piece {
    pub(super) is_curve: bool,
    pub(super) bounds: Bounds,
    pub(super) maps: Vec<(Target, BezierPatch)>,
    pub(super) mesh: Mesh,
}

/// A vertex, with what the maps give for it.
#[derive(Default)]
pub(crate) struct Vertex {
    pub position: DVec3,
    /// The normal of a surface with no map of normals is computed.
    pub normal: Option<DVec3>,
    pub color: Option<DVec4>,
    pub tex_coord: Option<DVec4>,
}

impl Piece {
    pub fn primitives(&self) -> impl Iterator<Item = (Primitive, impl Iterator<Item = Vertex>)> {
        self.mesh
            .0
            .iter()
            .map(|(primitive, vertices)| (*primitive, vertices.iter().map(|&at| self.vertex(at))))
    }

    fn vertex(&self, at: DVec2) -> Vertex {
        let ([least, most], mut vertex) = (self.bounds, Vertex::default());
        let at = (at - least) / (most - least);
        for (target, patch) in &self.maps {
            let [value, ..] = patch.evaluate(at);
            match target.quantity {
                Quantity::Position => {
                    vertex.position = value.truncate() / value.w;
                    vertex.normal =
                        vertex.normal.or_else(|| (!self.is_curve).then(|| patch.normal(at)));
                }
                Quantity::Normal => vertex.normal = Some(value.truncate()),
                Quantity::Color => vertex.color = Some(value),
                Quantity::TexCoord => vertex.tex_coord = Some(value),
                Quantity::Index | Quantity::Trim => {}
            }
        }
        vertex
    }

    fn draw(&self, gl: &mut Context, mode: PolygonMode) -> gl::Result {
        let ([least, most], axes) =
            (self.bounds.map(|corner| corner.as_vec2()), if self.is_curve { 1 } else { 2 });
        for (target, patch) in &self.maps {
            let strides = [4, 4 * patch.orders[0]];
            let axis = |axis: usize| {
                ([least[axis], most[axis]], strides[axis] as i32, patch.orders[axis] as i32)
            };
            gl.map(target.name, &[0, 1].map(axis)[..axes], |index| {
                Ok(patch.points[index / 4][index % 4] as f32)
            })?;
            gl.enable(target.name, true)?;
        }
        for (primitive, vertices) in &self.mesh.0 {
            // Filled cells are split as `glEvalMesh2` splits them.
            let split = *primitive == Primitive::QuadStrip && mode == PolygonMode::Fill;
            gl.begin(if split { Primitive::TriangleStrip } else { *primitive })?;
            vertices.iter().try_for_each(|at| gl.eval_coord(&at.as_vec2().to_array()[..axes]))?;
            gl.end()?;
        }
        Ok(())
    }
}

impl Figure {
    /// Draws with GL's evaluators, so that `GL_AUTO_NORMAL` and the program's own maps apply, even
    /// in a display list. The inner result is GLU's.
    pub fn draw(&self, gl: &mut Context) -> gl::Result<Result> {
        let mode = if self.properties.display == Display::Fill {
            PolygonMode::Fill
        } else {
            PolygonMode::Line
        };
        gl.push_attrib(GL_EVAL_BIT | GL_POLYGON_BIT)?;
        let mut drawn = gl.polygon_mode(Face::FrontAndBack, mode);
        let outcome = self.pieces(|piece| drawn = drawn.and_then(|()| piece.draw(gl, mode)));
        gl.pop_attrib().and(drawn).map(|()| outcome)
    }
}
