//! A compiled stage, and the loop that does its tasks for a wave.

use super::constants::{Constants, Preamble};
use super::ir;
use super::lower::lower;
use super::native::Code;
use super::portable::Portable;
use super::schedule::{Schedule, Task, TextureTask};
use super::ssa::{self, Kind};
use super::textures::{TextureRequest, Textures};
use super::wave::{Layout, Wave};
use crate::simd::{Column, Isa, MAX_LANES, StandardFloatMode, WAVE_LANES};

/// How to compile a stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Options {
    /// Whether to generate machine code, where the level and the system allow it.
    pub native: bool,
    pub optimize: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { native: true, optimize: true }
    }
}

/// One stage of a program, ready to run on any thread.
pub(crate) struct Executable {
    isa: Isa,
    layout: Layout,
    preamble: Preamble,
    tasks: Vec<Task>,
    /// The code of the tasks that are regions, and of the preamble.
    code: Option<Code>,
    /// For each input column.
    reads: Vec<bool>,
    max_vertices: usize,
}

impl Executable {
    pub fn new(source: &ir::Program, isa: Isa, options: Options) -> Self {
        if !cfg!(feature = "glsl") {
            // This also spares such a build from compiling all that follows.
            unreachable!("there are no programs without a compiler");
        }
        let _mode = StandardFloatMode::enter();
        let (program, mut layout) = lower(source, options.optimize);
        let preamble = Preamble::new(&program);
        let native = (options.native && Code::exists_for(isa)).then(|| {
            let mut layout = layout;
            let schedule = Schedule::new(&program, &preamble, true, &mut layout);
            let code = Code::generate(&program, &preamble, &schedule, isa, &mut layout)?;
            Some((schedule.tasks, Some(code), layout))
        });
        let (tasks, code, layout) = native.flatten().unwrap_or_else(|| {
            (Schedule::new(&program, &preamble, false, &mut layout).tasks, None, layout)
        });
        let reads = match source.keeps_inputs {
            true => vec![true; layout.inputs],
            false => inputs_read(&program, layout.inputs),
        };
        let max_vertices = source.max_vertices as usize;
        Self { isa, layout, preamble, tasks, code, reads, max_vertices }
    }

    /// How many output columns it has.
    pub fn outputs(&self) -> usize {
        self.layout.outputs
    }

    /// Whether any result depends on this input column.
    pub fn reads(&self, input: usize) -> bool {
        self.reads.get(input) == Some(&true)
    }

    pub fn discards(&self) -> bool {
        self.layout.discarded.is_some()
    }

    /// Computes all that depends on uniforms alone. Words beyond those given are 0.
    pub fn bind(&self, uniforms: &[u32], blocks: &[&[u8]]) -> Constants {
        let _mode = StandardFloatMode::enter();
        self.preamble.run(uniforms, blocks, |phase, slots| match &self.code {
            Some(code) => code.compute(phase, slots),
            None => self.preamble.phases[phase].compute(slots),
        })
    }

    /// Gives `wave` the columns that this needs, so that its inputs can be filled.
    #[inline]
    pub fn prepare(&self, wave: &mut Wave) {
        wave.layout = self.layout;
        if wave.columns.len() < self.layout.columns as usize {
            wave.columns.resize(self.layout.columns as usize, Column::ZERO);
        }
    }

    /// Runs the first `lanes` invocations of `wave`, with constants from this executable's `bind`.
    pub fn run(
        &self,
        constants: &Constants,
        wave: &mut Wave,
        lanes: usize,
        textures: &dyn Textures,
    ) {
        assert!(lanes <= WAVE_LANES && constants.words.len() == self.preamble.words());
        let _mode = StandardFloatMode::enter();
        self.prepare(wave);
        wave.begin(lanes, self.max_vertices);
        let (constants, padded) = (&constants.words[..], lanes.next_multiple_of(MAX_LANES));
        let mut next = if lanes == 0 { self.tasks.len() } else { 0 };
        while let Some(task) = self.tasks.get(next) {
            let columns = &mut wave.columns[..];
            let holds = |condition: u32| columns[condition as usize].any(lanes);
            next += 1;
            match *task {
                Task::Region(region) => {
                    let code = self.code.as_ref().expect("a region has code");
                    code.run(region, columns, constants, padded);
                }
                Task::Texture(ref task) => sample(task, columns, lanes, textures),
                Task::Emit { active } => wave.emit(active),
                Task::EndPrimitive { active } => wave.end_primitive(active),
                Task::Jump(target) => next = target,
                Task::JumpIfAny { condition, target } if holds(condition) => next = target,
                Task::JumpIfNone { condition, target } if !holds(condition) => next = target,
                Task::JumpIfAny { .. } | Task::JumpIfNone { .. } => {}
                _ => {
                    next -= 1;
                    let (tasks, next) = (&self.tasks[..], &mut next);
                    self.isa.run(Portable { tasks, next, columns, constants, lanes: padded });
                }
            }
        }
        wave.end(lanes);
    }
}

#[inline]
fn sample(task: &TextureTask, columns: &mut [Column], lanes: usize, textures: &dyn Textures) {
    let (before, rest) = columns.split_at_mut(task.results as usize);
    let (results, after) = rest.split_first_chunk_mut().expect("there are four results");
    let (before, after) = (&*before, &*after);
    let column =
        |n: u32| before.get(n as usize).unwrap_or_else(|| &after[(n - task.results) as usize - 4]);
    let request = TextureRequest {
        sampler: task.sampler as usize,
        lookup: task.lookup,
        arguments: task.arguments.map(column),
        wanted: task.wanted,
        lanes,
        active: task.active.map(column),
    };
    textures.sample(&request, results);
}

fn inputs_read(program: &ssa::Program, inputs: usize) -> Vec<bool> {
    let mut reads = vec![false; inputs];
    for (_, node) in program.live_nodes() {
        let columns = match node.kind {
            Kind::Column(column) => ssa::Span::single(column),
            Kind::Load(columns) if (columns.first as usize) < inputs => columns,
            _ => continue,
        };
        for index in 0..columns.count {
            reads.get_mut(columns.clamped(index)).into_iter().for_each(|is_read| *is_read = true);
        }
    }
    reads
}
