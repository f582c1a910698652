//! Compiles the vertices in a display list to meshes, which are drawn far faster than replayed.

use super::op::Op;
use crate::context::meshes::Mesh;
use crate::context::vertices::rect_vertices;
use crate::pipeline::geometry::{Attribute, Attributes, Primitive, Run};

impl Mesh {
    /// Takes as many whole primitives as it can from the start of `ops`, and says how many steps.
    fn gather(ops: &[Op]) -> Option<(Self, usize)> {
        let mut mesh = Self { layout: vec![Attribute::POSITION], ..Self::default() };
        let (mut current, mut open, mut vertices, mut taken) = (Attributes::default(), None, 0, 0);
        for (index, op) in ops.iter().enumerate() {
            match (op, open) {
                (&Op::Begin(primitive), None) => open = Some((primitive, vertices)),
                (&Op::Attribute(Attribute::POSITION, value), Some(_)) => {
                    current[Attribute::POSITION] = value;
                    mesh.values.extend(mesh.layout.iter().map(|&attribute| current[attribute]));
                    vertices += 1;
                }
                (&Op::Attribute(attribute, value), _) if attribute != Attribute::POSITION => {
                    match mesh.layout.contains(&attribute) {
                        true => {}
                        false if vertices == 0 && mesh.runs.is_empty() => {
                            mesh.layout.push(attribute)
                        }
                        false => break,
                    }
                    current[attribute] = value;
                }
                (&Op::Rect(corners), None) => {
                    for position in rect_vertices(corners) {
                        current[Attribute::POSITION] = position;
                        mesh.values.extend(mesh.layout.iter().map(|&attribute| current[attribute]));
                    }
                    mesh.runs
                        .push(Run { primitive: Primitive::Polygon, range: vertices..vertices + 4 });
                    (mesh.last, mesh.has_rect) = (Some(current), true);
                    (vertices, taken) = (vertices + 4, index + 1);
                }
                (Op::End, Some((primitive, start))) => {
                    match mesh.runs.last_mut() {
                        Some(last)
                            if last.primitive == primitive
                                && primitive.can_extend(last.range.len() as u32) =>
                        {
                            last.range.end = vertices
                        }
                        _ => mesh.runs.push(Run { primitive, range: start..vertices }),
                    }
                    (mesh.last, open, taken) = (Some(current), None, index + 1);
                }
                _ => break,
            }
        }
        mesh.values.truncate(mesh.runs.last()?.range.end as usize * mesh.layout.len());
        mesh.values.shrink_to_fit();
        Some((mesh, taken))
    }
}

/// The most that compiling `ops` allocates at once, as its arrays grow by doubling.
pub(super) fn most_bytes(ops: &[Op]) -> usize {
    let (mut attributes, mut vertices) = (1_u32, 0);
    for op in ops {
        if let Op::Attribute(attribute, _) = op {
            attributes |= 1 << attribute.index();
            vertices += usize::from(*attribute == Attribute::POSITION);
        }
        vertices += if matches!(op, Op::Rect(_)) { 4 } else { 0 };
    }
    2 * (vertices * attributes.count_ones() as usize * size_of::<[f32; 4]>() + size_of_val(ops))
}

pub(super) fn compile(ops: Vec<Op>) -> Vec<Op> {
    let (mut compiled, mut rest) = (Vec::new(), ops.into_iter());
    while !rest.as_slice().is_empty() {
        if let Some((mesh, taken)) = Mesh::gather(rest.as_slice()) {
            compiled.push(Op::Mesh(Box::new(mesh)));
            rest.nth(taken - 1);
        } else {
            // Steps that set attributes would only fail again, one by one.
            let attributes =
                rest.as_slice()[1..].iter().take_while(|op| matches!(op, Op::Attribute(..)));
            let skipped = if matches!(rest.as_slice()[0], Op::Command(_) | Op::Mesh(_)) {
                0
            } else {
                attributes.count()
            };
            compiled.extend(rest.by_ref().take(1 + skipped));
        }
    }
    compiled
}
