//! Shader objects (§2.11.1), and what `GL_ARB_shader_objects` does to an object of either kind.

use parking_lot::MutexGuard;

use super::table::{Kind, ShaderObject, Table};
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::room_for;
use crate::glsl::{self, Stage};

/// The type of shader object for each of `Stage::ALL`.
const SHADER_TYPES: [u32; 5] = [
    GL_VERTEX_SHADER,
    GL_TESS_CONTROL_SHADER,
    GL_TESS_EVALUATION_SHADER,
    GL_GEOMETRY_SHADER,
    GL_FRAGMENT_SHADER,
];

/// What the queries give as the length of a log: with its zero, unless it is empty.
pub(super) fn log_length(log: &str) -> Value {
    Value::count(if log.is_empty() { 0 } else { log.len() + 1 })
}

impl Context {
    pub(super) fn programs(&self) -> Result<MutexGuard<'_, Table>> {
        self.outside_primitive().map(|()| self.shared.programs.lock())
    }

    pub(super) fn glsl_profile(&self) -> glsl::Profile {
        if self.is_core() { glsl::Profile::Core } else { glsl::Profile::Compatibility }
    }

    pub fn create_shader(&mut self, kind: u32) -> Result<u32> {
        let place = SHADER_TYPES.iter().position(|&known| known == kind);
        let stage = Stage::ALL[place.ok_or(Error::InvalidEnum(kind))?];
        self.programs()?.create(Kind::Shader(ShaderObject { stage, source: None, compiled: None }))
    }

    pub fn is_shader(&self, name: u32) -> Result<bool> {
        Ok(self.programs()?.shader(name).is_ok())
    }

    pub fn delete_shader(&mut self, name: u32) -> Result {
        if name != 0 {
            self.check_shader(name)?;
        }
        self.delete_shader_or_program(name)
    }

    pub fn delete_shader_or_program(&mut self, name: u32) -> Result {
        let mut table = self.programs()?;
        if name == 0 { Ok(()) } else { table.delete(name) }
    }

    /// Fails unless `name` is a shader's.
    pub fn check_shader(&self, name: u32) -> Result {
        self.programs()?.shader(name).map(drop)
    }

    pub fn shader_source(&mut self, name: u32, strings: &[&[u8]]) -> Result {
        let mut table = self.programs()?;
        let shader = table.shader(name)?;
        room_for(strings.iter().map(|string| 2 * string.len()).sum())?;
        // Drivers join the strings as C does, and programs count on a zero ending the text early.
        let mut source = strings.concat();
        source.truncate(source.iter().position(|&byte| byte == 0).unwrap_or(source.len()));
        shader.source = Some(source.into());
        Ok(())
    }

    pub fn get_shader_source(&self, name: u32) -> Result<Vec<u8>> {
        Ok(self.programs()?.shader(name)?.source.as_deref().unwrap_or_default().to_vec())
    }

    pub fn compile_shader(&mut self, name: u32) -> Result {
        let (stage, source) =
            self.programs()?.shader(name).map(|it| (it.stage, it.source.clone()))?;
        let outcome = match source {
            Some(source) => glsl::compile(stage, &source, self.glsl_profile()),
            None => {
                let log = "error: the shader has no source: call glShaderSource first\n".into();
                glsl::Outcome { product: None, log }
            }
        };
        self.report_info_log(&outcome);
        let mut table = self.programs()?;
        table.shader(name)?.compiled = outcome.product;
        table.entry(name).map(|entry| entry.log = outcome.log)
    }

    pub fn get_shader_info_log(&self, name: u32) -> Result<String> {
        self.check_shader(name)?;
        self.get_info_log(name)
    }

    /// The log of a shader or a program.
    pub fn get_info_log(&self, name: u32) -> Result<String> {
        Ok(self.programs()?.entry(name)?.log.clone())
    }

    pub fn get_shader(&self, shader: u32, name: u32) -> Result<Value> {
        let mut table = self.programs()?;
        let object = table.shader(shader)?;
        Ok(match name {
            GL_SHADER_TYPE => Value::of(SHADER_TYPES[object.stage as usize]),
            GL_COMPILE_STATUS => Value::of(object.compiled.is_some()),
            GL_SHADER_SOURCE_LENGTH => {
                Value::count(object.source.as_ref().map_or(0, |source| source.len() + 1))
            }
            GL_DELETE_STATUS => Value::of(table.entry(shader)?.delete_pending),
            GL_INFO_LOG_LENGTH => log_length(&table.entry(shader)?.log),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }

    /// `glGetObjectParameterivARB`, whose names have the values of those of OpenGL 2.0.
    pub fn get_shader_or_program(&self, object: u32, name: u32) -> Result<Value> {
        match (self.is_shader(object)?, name) {
            (true, GL_OBJECT_TYPE_ARB) => Ok(Value::of(GL_SHADER_OBJECT_ARB)),
            (true, _) => self.get_shader(object, name),
            (false, GL_OBJECT_TYPE_ARB) => {
                self.programs()?.program(object).map(|_| Value::of(GL_PROGRAM_OBJECT_ARB))
            }
            (false, _) => self.get_program(object, name),
        }
    }
}
