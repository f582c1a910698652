//! Positions and colours that a shader has made NaN, traced back to the line that first did.

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Draws, ProgramInputs};
use crate::diagnosis::stepping::Run;
use crate::glsl::{Scalar, Step, Uniform, ValueType};
use crate::pipeline::geometry::Outcome;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    [lost_positions(evidence), lost_colors(evidence)].into_iter().flatten().collect()
}

/// Says where a NaN in an output of `run` came from.
fn origin(
    run: Option<Run<'_>>,
    program: &ProgramInputs,
    is_wanted: impl Fn(&Step) -> bool,
) -> String {
    const ADVICE: &str = "Look for 0 / 0, normalize of a vector of zeros, or sqrt, pow or acos \
        of a number out of range.";
    let Some(source) = run.as_ref().and_then(|run| run.source_of_nan(is_wanted)) else {
        return ADVICE.into();
    };
    let is_at_fault = |uniform: &&Uniform| {
        let is_read = |name: &String| uniform.name.split(['.', '[']).next() == Some(name);
        let has_floats = matches!(uniform.ty, ValueType::Numeric(ty) if ty.scalar == Scalar::Float);
        let has_nan = program.value(uniform).iter().any(|&it| f32::from_bits(it).is_nan());
        has_floats && has_nan && source.step.reads.iter().any(is_read)
    };
    match (&source.step.line, program.linked.uniforms.iter().find(is_at_fault)) {
        (None, _) => {
            format!("It came in with the input {}: look in what gives that.", source.shown())
        }
        (Some(line), Some(Uniform { name, .. })) => format!(
            "It came in with the uniform `{name}`, at line {}: look in the code that sets \
             that.\n    {} | {}",
            line.number, line.number, line.text
        ),
        (Some(line), None) => format!(
            "It was first made in `{}`, at line {}. {ADVICE}\n    {} | {}",
            source.step.name, line.number, line.number, line.text
        ),
    }
}

fn lost_positions(evidence: &Evidence<'_>) -> Option<Warning> {
    let count = |draw: &Draw| Draws(vec![draw]).primitives(&[Outcome::NotFinite]);
    let draws = evidence
        .draws
        .with(Kind::SHADED)
        .such_that(|draw| 4 * count(draw) > draw.census.lock().submitted());
    let (draw, isa) = (draws.first()?, evidence.record.config.cpu.isa);
    let run = draw.census.lock().lost_vertex.as_ref().and_then(|it| Run::of_vertex(isa, draw, it));
    let text = format!(
        "in {}, the vertex shader gave {} primitives a gl_Position that is NaN or infinite. {}",
        draw.label(),
        count(draw),
        origin(run, draw.program.as_ref()?, |step| step.name == "gl_Position")
    );
    Some(Warning::new(Level::Setup, Harm::Missing, text).about(&draws))
}

/// A few such fragments, along an edge, are common in programs that look right.
fn lost_colors(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = evidence.draws.such_that(|draw| 8 * draw.fates.not_numbers() > draw.passed());
    let (draw, isa) = (draws.first()?, evidence.record.config.cpu.isa);
    let run = draw.fates.not_a_number.get().and_then(|it| Run::of_fragment(isa, draw, it));
    let text = format!(
        "in {}, the fragment shader gave {} of {} fragments a colour that is NaN, not a number. {}",
        draw.label(),
        draw.fates.not_numbers(),
        draw.passed(),
        origin(run, draw.program.as_ref()?, |step| step.name != "gl_FragDepth")
    );
    Some(Warning::new(Level::Setup, Harm::Unseen, text).about(&draws))
}
