//! The shader and program objects of a share group, and when each is destroyed.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

use crate::context::names::unused_name;
use crate::gl::{Error, Result, room_for};
use crate::glsl::{self, LinkOptions, Stage};
use crate::pipeline::program::Stages;

pub struct ShaderObject {
    pub stage: Stage,
    pub source: Option<Arc<[u8]>>,
    /// Absent unless the latest compile succeeded.
    pub compiled: Option<Arc<glsl::Shader>>,
}

#[derive(Default)]
pub struct ProgramObject {
    pub attached: Vec<u32>,
    pub options: LinkOptions,
    /// Whether the latest link succeeded.
    pub linked: bool,
    pub validated: bool,
    /// From the latest link that succeeded. A context that has it in use goes on drawing with it.
    pub executable: Option<Executable>,
}

/// A linked program, with what can be changed without linking it again.
pub struct Executable {
    pub stages: Arc<Stages>,
    /// What draws to a window use in their place, if `--view` is of a shader's inputs.
    pub viewed: Option<Arc<Stages>>,
    /// The default uniform block.
    pub words: Vec<u32>,
    /// The binding point of each uniform block.
    pub block_bindings: Vec<usize>,
}

impl ProgramObject {
    pub fn linked_executable(&mut self) -> Result<&mut Executable> {
        let executable = self.executable.as_mut().filter(|_| self.linked);
        executable.ok_or(Error::InvalidOperation(NOT_LINKED))
    }

    /// What the queries describe. After a failed link they find nothing.
    pub fn interface(&self) -> Option<&glsl::Program> {
        self.executable.as_ref().filter(|_| self.linked).map(|it| &*it.stages.linked)
    }
}

pub const NOT_LINKED: &str =
    "the program must have been linked without an error: see glGetProgramInfoLog";

pub enum Kind {
    Shader(ShaderObject),
    Program(ProgramObject),
}

pub struct Entry {
    pub kind: Kind,
    pub log: String,
    pub label: Vec<u8>,
    pub delete_pending: bool,
    /// The programs that a shader is attached to, or the contexts that use a program.
    users: usize,
}

#[derive(Default)]
pub struct Table(BTreeMap<u32, Entry>);

pub type Programs = Arc<Mutex<Table>>;

impl Table {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn create(&mut self, kind: Kind) -> Result<u32> {
        room_for(size_of::<Entry>())?;
        let (name, log, label) = (unused_name(&self.0), String::new(), Vec::new());
        self.0.insert(name, Entry { kind, log, label, delete_pending: false, users: 0 });
        Ok(name)
    }

    pub fn entry(&mut self, name: u32) -> Result<&mut Entry> {
        self.0.get_mut(&name).ok_or(Error::InvalidValue("no shader or program has that name"))
    }

    pub fn shader(&mut self, name: u32) -> Result<&mut ShaderObject> {
        match &mut self.entry(name)?.kind {
            Kind::Shader(shader) => Ok(shader),
            Kind::Program(_) => Err(Error::InvalidOperation("that names a program, not a shader")),
        }
    }

    pub fn program(&mut self, name: u32) -> Result<&mut ProgramObject> {
        match &mut self.entry(name)?.kind {
            Kind::Program(program) => Ok(program),
            Kind::Shader(_) => Err(Error::InvalidOperation("that names a shader, not a program")),
        }
    }

    pub fn retain(&mut self, name: u32) -> Result {
        self.entry(name).map(|entry| entry.users += 1)
    }

    pub fn release(&mut self, name: u32) {
        self.0.entry(name).and_modify(|entry| entry.users -= 1);
        self.destroy_if_unwanted(name);
    }

    pub fn delete(&mut self, name: u32) -> Result {
        self.entry(name)?.delete_pending = true;
        self.destroy_if_unwanted(name);
        Ok(())
    }

    fn destroy_if_unwanted(&mut self, name: u32) {
        if self.0.get(&name).is_some_and(|entry| entry.delete_pending && entry.users == 0)
            && let Some(Entry { kind: Kind::Program(program), .. }) = self.0.remove(&name)
        {
            program.attached.into_iter().for_each(|shader| self.release(shader));
        }
    }
}

/// A context's current program. It keeps the object from being destroyed.
pub struct InUse {
    programs: Programs,
    pub name: u32,
}

impl InUse {
    pub fn new(programs: &Programs, name: u32) -> Result<Self> {
        let mut table = programs.lock();
        table.program(name)?.linked_executable()?;
        table.retain(name).map(|()| Self { programs: programs.clone(), name })
    }
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.programs.lock().release(self.name);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deleted_shader_goes_with_the_last_program_that_has_it() -> Result {
        let mut table = Table::default();
        let shader = ShaderObject { stage: Stage::Vertex, source: None, compiled: None };
        let shader = table.create(Kind::Shader(shader))?;
        let program = ProgramObject { attached: vec![shader], ..Default::default() };
        let program = table.create(Kind::Program(program))?;
        table.retain(shader)?;
        table.delete(shader)?;
        assert!(table.entry(shader)?.delete_pending);
        table.delete(program)?;
        assert!(table.0.is_empty());
        Ok(())
    }
}
