//! Program objects, and what they are told before they are linked (§2.11.2).

use std::sync::Arc;

use super::table::{Executable, Kind};
use crate::context::{Context, Dirty, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::glsl::limits::*;
use crate::glsl::{self, Binding, LinkOptions, Outcome};
use crate::pipeline::program::Stages;

/// Gives a name a location, in place of any that it had.
fn bind(bindings: &mut Vec<Binding>, name: &str, location: usize, index: usize) {
    bindings.retain(|binding| binding.name != name);
    bindings.push(Binding { name: name.into(), location, index });
}

fn not_built_in(name: &str) -> Result {
    require(!name.starts_with("gl_"), "a name that begins with gl_ cannot be bound")
}

impl Context {
    pub fn create_program(&mut self) -> Result<u32> {
        self.programs()?.create(Kind::Program(Default::default()))
    }

    pub fn is_program(&self, name: u32) -> Result<bool> {
        Ok(self.programs()?.program(name).is_ok())
    }

    pub fn delete_program(&mut self, name: u32) -> Result {
        if name != 0 {
            self.programs()?.program(name)?;
        }
        self.delete_shader_or_program(name)
    }

    pub fn attach_shader(&mut self, program: u32, shader: u32) -> Result {
        let mut table = self.programs()?;
        table.program(program)?;
        table.shader(shader)?;
        let attached = &mut table.program(program)?.attached;
        require(!attached.contains(&shader), "the shader is attached already")?;
        attached.push(shader);
        table.retain(shader)
    }

    pub fn detach_shader(&mut self, program: u32, shader: u32) -> Result {
        let mut table = self.programs()?;
        table.program(program)?;
        table.shader(shader)?;
        let attached = &mut table.program(program)?.attached;
        require(attached.contains(&shader), "the shader must be attached")?;
        attached.retain(|&other| other != shader);
        table.release(shader);
        Ok(())
    }

    pub fn attached_shaders(&self, program: u32) -> Result<Vec<u32>> {
        Ok(self.programs()?.program(program)?.attached.clone())
    }

    pub fn bind_attrib_location(&mut self, program: u32, location: u32, name: &str) -> Result {
        let (mut table, location) = (self.programs()?, location as usize);
        let options = &mut table.program(program)?.options;
        not_built_in(name)?;
        check(location < MAX_VERTEX_ATTRIBS, "the index must be below GL_MAX_VERTEX_ATTRIBS")?;
        bind(&mut options.attributes, name, location, 0);
        Ok(())
    }

    /// `index` is 1 for the second source of blending.
    pub fn bind_frag_data_location(
        &mut self,
        program: u32,
        location: u32,
        index: u32,
        name: &str,
    ) -> Result {
        let (mut table, location) = (self.programs()?, location as usize);
        let options = &mut table.program(program)?.options;
        not_built_in(name)?;
        match index {
            0 => check(location < MAX_DRAW_BUFFERS, "the colour must be below GL_MAX_DRAW_BUFFERS"),
            1 => {
                check(location < MAX_DUAL_SOURCE_DRAW_BUFFERS, "only colour 0 has a second source")
            }
            _ => Err(Error::InvalidValue("the index must be 0 or 1")),
        }?;
        bind(&mut options.outputs, name, location, index as usize);
        Ok(())
    }

    pub fn transform_feedback_varyings(
        &mut self,
        program: u32,
        names: Vec<String>,
        mode: u32,
    ) -> Result {
        let (mut table, separate) = (self.programs()?, mode == GL_SEPARATE_ATTRIBS);
        accept(separate || mode == GL_INTERLEAVED_ATTRIBS, mode)?;
        check(
            !separate || names.len() <= MAX_FEEDBACK_SEPARATE_ATTRIBS,
            "there are more varyings than GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS",
        )?;
        let options = &mut table.program(program)?.options;
        (options.feedback_varyings, options.separate_feedback) = (names, separate);
        Ok(())
    }

    pub fn link_program(&mut self, name: u32) -> Result {
        let mut table = self.programs()?;
        let (attached, options) =
            table.program(name).map(|it| (it.attached.clone(), it.options.clone()))?;
        let is_current = self.current_program_name() == name;
        require(
            !is_current || self.feedback_mode().is_none(),
            "a program cannot be linked while transform feedback records it",
        )?;
        let compiled = |&shader: &u32| table.shader(shader).ok()?.compiled.clone();
        let shaders: Option<Vec<_>> = attached.iter().map(compiled).collect();
        drop(table);

        let link = |shaders: &[_], view| {
            let options = LinkOptions { traced: self.is_diagnosed(), view, ..options.clone() };
            glsl::link(shaders, &options, self.glsl_profile())
        };
        let view = self.config.overrides.view.filter(|view| view.is_of_inputs());
        let viewed =
            shaders.as_ref().filter(|_| view.is_some()).and_then(|it| link(it, view).product);
        let outcome = match shaders {
            Some(shaders) => link(&shaders, None),
            None => {
                let log = "error: an attached shader has not been compiled without an error: see \
                           glCompileShader and glGetShaderInfoLog\n";
                Outcome { product: None, log: log.into() }
            }
        };
        self.report_info_log(&outcome);
        let stages = |linked| Arc::new(Stages::new(Arc::new(linked), &self.config));
        let executable = outcome.product.map(|linked| Executable {
            words: linked.initial_words.clone(),
            block_bindings: linked.blocks.iter().map(|block| block.binding).collect(),
            stages: stages(linked),
            viewed: viewed.map(stages),
        });
        self.dirty |= Dirty::STATE;

        let mut table = self.programs()?;
        let program = table.program(name)?;
        (program.linked, program.validated) = (executable.is_some(), false);
        program.executable = executable.or(program.executable.take());
        table.entry(name).map(|entry| entry.log = outcome.log)
    }

    pub fn validate_program(&mut self, name: u32) -> Result {
        let mut table = self.programs()?;
        let program = table.program(name)?;
        let was_linked = program.linked;
        let verdict = program.linked_executable().and_then(|it| it.check_samplers());
        program.validated = verdict.is_ok();
        // The log of a failed link says more than this could.
        if let (true, Err(error)) = (was_linked, verdict) {
            table.entry(name)?.log = format!("error: {error}\n");
        }
        Ok(())
    }

    pub fn get_program_info_log(&self, name: u32) -> Result<String> {
        self.programs()?.program(name)?;
        self.get_info_log(name)
    }
}
