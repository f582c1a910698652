//! The mistakes of programs that use shaders: one that did not build, and inputs that were never given.
//!
//! A uniform of zero, or an attribute with no array, is often meant. So those are told only of a draw
//! that has gone wrong, or where the program has shown that it meant to give them.

use std::collections::BTreeMap;

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{
    ArrayFault, ArrayProblem, Draw, DrawKind as Kind, Draws, ProgramInputs,
};
use crate::gl::constants::*;
use crate::glsl::{Numeric, Scalar, Stage, Uniform, ValueType};
use crate::pipeline::geometry::Outcome;

/// What a rule has found in one draw.
struct Fault {
    level: Level,
    harm: Harm,
    text: String,
}

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let mut found: Vec<_> = failed_build(evidence).into_iter().collect();
    for rule in [no_program, arrays, uniforms, samplers, unset_numbers] {
        // Many draws share one mistake, which is told once.
        let (mut order, mut draws_of) = (Vec::new(), BTreeMap::<String, Draws<'_>>::new());
        for draw in evidence.draws.iter() {
            for fault in rule(evidence, draw) {
                let draws = draws_of.entry(fault.text.clone()).or_default();
                draws.0.push(draw);
                order.extend((draws.0.len() == 1).then_some(fault));
            }
        }
        found.extend(order.into_iter().take(4).map(|Fault { level, harm, text }| {
            let draws = &draws_of[&text];
            Warning::new(level, harm, format!("in {}, {text}.", draws.0[0].label())).about(draws)
        }));
    }
    found
}

/// A program that checks, and then draws well, has only been trying what the driver takes.
fn failed_build(evidence: &Evidence<'_>) -> Option<Warning> {
    let failure = evidence.record.shaders.failure.as_ref()?;
    let is_used = evidence.record.refusals.iter().any(|it| it.call.name == "glUseProgram");
    let (place, log) = (failure.site.at(), failure.log.trim_end().replace('\n', "\n    "));
    let text = format!(
        "a shader failed to compile or link{place}, so its program cannot be used. Check \
         GL_COMPILE_STATUS and GL_LINK_STATUS, and print the info log, which says:\n    {log}"
    );
    match is_used || evidence.blank.is_some() {
        true => Some(Warning::new(Level::Fatal, Harm::Missing, text)),
        false => (!failure.is_checked).then(|| Warning::new(Level::Call, Harm::Other, text)),
    }
}

/// Whether a draw has neither fragments now nor has shown before.
fn is_lost(evidence: &Evidence<'_>, draw: &Draw) -> bool {
    let is_flattened = draw.census.lock().outcomes[Outcome::Collapsed as usize] > 0;
    draw.passed() == 0 && (evidence.blank.is_some() || is_flattened && !evidence.has_shown(draw))
}

fn no_program(evidence: &Evidence<'_>, draw: &Draw) -> Vec<Fault> {
    let is_core = draw.kind.contains(Kind::CORE);
    let lacks = |stage| draw.program.as_ref().is_some_and(|it| it.linked.stage(stage).is_none());
    let is_forgotten = evidence.record.first_call("glLinkProgram").is_some()
        && evidence.record.first_call("glUseProgram").is_none();
    let text = if draw.kind.contains(Kind::HAS_OTHER_USE) || !draw.site.is_known() {
        return Vec::new();
    } else if !draw.settings.is_on(GL_CURRENT_PROGRAM) && is_core {
        "no program is in use, and the core profile has no fixed pipeline. Call glUseProgram"
    } else if is_forgotten && evidence.record.shaders.failure.is_none() && draw.number == 1 {
        "no program is in use, though one was linked. Call glUseProgram"
    } else if is_core && lacks(Stage::Vertex) {
        "the program has no vertex shader. Call glAttachShader for it before glLinkProgram"
    } else if is_core
        && lacks(Stage::Fragment)
        && !draw.kind.intersects(Kind::COLORLESS | Kind::OFF_SCREEN)
    {
        "the program has no fragment shader. Call glAttachShader for it before glLinkProgram"
    } else {
        return Vec::new();
    };
    vec![Fault {
        level: Level::Setup,
        harm: evidence.blank.unwrap_or(Harm::Missing),
        text: text.into(),
    }]
}

fn arrays(evidence: &Evidence<'_>, draw: &Draw) -> Vec<Fault> {
    let has_failed = is_lost(evidence, draw) || evidence.is_spoilt(draw);
    let fault = |ArrayFault { array, problem }: &ArrayFault| {
        let text = match *problem {
            ArrayProblem::Disabled { location, has_pointer: true } => format!(
                "{array} has a pointer but its array is off, so it is the same at every vertex. Call \
                 glEnableVertexAttribArray({location}) while the vertex array object is bound"
            ),
            ArrayProblem::Disabled { location, .. } if has_failed => format!(
                "{array} has no array, so it is the same at every vertex. Bind the vertex array \
                 object that has one, or call glVertexAttribPointer and \
                 glEnableVertexAttribArray({location})"
            ),
            ArrayProblem::Disabled { .. } => return None,
            ArrayProblem::NoPointer => format!(
                "the array of {array} is on but points nowhere. Bind its buffer with glBindBuffer, \
                 and then call glVertexAttribPointer or its like"
            ),
            ArrayProblem::Short { bytes: 0, .. } => {
                format!(
                    "the buffer of {array} is empty. Fill it with glBufferData while it is bound"
                )
            }
            ArrayProblem::Short { bytes, holds, needs } => format!(
                "the buffer of {array} is too short: its {bytes} bytes hold {holds} of the {needs} \
                 that are drawn. glBufferData, the stride and the offset count in bytes, which \
                 sizeof of a pointer does not give, and a draw counts in vertices or indices"
            ),
            ArrayProblem::NoIndices => "glDrawElements has no indices. Bind their buffer to \
                GL_ELEMENT_ARRAY_BUFFER while the vertex array object is bound"
                .into(),
        };
        Some(Fault {
            level: Level::Setup,
            harm: if draw.passed() == 0 { Harm::Missing } else { Harm::Unseen },
            text,
        })
    };
    draw.array_faults.iter().filter_map(fault).collect()
}

/// The uniforms, other than samplers, that a draw's program has never been given. An array is often longer than
/// the part that is used, so only its first element counts.
fn never_set<'a>(evidence: &Evidence<'a>, draw: &'a Draw) -> Vec<(&'a Uniform, Numeric)> {
    let unset = draw.program.iter().flat_map(|program| evidence.record.shaders.never_set(program));
    let with_type = |uniform: &'a Uniform| match uniform.ty {
        _ if uniform.name.contains('[') && !uniform.name.contains("[0]") => None,
        ValueType::Numeric(ty) => Some((uniform, ty)),
        ValueType::Sampler(_) => None,
    };
    unset.filter_map(with_type).collect()
}

fn uniforms(evidence: &Evidence<'_>, draw: &Draw) -> Vec<Fault> {
    let (shaders, Some(program)) = (&evidence.record.shaders, &draw.program) else {
        return Vec::new();
    };
    let harm = if draw.passed() == 0 { Harm::Missing } else { Harm::Unseen };
    let asked = || shaders.unknown_uniforms.iter().filter(|((name, _), _)| *name == program.name);
    let fault = |(Uniform { name, .. }, ty): (&Uniform, Numeric)| {
        let text = match asked().find(|((_, asked), _)| is_misspelling(asked, name)) {
            Some(((_, asked), site)) => format!(
                "`{name}` is still 0, and glGetUniformLocation{} was asked for `{asked}`, which the \
                 program lacks. Spell the two alike",
                site.at()
            ),
            None if ty.is_matrix() && (is_lost(evidence, draw) || evidence.is_spoilt(draw)) => {
                format!(
                    "the matrix `{name}` is all zeros, as a uniform is until it is set. Call \
                     glUniformMatrix for it, after glUseProgram"
                )
            }
            None => return None,
        };
        Some(Fault { level: Level::Setup, harm, text })
    };
    never_set(evidence, draw).into_iter().filter_map(fault).collect()
}

/// A number or a vector that is left at 0 may be meant, and so gives way to any other cause.
fn unset_numbers(evidence: &Evidence<'_>, draw: &Draw) -> Vec<Fault> {
    let (record, Some(program)) = (evidence.record, &draw.program) else { return Vec::new() };
    let is_collapsed = draw.census.lock().outcomes[Outcome::Collapsed as usize] > 0;
    let has_failed = evidence.is_spoilt(draw) && (draw.passed() > 0 || is_collapsed);
    // A program that lists its uniforms asks where they all are.
    let asks_to_set = draw.passed() > 0 && record.first_call("glGetActiveUniform").is_none();
    let is_told = |(uniform, ty): &(&Uniform, Numeric)| {
        let was_sought = asks_to_set && record.shaders.was_sought(program.name, uniform);
        ty.scalar == Scalar::Float && (has_failed || was_sought && ty.rows > 2)
    };
    let unset = never_set(evidence, draw);
    let names: Vec<_> =
        unset.iter().filter(|it| is_told(it)).map(|(it, _)| &it.name[..]).take(6).collect();
    let Some((name, others)) = names.split_first() else { return Vec::new() };
    let others = if others.is_empty() {
        String::new()
    } else {
        format!(", like `{}`", others.join("` and `"))
    };
    let text = format!(
        "the uniform `{name}` was never set{others}, and so is 0. Call glUniform, after glUseProgram"
    );
    let harm = if draw.passed() == 0 { Harm::Missing } else { Harm::Unseen };
    vec![Fault { level: Level::State, harm, text }]
}

fn samplers(evidence: &Evidence<'_>, draw: &Draw) -> Vec<Fault> {
    let textures =
        || draw.inputs.textures.iter().filter(|it| !it.sampler.is_empty() && draw.passed() > 0);
    let mut faults = Vec::new();
    for texture in textures() {
        let (name, unit) = (&texture.sampler, texture.unit);
        let is_idle = draw.kind.contains(Kind::HAS_IDLE_UNIT);
        let partner = textures().take_while(|it| it.sampler != *name).find(|it| it.unit == unit);
        let is_unset = |program: &ProgramInputs| {
            evidence.record.shaders.never_set(program).any(|it| it.name == *name)
        };
        let text = match texture.fault {
            Some(why) if texture.has_images || texture.name != 0 => {
                format!(
                    "the sampler `{name}` reads black, since texture {} on unit {unit} is \
                     incomplete: {why}",
                    texture.name
                )
            }
            // A sampler that has been given a unit of its own was meant to find a texture there.
            Some(_) if unit != 0 || evidence.is_spoilt(draw) => format!(
                "the sampler `{name}` reads black, since unit {unit} has no texture. Call \
                 glActiveTexture(GL_TEXTURE{unit}) and glBindTexture, or name another unit with \
                 glUniform1i"
            ),
            None if is_idle
                && partner.is_some()
                && draw.program.as_deref().is_some_and(is_unset) =>
            {
                format!(
                    "the sampler `{name}` was never set, so it shares unit 0 with `{}`, while a \
                     texture on another unit goes unread. Give each its unit with glUniform1i",
                    partner.map_or("", |it| &it.sampler)
                )
            }
            _ => continue,
        };
        faults.push(Fault { level: Level::Setup, harm: Harm::Unseen, text });
    }
    faults
}

/// Whether two names differ only in case, in one letter, or in the order of two neighbours. Digits do
/// not count as letters: `light1` and `light2` are both meant.
fn is_misspelling(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|name| name.trim_end_matches("[0]").to_ascii_lowercase().into_bytes());
    let start = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[start..], &b[start..]);
    let end = a.iter().rev().zip(b.iter().rev()).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[..a.len() - end], &b[..b.len() - end]);
    let is_close = a.len().max(b.len()) <= 1 || a.len() == 2 && a.iter().rev().eq(b);
    is_close && start + end >= 2 && !a.iter().chain(b).any(u8::is_ascii_digit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_near_names_are_misspellings() {
        let near =
            [("tnit", "tint"), ("Model", "model"), ("color", "colour"), ("bone", "bones[0]")];
        assert!(near.iter().all(|(a, b)| is_misspelling(a, b)));
        let apart = [("light1", "light2"), ("kd", "ks"), ("view", "model")];
        assert!(!apart.iter().any(|(a, b)| is_misspelling(a, b)));
    }
}
