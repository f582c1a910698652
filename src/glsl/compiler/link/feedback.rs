//! Finds the outputs that transform feedback records (§2.15 of OpenGL 3.3).

use std::ops::Range;

use super::unit::{Global, Unit};
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::lower::Backing;
use crate::glsl::compiler::shader::Storage;
use crate::glsl::compiler::types::Leaf;
use crate::glsl::limits::{
    MAX_FEEDBACK_INTERLEAVED_COMPONENTS, MAX_FEEDBACK_SEPARATE_COMPONENTS, MAX_VARYING_SLOTS,
};
use crate::glsl::program::{Feedback, FeedbackVarying, parse_subscript};
use crate::glsl::{LinkOptions, Numeric, ValueType};

/// A part of an output, to be recorded.
pub struct Capture {
    pub global: usize,
    name: String,
    ty: Numeric,
    scalars: Range<usize>,
}

pub fn find(unit: Option<&Unit>, options: &LinkOptions) -> Result<Vec<Capture>> {
    let mut captures: Vec<Capture> = Vec::new();
    if options.feedback_varyings.is_empty() {
        return Ok(captures);
    }
    let Some(unit) = unit else { bail!("transform feedback needs a vertex shader") };
    let outputs = unit
        .globals_in(Storage::Output)
        .filter(|(_, it)| it.variable.ty.size() <= 4 * MAX_VARYING_SLOTS);
    let leaves: Vec<_> = outputs
        .flat_map(|(index, global)| leaves(global).into_iter().map(move |leaf| (index, leaf)))
        .collect();
    for name in &options.feedback_varyings {
        let Some(capture) = leaves.iter().find_map(|(global, leaf)| capture(*global, leaf, name))
        else {
            bail!(
                "transform feedback asks for `{name}`, which is not an output of the {} shader",
                unit.stage.name()
            )
        };
        let overlaps = |it: &Capture| {
            it.global == capture.global
                && it.scalars.start < capture.scalars.end
                && capture.scalars.start < it.scalars.end
        };
        ensure!(!captures.iter().any(overlaps), "transform feedback asks for `{name}` twice");
        captures.push(capture);
        let (scalars, limit) = match options.separate_feedback {
            true => (captures[captures.len() - 1].scalars.len(), MAX_FEEDBACK_SEPARATE_COMPONENTS),
            false => (
                captures.iter().map(|capture| capture.scalars.len()).sum(),
                MAX_FEEDBACK_INTERLEAVED_COMPONENTS,
            ),
        };
        ensure!(
            scalars <= limit,
            "with `{name}`, transform feedback has more than {limit} components for one buffer"
        );
    }
    Ok(captures)
}

fn leaves(global: &Global) -> Vec<Leaf> {
    let (variable, array) = (&global.variable, global.variable.ty.as_array());
    let Some((block, array)) = global.block.filter(|block| block.is_array).zip(array) else {
        return variable.ty.leaves(&global.api_name());
    };
    let of_instance = |instance| {
        let leaves = array.element.leaves(&format!("{}[{instance}].{}", block.name, variable.name));
        leaves
            .into_iter()
            .map(move |leaf| Leaf { offset: leaf.offset + instance * array.element.size(), ..leaf })
    };
    (0..array.length.unwrap_or(1)).flat_map(of_instance).collect()
}

/// The leaf, or the element of it, that has this name.
fn capture(global: usize, leaf: &Leaf, name: &str) -> Option<Capture> {
    let ValueType::Numeric(ty) = leaf.ty else { return None };
    let (first, count) = match name.strip_prefix(&leaf.name)? {
        "" => (0, leaf.elements()),
        subscript => {
            (parse_subscript(subscript).filter(|&element| Some(element) < leaf.length)?, 1)
        }
    };
    let start = leaf.offset + first * ty.components();
    Some(Capture { global, name: name.into(), ty, scalars: start..start + count * ty.components() })
}

pub fn describe(
    captures: &[Capture],
    homes: &[Option<Backing>],
    options: &LinkOptions,
) -> Feedback {
    let varying = |Capture { global, name, ty, scalars }: &Capture| {
        let Some(Backing::Table { numbers, .. }) = &homes[*global] else {
            unreachable!("a captured output has columns")
        };
        let columns = numbers[scalars.clone()].iter().map(|&column| column as usize).collect();
        FeedbackVarying {
            name: name.clone(),
            ty: *ty,
            size: scalars.len() / ty.components(),
            columns,
        }
    };
    Feedback {
        separate: options.separate_feedback,
        varyings: captures.iter().map(varying).collect(),
    }
}
