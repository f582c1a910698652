//! Pairs one stage's outputs with the next one's inputs, and packs them into slots.
//!
//! Varyings that are interpolated alike lie end to end as one run of scalars, across the bounds of
//! slots. The stages are scalar, so that costs nothing, and it leaves at most three components
//! unused for each kind of interpolation.

use std::collections::HashMap;

use super::feedback::Capture;
use super::matching::{BlockOf, check_per_vertex};
use super::slots::{Sampling, Slots};
use super::unit::{Global, Unit};
use crate::glsl::compiler::log::{Log, Result, bail, diagnostic, ensure, nearest};
use crate::glsl::compiler::shader::{Qualifiers, Storage};
use crate::glsl::limits::{MAX_PATCH_SLOTS, MAX_VARYING_SLOTS};
use crate::glsl::{Interpolation, Semantic, Stage};

/// An output that is alive, and the input that reads it. Both are indices of globals.
struct Varying {
    output: usize,
    input: Option<usize>,
    group: Group,
}

/// What the varyings in one run of slots have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Group {
    patch: bool,
    sampling: Sampling,
    /// False for what only transform feedback reads.
    consumed: bool,
}

pub fn join(
    producer: &Unit,
    outputs: &mut Slots,
    consumer: Option<(&Unit, &mut Slots)>,
    captures: &[Capture],
    log: &mut Log,
) -> Result<()> {
    let (consumer, mut inputs) = consumer.unzip();
    let mut varyings = consumer.map_or(Ok(Vec::new()), |consumer| pair(producer, consumer, log))?;
    for (output, global) in producer.globals_in(Storage::Output) {
        let captured = captures.iter().any(|capture| capture.global == output);
        match global.semantic() {
            Some(semantic) if captured || global.is_written() && is_wanted(semantic, consumer) => {
                outputs.add_built_in(output, global, semantic);
            }
            None if captured && varyings.iter().all(|varying| varying.output != output) => {
                let group = Group { patch: false, sampling: Sampling::SMOOTH, consumed: false };
                varyings.push(Varying { output, input: None, group });
            }
            _ => {}
        }
    }
    let size = |varying: &Varying| producer.globals[varying.output].variable.vertex_type().size();
    let (mut varying_slots, mut patch_slots) = (0, 0);
    while let Some(group) = varyings.first().map(|first| first.group) {
        let members: Vec<_> = varyings.extract_if(.., |varying| varying.group == group).collect();
        let scalars: usize = members.iter().map(size).sum();
        let (used, limit, semantic): (_, _, fn(u8) -> Semantic) = match group.patch {
            true => (&mut patch_slots, MAX_PATCH_SLOTS, Semantic::Patch),
            false => (&mut varying_slots, MAX_VARYING_SLOTS, Semantic::Varying),
        };
        let first = semantic(*used as u8);
        *used += scalars.div_ceil(4);
        ensure!(
            *used <= limit,
            "the {} shader has too many outputs: there is room for {limit} `vec4`",
            producer.stage.name()
        );
        let place = |slots: &mut Slots, unit: &Unit, global: fn(&Varying) -> Option<usize>| {
            let per_vertex =
                global(&members[0]).is_some_and(|global| unit.globals[global].variable.per_vertex);
            let mut components =
                slots.append(first, scalars, 4, per_vertex, group.sampling).into_iter();
            for (global, size) in
                members.iter().filter_map(|member| Some((global(member)?, size(member))))
            {
                slots.place(global, components.by_ref().take(size).collect());
            }
        };
        place(outputs, producer, |varying| Some(varying.output));
        if let Some((inputs, consumer)) =
            inputs.as_deref_mut().zip(consumer).filter(|_| group.consumed)
        {
            place(inputs, consumer, |varying| varying.input);
        }
    }
    Ok(())
}

/// Whether anything reads a built-in output. With no shader after it, the fixed pipeline may read
/// any.
fn is_wanted(semantic: Semantic, consumer: Option<&Unit>) -> bool {
    use Semantic::*;
    let Some(consumer) = consumer else { return true };
    let reads =
        |semantic| consumer.built_in(Storage::Input, semantic).is_some_and(|input| input.active);
    match (consumer.stage, semantic) {
        (_, TessLevelOuter | TessLevelInner) => true,
        (Stage::Fragment, Position | PointSize | ClipDistances(_) | ClipVertex | Layer) => true,
        (Stage::Fragment, FrontColor | BackColor) => reads(Color),
        (Stage::Fragment, FrontSecondaryColor | BackSecondaryColor) => reads(SecondaryColor),
        _ => reads(semantic),
    }
}

/// Finds the output for each input of the shader's own, checks that they match, and returns those
/// that are read.
fn pair(producer: &Unit, consumer: &Unit, log: &mut Log) -> Result<Vec<Varying>> {
    check_blocks(producer, consumer)?;
    check_built_ins(producer, consumer)?;
    let is_own = |(_, global): &(usize, &Global)| global.variable.built_in.is_none();
    let outputs = producer.globals_in(Storage::Output).filter(is_own);
    let by_name: HashMap<_, _> =
        outputs.clone().map(|(index, global)| (name_in_interface(global), index)).collect();
    let by_location: HashMap<_, _> =
        outputs.clone().filter_map(|(index, global)| Some((location(global)?, index))).collect();
    let (from, to) = (producer.stage.name(), consumer.stage.name());
    let (mut varyings, mut paired) = (Vec::new(), vec![false; producer.globals.len()]);
    for (index, input) in consumer.globals_in(Storage::Input).filter(is_own) {
        let (name, is_read) = (input.api_name(), input.active);
        let located = location(input).and_then(|location| by_location.get(&location));
        let Some(&output) = located.or_else(|| by_name.get(&name_in_interface(input))) else {
            if !is_read {
                continue;
            }
            let error = diagnostic!(
                "the {to} shader's input `{name}` has no matching output in the {from} shader"
            );
            let near =
                nearest(&input.variable.name, outputs.map(|(_, global)| &*global.variable.name));
            return Err(error.with_remedy(match near {
                Some(near) => {
                    format!("the names must be the same, and the {from} shader has `{near}`")
                }
                None => format!(
                    "declare an output of this name and type in the {from} shader, and write to it"
                ),
            }));
        };
        ensure!(
            !std::mem::replace(&mut paired[output], true),
            "the {to} shader's input `{name}` shares its location"
        );
        check_pair(&producer.globals[output], input, producer, consumer)?;
        if is_read && !producer.globals[output].variable.usage.written {
            let complaint =
                diagnostic!("the {to} shader reads `{name}`, which the {from} shader never writes");
            if producer.version.max(consumer.version) <= 120 {
                return Err(complaint);
            }
            log.warn(complaint);
        }
        if is_read {
            let sampling = if consumer.stage == Stage::Fragment {
                Sampling::of(input)
            } else {
                Sampling::SMOOTH
            };
            let group = Group { patch: input.variable.qualifiers.patch, sampling, consumed: true };
            varyings.push(Varying { output, input: Some(index), group });
        }
    }
    Ok(varyings)
}

fn name_in_interface<'a>(global: &'a Global) -> (Option<&'a str>, &'a str) {
    (global.block.map(|block| &*block.name), &global.variable.name)
}

/// Those of `patch` variables are counted apart.
fn location(global: &Global) -> Option<(bool, usize)> {
    let Qualifiers { patch, location, .. } = global.variable.qualifiers;
    Some((patch, location?))
}

fn interpolation(qualifiers: &Qualifiers) -> Interpolation {
    qualifiers.interpolation.unwrap_or(Interpolation::Smooth)
}

fn check_pair(output: &Global, input: &Global, producer: &Unit, consumer: &Unit) -> Result<()> {
    let (name, from, to) = (input.api_name(), producer.stage.name(), consumer.stage.name());
    let (sent, received) = (output.variable.vertex_type(), input.variable.vertex_type());
    ensure!(
        sent == received,
        "`{name}` is a `{sent}` in the {from} shader, and a `{received}` in the {to} shader"
    );
    let (a, b, version) = (
        output.variable.qualifiers,
        input.variable.qualifiers,
        producer.version.max(consumer.version),
    );
    let all_invariant = producer.shaders.iter().any(|shader| shader.language.all_invariant);
    let differing = match () {
        () if a.patch != b.patch => "`patch`",
        () if interpolation(&a) != interpolation(&b) && version < 440 => "its interpolation",
        () if a.invariant != b.invariant && version < 420 && !all_invariant => "`invariant`",
        () => return Ok(()),
    };
    bail!("the {from} and {to} shaders disagree on {differing} for `{name}`")
}

fn check_blocks(producer: &Unit, consumer: &Unit) -> Result<()> {
    let in_storage = |storage| move |it: &&BlockOf| it.block.storage == storage;
    let outputs: HashMap<_, _> = producer
        .blocks
        .iter()
        .filter(in_storage(Storage::Output))
        .map(|it| (&it.block.name, it))
        .collect();
    for input in consumer.blocks.iter().filter(in_storage(Storage::Input)) {
        if let Some(output) = outputs.get(&input.block.name) {
            let (name, from, to) =
                (&input.block.name, producer.stage.name(), consumer.stage.name());
            ensure!(
                output.member_names().eq(input.member_names()),
                "the block `{name}` has other members in the {to} shader than in the {from} shader"
            );
        }
    }
    let (writers, readers) = (producer.shaders.iter(), consumer.shaders.iter());
    check_per_vertex(
        writers.map(|&it| (it, Storage::Output)).chain(readers.map(|&it| (it, Storage::Input))),
    )
}

/// A built-in colour that is redeclared must be so on both sides (§4.3.7 of GLSL 1.30).
fn check_built_ins(producer: &Unit, consumer: &Unit) -> Result<()> {
    use Semantic::*;
    let pairs = [
        (FrontColor, Color),
        (BackColor, Color),
        (FrontSecondaryColor, SecondaryColor),
        (BackSecondaryColor, SecondaryColor),
    ];
    for (sent, received) in pairs {
        let output =
            producer.built_in(Storage::Output, sent).filter(|output| output.variable.usage.written);
        let input = consumer
            .built_in(Storage::Input, received)
            .filter(|input| input.variable.usage.mentions > 0);
        if let Some((output, input)) =
            output.map(|it| &it.variable).zip(input.map(|it| &it.variable))
        {
            let same = output.qualifiers.interpolation == input.qualifiers.interpolation;
            ensure!(
                same,
                "`{}` and `{}` must have the same interpolation",
                output.name,
                input.name
            );
        }
    }
    Ok(())
}
