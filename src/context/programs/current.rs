//! The program that is in use, and all that a draw takes from it.

use std::sync::Arc;

use super::table::{Executable, InUse};
use crate::context::buffers::Snapshot;
use crate::context::{Context, Dirty, Result};
use crate::gl::require;
use crate::glsl::limits::MAX_COMBINED_TEXTURE_IMAGE_UNITS;
use crate::pipeline::program::Stages;

/// The current program as a draw sees it.
pub(crate) struct CurrentProgram {
    pub stages: Arc<Stages>,
    /// The default uniform block, with the built-in uniforms filled in. The word of each sampler is
    /// a texture unit that exists.
    pub words: Vec<u32>,
    /// The bytes of each uniform block. One with no buffer has none.
    pub blocks: Vec<Snapshot>,
}

impl Executable {
    /// §2.11.7, "Validation".
    pub(super) fn check_samplers(&self) -> Result {
        let mut targets = [None; MAX_COMBINED_TEXTURE_IMAGE_UNITS];
        let agree = self.stages.linked.samplers.iter().all(|sampler| {
            let target = targets.get_mut(self.words[sampler.word] as usize);
            target.is_some_and(|it| *it.get_or_insert(sampler.ty.target) == sampler.ty.target)
        });
        require(
            agree,
            "samplers of two types use one texture unit: give each its own with glUniform1i",
        )
    }
}

impl Context {
    pub fn use_program(&mut self, name: u32) -> Result {
        self.command(Dirty::empty(), move |gl| {
            require(
                gl.feedback_mode().is_none(),
                "the program cannot change while transform feedback is active",
            )?;
            let program = (name != 0).then(|| InUse::new(&gl.shared.programs, name)).transpose()?;
            // Using it again is how a context learns of what another has done to it (§D.3).
            if name != gl.current_program_name() || gl.shared.buffers.is_shared() {
                gl.dirty |= Dirty::STATE;
            }
            gl.program = program;
            Ok(())
        })
    }

    /// 0 stands for the fixed pipeline.
    #[inline]
    pub fn current_program_name(&self) -> u32 {
        self.program.as_ref().map_or(0, |program| program.name)
    }

    /// Lends out what the current program draws with.
    fn with_executable<T>(&self, body: impl FnOnce(&Executable) -> T) -> Option<T> {
        let name = self.program.as_ref()?.name;
        self.shared.programs.lock().program(name).ok()?.executable.as_ref().map(body)
    }

    pub(in crate::context) fn current_stages(&self) -> Option<Arc<Stages>> {
        self.with_executable(|executable| executable.stages.clone())
    }

    /// It fails if the program cannot draw in the present state.
    pub(in crate::context) fn current_program(&mut self) -> Result<Option<CurrentProgram>> {
        let bind = |executable: &Executable| {
            executable.check_samplers()?;
            let block = |&binding: &usize| self.buffers.uniform_ranges[binding].snapshot();
            let viewed = executable.viewed.as_ref().filter(|_| self.view().is_some());
            Ok(CurrentProgram {
                stages: viewed.unwrap_or(&executable.stages).clone(),
                words: executable.words.clone(),
                blocks: executable.block_bindings.iter().map(block).collect::<Result<_>>()?,
            })
        };
        let mut program = self.with_executable(bind).transpose()?;
        if let Some(CurrentProgram { stages, words, .. }) = &mut program {
            self.fill_state_uniforms(&stages.linked.state_uniforms, words);
        }
        Ok(program)
    }
}
