//! What a list is made of.

use std::sync::Arc;

use crate::context::meshes::Mesh;
use crate::context::{Context, Result};
use crate::pipeline::geometry::{Attribute, Primitive, Run};

type Command = dyn Fn(&mut Context) -> Result + Send + Sync;

/// A step of a list. Geometry is plain data, so that it can be compiled.
pub enum Op {
    Begin(Primitive),
    Attribute(Attribute, [f32; 4]),
    End,
    Rect([f32; 4]),
    Mesh(Box<Mesh>),
    Command(Arc<Command>),
}

impl Mesh {
    /// The steps that it stands for.
    pub fn ops(&self) -> impl Iterator<Item = Op> {
        self.runs.iter().flat_map(|Run { primitive, range }| {
            let values = self.values[range.start as usize * self.layout.len()..]
                .chunks(self.layout.len())
                .take(range.len());
            let steps = values.flat_map(|vertex| {
                self.layout
                    .iter()
                    .zip(vertex)
                    .rev()
                    .map(|(&attribute, &value)| Op::Attribute(attribute, value))
            });
            [Op::Begin(*primitive)].into_iter().chain(steps).chain([Op::End])
        })
    }
}
