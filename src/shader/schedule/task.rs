//! What is done for a whole wave at once.

use crate::shader::ir::{Lookup, Op, TextureArguments};
use crate::shader::ssa::Span;

/// Operands are the numbers of columns, where no other meaning is given.
#[derive(Debug)]
pub(in crate::shader) enum Task {
    /// Puts the constant in a slot into every lane.
    Fill {
        to: u32,
        slot: u32,
    },
    Copy {
        to: u32,
        from: u32,
    },
    Compute {
        to: u32,
        op: Op,
        operands: [u32; 3],
    },
    /// Each lane gets the constant in the slot that its index picks.
    Lookup {
        to: u32,
        slots: Span,
        index: u32,
    },
    Load {
        to: u32,
        columns: Span,
        index: u32,
    },
    Store {
        columns: Span,
        index: u32,
        value: u32,
    },
    /// Runs the native code of the region with this index.
    Region(usize),
    Texture(Box<TextureTask>),
    Emit {
        active: u32,
    },
    EndPrimitive {
        active: u32,
    },
    /// Goes on with the task of this index.
    Jump(usize),
    JumpIfAny {
        condition: u32,
        target: usize,
    },
    JumpIfNone {
        condition: u32,
        target: usize,
    },
}

#[derive(Debug)]
pub(in crate::shader) struct TextureTask {
    pub sampler: u32,
    pub lookup: Lookup,
    pub arguments: TextureArguments<u32>,
    pub active: Option<u32>,
    pub wanted: [bool; 4],
    /// The first of four columns.
    pub results: u32,
}

impl Task {
    /// Replaces each column that is not part of a span.
    pub(super) fn rename(&mut self, mut new: impl FnMut(u32) -> u32) {
        let mut rename = |names: &mut [&mut u32]| names.iter_mut().for_each(|n| **n = new(**n));
        match self {
            Self::Fill { to: a, .. }
            | Self::Emit { active: a }
            | Self::EndPrimitive { active: a } => {
                rename(&mut [a]);
            }
            Self::JumpIfAny { condition, .. } | Self::JumpIfNone { condition, .. } => {
                rename(&mut [condition]);
            }
            Self::Copy { to: a, from: b }
            | Self::Lookup { to: a, index: b, .. }
            | Self::Load { to: a, index: b, .. }
            | Self::Store { value: a, index: b, .. } => rename(&mut [a, b]),
            Self::Compute { to, operands: [a, b, c], .. } => rename(&mut [to, a, b, c]),
            Self::Texture(task) => {
                task.arguments = task.arguments.map(&mut new);
                (task.active, task.results) = (task.active.map(&mut new), new(task.results));
            }
            Self::Region(_) | Self::Jump(_) => {}
        }
    }
}
