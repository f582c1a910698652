//! The linker. It joins each stage's shaders into a [`Unit`], gives every input, output and uniform
//! a home, and has each unit lowered.
//!
//! A variable is active if `main`, or a function that it can reach, names it. An output that
//! nothing after it reads gets no home, so that the optimiser drops the code that computes it.

mod attributes;
mod feedback;
mod matching;
mod slots;
mod std140;
mod uniforms;
mod unit;
mod varyings;

use std::sync::Arc;

pub use unit::Unit;

use self::slots::Slots;
use super::log::{Log, Result, bail, ensure};
use super::lower::{self, Backing, Purpose};
use super::shader::{Shader, Storage};
use crate::glsl::limits::MAX_EMITTED_VERTICES;
use crate::glsl::program::{LinkedStage, Program};
use crate::glsl::{
    FragmentLayout, GeometryLayout, LinkOptions, Profile, Semantic, Spacing, Stage,
    TessellationLayout, Trace,
};
use crate::shader::ir;

pub fn link(
    shaders: &[Arc<Shader>],
    options: &LinkOptions,
    profile: Profile,
    log: &mut Log,
) -> Result<Program> {
    ensure!(!shaders.is_empty() || profile == Profile::Compatibility, "the program has no shaders");
    let of_stage = |stage| {
        shaders.iter().map(|shader| &**shader).filter(|shader| shader.stage == stage).collect()
    };
    let groups = Stage::ALL.map(of_stage).into_iter().filter(|group: &Vec<_>| !group.is_empty());
    let mut units = groups.map(Unit::new).collect::<Result<Vec<_>>>()?;
    let version = units.iter().map(|unit| unit.version).max().unwrap_or(0);
    let mut program = Program { version, ..Program::default() };
    check_stages(&units)?;
    for unit in &units {
        describe_stage(unit, &mut program)?;
    }

    let mut homes = uniforms::lay_out(&mut units, &mut program)?;
    let mut inputs: Vec<_> = units.iter().map(|_| Slots::default()).collect();
    let mut outputs: Vec<_> = units.iter().map(|_| Slots::default()).collect();
    let last_before_rasterizer = units.iter().rposition(|unit| unit.stage != Stage::Fragment);
    let captures = feedback::find(last_before_rasterizer.map(|last| &units[last]), options)?;
    for (index, unit) in units.iter().enumerate() {
        inputs[index].add_built_in_inputs(unit);
        if unit.stage == Stage::Vertex {
            program.attributes =
                attributes::assign_inputs(unit, &options.attributes, &mut inputs[index])?;
        }
        if unit.stage == Stage::Fragment {
            program.outputs =
                attributes::assign_outputs(unit, &options.outputs, &mut outputs[index])?;
            continue;
        }
        let captures = if Some(index) == last_before_rasterizer { &captures[..] } else { &[] };
        let consumer = units.get(index + 1).zip(inputs.get_mut(index + 1));
        varyings::join(unit, &mut outputs[index], consumer, captures, log)?;
    }

    let mut vertices_in_patch = None;
    for (index, unit) in units.iter().enumerate() {
        let homes = &mut homes[index];
        let vertices = unit.layout.vertex_count(unit.stage, Storage::Input);
        let vertices =
            vertices_in_patch.filter(|_| unit.stage == Stage::TessEvaluation).or(vertices);
        vertices_in_patch = unit.layout.vertices;
        let inputs = inputs[index].finish(unit, Storage::Input, vertices, homes);
        let outputs = outputs[index].finish(unit, Storage::Output, unit.layout.vertices, homes);
        if Some(index) == last_before_rasterizer {
            program.feedback = feedback::describe(&captures, homes, options);
            let distances = unit
                .built_in(Storage::Output, Semantic::ClipDistances(0))
                .filter(|it| it.is_written());
            program.clip_distances = distances.map_or(0, |it| it.variable.vertex_type().size());
        }
        let (ir, trace) = lower_stage(unit, homes, outputs.columns(), options, &mut program)?;
        program.stages.push(LinkedStage { stage: unit.stage, ir, inputs, outputs, trace });
    }
    Ok(program)
}

/// The IR of a stage that has so many output `columns`, and its trace if one is asked for.
fn lower_stage(
    unit: &Unit,
    homes: &[Option<Backing>],
    columns: usize,
    options: &LinkOptions,
    Program { initial_words, samplers, .. }: &mut Program,
) -> Result<(ir::Program, Option<Trace>)> {
    let is_fragment = unit.stage == Stage::Fragment;
    let lower = |words: &mut Vec<u32>, purpose| {
        lower::stage(unit, homes, lower::Uniforms { words, samplers }, purpose)
    };
    // Both forms put the same tables of constants at the same words.
    let trace = (options.traced && (is_fragment || unit.stage == Stage::Vertex))
        .then(|| lower(&mut initial_words.clone(), Purpose::Trace { first_column: columns }).ok())
        .flatten();
    let purpose = options.view.filter(|_| is_fragment).map_or(Purpose::Draw, Purpose::View);
    let mut ir = lower(initial_words, purpose)?.ir;
    if let (Some(trace), true) = (&trace, is_fragment) {
        (ir.inputs, ir.keeps_inputs) = (trace.ir.inputs.max(ir.inputs), true);
    }
    Ok((ir, trace))
}

fn check_stages(units: &[Unit]) -> Result<()> {
    let has = |stage| units.iter().any(|unit| unit.stage == stage);
    for stage in [Stage::TessControl, Stage::TessEvaluation, Stage::Geometry] {
        ensure!(
            !has(stage) || has(Stage::Vertex),
            "a {} shader needs a vertex shader before it",
            stage.name()
        );
    }
    ensure!(
        !has(Stage::TessControl) || has(Stage::TessEvaluation),
        "a tessellation control shader needs an evaluation shader"
    );
    Ok(())
}

/// Checks what a stage must have as a whole, and gives the program its layout.
fn describe_stage(unit: &Unit, program: &mut Program) -> Result<()> {
    let (layout, name) = (unit.layout, unit.stage.name());
    let writes = |semantic| {
        unit.built_in(Storage::Output, semantic).is_some_and(|it| it.variable.usage.written)
    };
    let clips_twice = writes(Semantic::ClipVertex) && writes(Semantic::ClipDistances(0));
    ensure!(!clips_twice, "the {name} shader writes to both `gl_ClipVertex` and `gl_ClipDistance`");
    match unit.stage {
        Stage::Vertex => {
            ensure!(
                unit.version >= 140 || writes(Semantic::Position),
                "the vertex shader does not write to `gl_Position`"
            );
        }
        Stage::TessControl => {
            ensure!(
                layout.vertices.is_some(),
                "the {name} shader needs a layout such as `layout(vertices = 3) out;`"
            );
        }
        Stage::TessEvaluation => {
            let Some(domain) = layout.domain else {
                bail!("the {name} shader needs a layout such as `layout(triangles) in;`")
            };
            let (spacing, clockwise) =
                (layout.spacing.unwrap_or(Spacing::Equal), layout.clockwise.unwrap_or(false));
            program.tessellation = Some(TessellationLayout {
                domain,
                spacing,
                clockwise,
                point_mode: layout.point_mode,
            });
        }
        Stage::Geometry => {
            let Some(input) = layout.input else {
                bail!("the {name} shader needs a layout such as `layout(triangles) in;`")
            };
            let (Some(output), Some(max_vertices)) = (layout.output, layout.max_vertices) else {
                bail!(
                    "the {name} shader needs a layout such as `layout(triangle_strip, \
                     max_vertices = 3) out;`"
                )
            };
            let invocations = layout.invocations.unwrap_or(1);
            ensure!(
                max_vertices * invocations <= MAX_EMITTED_VERTICES,
                "`max_vertices` times `invocations` is over {MAX_EMITTED_VERTICES}"
            );
            program.geometry = Some(GeometryLayout { input, output, max_vertices, invocations });
        }
        Stage::Fragment => {
            let own = unit
                .globals_in(Storage::Output)
                .any(|(_, it)| it.variable.built_in.is_none() && it.variable.usage.written);
            let kinds = [
                own,
                writes(Semantic::FragColor),
                writes(Semantic::FragData { location: 0, index: 0 }),
            ];
            let mixed = kinds.into_iter().filter(|&kind| kind).count() > 1;
            ensure!(
                !mixed,
                "the fragment shader must choose among `gl_FragColor`, `gl_FragData` and outputs \
                 of its own"
            );
            let conventions = layout.frag_coord.unwrap_or_default();
            program.fragment = FragmentLayout {
                origin_upper_left: conventions.origin_upper_left,
                pixel_center_integer: conventions.pixel_center_integer,
                early_tests: layout.early_tests,
            };
        }
    }
    Ok(())
}
