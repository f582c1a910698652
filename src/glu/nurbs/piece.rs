//! One patch of a figure, sampled, and the two ways to use it.

use glam::{DVec2, DVec3, DVec4};

use super::Figure;
use super::bezier::Patch;
use super::grid::Bounds;
use super::properties::Display;
use super::spline::{Quantity, Target};
use crate::context::{self, Context};
use crate::geometry::{Attribute, Primitive};
use crate::gl::constants::*;
use crate::glu::Result;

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
    pub(super) maps: Vec<(Target, Patch)>,
    pub(super) mesh: Mesh,
}

/// A vertex, with what the maps give for it.
#[derive(Default)]
pub(crate) struct Vertex {
    pub position: DVec3,
    /// That of a surface with no map of normals is computed.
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

    fn draw(&self, gl: &mut Context, fill: bool) -> context::Result {
        for (primitive, vertices) in self.primitives() {
            gl.begin(if primitive == Primitive::QuadStrip && fill {
                Primitive::TriangleStrip
            } else {
                primitive
            })?;
            for vertex in vertices {
                vertex
                    .color
                    .inspect(|color| gl.attribute(Attribute::COLOR, color.as_vec4().into()));
                vertex
                    .tex_coord
                    .inspect(|st| gl.attribute(Attribute::TEXCOORD, st.as_vec4().into()));
                vertex
                    .normal
                    .inspect(|n| gl.attribute(Attribute::NORMAL, n.as_vec3().extend(1.0).into()));
                gl.attribute(Attribute::POSITION, vertex.position.as_vec3().extend(1.0).into());
            }
            gl.end()?;
        }
        Ok(())
    }
}

impl Figure {
    /// GL's errors go to the context.
    pub fn draw(&self, gl: &mut Context) -> Result {
        gl.push_attrib(GL_POLYGON_BIT).ok();
        let mode = if self.properties.display == Display::Fill { GL_FILL } else { GL_LINE };
        gl.polygon_mode(GL_FRONT_AND_BACK.try_into().unwrap(), mode.try_into().unwrap()).ok();
        let result = self.pieces(|piece| {
            let drawn = gl.keeping_current_values(|gl| piece.draw(gl, mode == GL_FILL));
            gl.report(drawn)
        });
        gl.pop_attrib().ok();
        result
    }
}
