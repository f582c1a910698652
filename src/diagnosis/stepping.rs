//! Runs a shader again for one fragment or one vertex, in the form that keeps its variables.
//!
//! The real executor does the work, on the inputs that a probe saved. So the values are those that
//! the picture was made from, to the bit.

use super::record::{Draw, shown_words};
use crate::glsl::{Stage, Step, Trace};
use crate::pipeline::fragment::QuadInputs;
use crate::pipeline::geometry::VertexValue;
use crate::pipeline::texture::{Units, Workspace};
use crate::shader::{Executable, Options, Wave};
use crate::simd::Isa;

/// A step that ran.
pub(super) struct Assignment<'a> {
    pub step: &'a Step,
    runs: u32,
    /// When it last ran, counted in steps.
    time: u32,
    /// When it first gave a NaN, or 0.
    first_nan: u32,
    /// Its last value.
    words: Vec<u32>,
}

/// One invocation of a shader.
pub(super) struct Run<'a> {
    /// In the order that they last ran.
    assignments: Vec<Assignment<'a>>,
}

impl Assignment<'_> {
    /// "glow = (0.5, 0.25, 0)".
    pub fn shown(&self) -> String {
        let Step { name, ty, .. } = self.step;
        ty.map_or(name.clone(), |ty| format!("{name} = {}", shown_words(ty.scalar, &self.words)))
    }

    fn is_read_by(&self, later: &Self) -> bool {
        let variable = self.step.name.split(['.', '[']).next();
        later.step.reads.iter().any(|name| Some(&name[..]) == variable)
    }
}

impl<'a> Run<'a> {
    pub fn of_fragment(isa: Isa, draw: &'a Draw, inputs: &QuadInputs) -> Option<Self> {
        Self::new(isa, draw, Stage::Fragment, inputs)
    }

    pub fn of_vertex(isa: Isa, draw: &'a Draw, values: &[VertexValue]) -> Option<Self> {
        let mut columns = Vec::new();
        for &VertexValue { first_column, value } in values {
            columns.resize(columns.len().max(first_column + 4), [0; 4]);
            columns[first_column..][..4].copy_from_slice(&value.map(|it| [it.to_bits(); 4]));
        }
        Self::new(isa, draw, Stage::Vertex, &QuadInputs { columns, lane: 0 })
    }

    /// `None` if the draw's program or a texture of it was not kept.
    fn new(isa: Isa, draw: &'a Draw, stage: Stage, inputs: &QuadInputs) -> Option<Self> {
        let program = draw.program.as_deref()?;
        let Trace { ir, steps } = program.linked.stage(stage)?.trace.as_ref()?;
        let textures = &draw.inputs.textures;
        if textures.iter().any(|it| it.fault.is_none() && it.texture.is_none()) {
            return None;
        }
        let units = Units::new(isa, textures.iter().map(|it| it.texture.clone()));
        let blocks: Vec<_> = program.blocks.iter().map(Vec::as_slice).collect();
        let code = Executable::new(ir, isa, Options { native: false, ..Options::default() });
        let (mut wave, mut workspace) = (Wave::default(), Workspace::default());
        code.prepare(&mut wave);
        for (column, quad) in wave.inputs().iter_mut().zip(&inputs.columns) {
            column[..4].copy_from_slice(quad);
        }
        code.run(&code.bind(&program.words, &blocks), &mut wave, 4, &units.with(&mut workspace));

        let read = |step: &'a Step| {
            let word = |offset: usize| wave.outputs()[step.column + offset][inputs.lane];
            let components = step.ty.map_or(0, |ty| ty.components());
            Assignment {
                step,
                runs: word(Step::RUNS),
                time: word(Step::TIME),
                first_nan: word(Step::FIRST_NAN),
                words: (Step::VALUE..Step::VALUE + components).map(word).collect(),
            }
        };
        let mut assignments: Vec<_> = steps.iter().map(read).filter(|it| it.runs > 0).collect();
        assignments.sort_by_key(|it| it.time);
        Some(Self { assignments })
    }

    /// The inputs, and then each value beside its line.
    pub fn listing(&self) -> String {
        /// Where the source lines begin, unless a value is longer.
        const WIDTH: usize = 48;
        let line = |it: &Assignment<'_>| {
            let times =
                if it.runs > 1 { format!(", the last of {}", it.runs) } else { String::new() };
            let value = it.shown() + &times;
            match &it.step.line {
                None => format!("      input: {value}\n"),
                Some(line) => format!(
                    "    {:>7}: {value:WIDTH$} | {}\n",
                    format!("line {}", line.number),
                    line.text
                ),
            }
        };
        self.assignments.iter().map(line).collect()
    }

    /// The assignment that first made the NaN in the output that `is_wanted`. It follows the NaN
    /// back through what each step read, so that one in an unrelated variable is passed over.
    pub fn source_of_nan(&self, is_wanted: impl Fn(&Step) -> bool) -> Option<&Assignment<'a>> {
        let spoilt = || self.assignments.iter().filter(|it| it.first_nan > 0);
        let mut effect = spoilt().rfind(|it| it.step.is_output && is_wanted(it.step))?;
        while let Some(cause) = spoilt()
            .filter(|it| it.first_nan < effect.first_nan && it.is_read_by(effect))
            .max_by_key(|it| it.first_nan)
        {
            effect = cause;
        }
        Some(effect)
    }
}
