//! A linked GLSL program in the forms that draws use.
//!
//! [`Stages`] is made once for a link, and holds the code. [`BoundProgram`] is made when a draw finds that
//! uniforms or textures have changed, and holds a copy of all that the code reads: queued draws run
//! long after the program has moved on.

use std::fmt;
use std::sync::{Arc, Once};

use super::texture::{TextureTarget, Units, Workspace};
use crate::config::Config;
use crate::glsl::{self, Interface, SamplerTarget, Stage};
use crate::shader::{Constants, Executable, MAX_ITERATIONS, Options, Wave};

/// The executable stages of a linked program.
pub(crate) struct Stages {
    pub linked: Arc<glsl::Program>,
    /// In the order of `linked.stages`.
    executables: Vec<Executable>,
    warned_of_loop: Once,
}

impl Stages {
    pub fn new(linked: Arc<glsl::Program>, config: &Config) -> Self {
        let options = Options { native: !config.portable_shaders, ..Options::default() };
        let compile =
            |stage: &glsl::LinkedStage| Executable::new(&stage.ir, config.cpu.isa, options);
        let executables = linked.stages.iter().map(compile).collect();
        Self { linked, executables, warned_of_loop: Once::new() }
    }
}

impl From<SamplerTarget> for TextureTarget {
    fn from(target: SamplerTarget) -> Self {
        match target {
            SamplerTarget::D1 => Self::D1,
            SamplerTarget::D2 => Self::D2,
            SamplerTarget::D3 => Self::D3,
            SamplerTarget::Cube => Self::Cube,
            SamplerTarget::Rectangle => Self::Rectangle,
            SamplerTarget::D1Array => Self::D1Array,
            SamplerTarget::D2Array => Self::D2Array,
            SamplerTarget::Buffer => Self::Buffer,
            SamplerTarget::D2Multisample => Self::D2Multisample,
            SamplerTarget::D2MultisampleArray => Self::D2MultisampleArray,
        }
    }
}

/// A program with the values of its uniforms, blocks and samplers.
pub(crate) struct BoundProgram {
    stages: Arc<Stages>,
    /// In the order of `stages.linked.stages`.
    constants: Vec<Constants>,
    textures: Units,
}

impl BoundProgram {
    /// `words` is the default uniform block, and `blocks` the bytes of the named ones.
    pub fn new(stages: Arc<Stages>, words: &[u32], blocks: &[&[u8]], textures: Units) -> Self {
        let constants = stages.executables.iter().map(|code| code.bind(words, blocks)).collect();
        Self { stages, constants, textures }
    }

    pub fn linked(&self) -> &glsl::Program {
        &self.stages.linked
    }

    pub fn stage(&self, stage: Stage) -> Option<Shader<'_>> {
        let index = self.linked().stages.iter().position(|linked| linked.stage == stage)?;
        Some(self.shader(index))
    }

    /// The last of the stages before the rasterizer.
    pub fn last_vertex_stage(&self) -> Option<Shader<'_>> {
        let index =
            self.linked().stages.iter().rposition(|linked| linked.stage < Stage::Fragment)?;
        Some(self.shader(index))
    }

    fn shader(&self, index: usize) -> Shader<'_> {
        let linked = &self.linked().stages[index];
        Shader {
            inputs: &linked.inputs,
            outputs: &linked.outputs,
            code: &self.stages.executables[index],
            constants: &self.constants[index],
            program: self,
        }
    }
}

impl fmt::Debug for BoundProgram {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.linked().stages.iter().map(|linked| linked.stage)).finish()
    }
}

/// One stage of a bound program.
#[derive(Clone, Copy)]
pub(crate) struct Shader<'a> {
    pub inputs: &'a Interface,
    pub outputs: &'a Interface,
    pub code: &'a Executable,
    constants: &'a Constants,
    program: &'a BoundProgram,
}

/// A thread's storage for running shaders.
#[derive(Default)]
pub(crate) struct ShaderCore {
    pub wave: Wave,
    sampling: Workspace,
}

impl Shader<'_> {
    /// Runs the first `lanes` invocations of a wave that `code` has prepared, and whose inputs are
    /// filled.
    pub fn run(&self, core: &mut ShaderCore, lanes: usize) {
        let textures = self.program.textures.with(&mut core.sampling);
        self.code.run(self.constants, &mut core.wave, lanes, &textures);
        if core.wave.overran() {
            self.program.stages.warned_of_loop.call_once(|| {
                eprintln!("ferrogl: a shader's loop was stopped after {MAX_ITERATIONS} rounds");
            });
        }
    }
}
