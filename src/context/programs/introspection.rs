//! The queries of a linked program (§2.11.3 to §2.11.6, §6.1.10).

use std::sync::Arc;

use super::shaders::log_length;
use super::table::NOT_LINKED;
use super::type_names::type_name;
use super::uniforms::NO_SUCH_BLOCK;
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::glsl::{
    Domain, InputPrimitive, OutputPrimitive, Program, Spacing, Stage, Uniform, UniformStorage,
    ValueType,
};

/// An attribute, a uniform or a varying, as `glGetActiveUniform` and its kin describe it.
pub(crate) struct ActiveVariable {
    pub name: String,
    /// The number of elements, or 1.
    pub size: usize,
    /// Such as `GL_FLOAT_VEC3`.
    pub kind: u32,
}

impl ActiveVariable {
    fn new(name: &str, size: usize, ty: ValueType) -> Self {
        Self { name: name.into(), size, kind: type_name(ty) }
    }
}

const NO_SUCH_VARIABLE: Error =
    Error::InvalidValue("the index must be below the number of the program's active variables");

/// The length of the longest name, with its zero.
fn longest<'a>(names: impl Iterator<Item = &'a String>) -> usize {
    names.map(|name| name.len() + 1).max().unwrap_or(0)
}

fn or_minus_one(number: Option<usize>) -> i32 {
    number.map_or(-1, |number| number as i32)
}

fn count_or_length(linked: &Program, name: u32) -> Option<usize> {
    let Program { attributes, uniforms, blocks, feedback, .. } = linked;
    Some(match name {
        GL_ACTIVE_ATTRIBUTES => attributes.len(),
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(attributes.iter().map(|it| &it.name)),
        GL_ACTIVE_UNIFORMS => uniforms.len(),
        GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(uniforms.iter().map(|it| &it.name)),
        GL_ACTIVE_UNIFORM_BLOCKS => blocks.len(),
        GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest(blocks.iter().map(|it| &it.name)),
        GL_TRANSFORM_FEEDBACK_VARYINGS => feedback.varyings.len(),
        GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => {
            longest(feedback.varyings.iter().map(|it| &it.name))
        }
        _ => return None,
    })
}

/// What the layout qualifiers of the geometry and tessellation shaders said.
fn layout(linked: &Program, name: u32) -> Result<u32> {
    const ABSENT: Error = Error::InvalidOperation("the linked program has no shader of that stage");
    let (geometry, tessellation) =
        (linked.geometry.ok_or(ABSENT), linked.tessellation.ok_or(ABSENT));
    Ok(match name {
        GL_GEOMETRY_VERTICES_OUT => geometry?.max_vertices as u32,
        GL_GEOMETRY_INPUT_TYPE => match geometry?.input {
            InputPrimitive::Points => GL_POINTS,
            InputPrimitive::Lines => GL_LINES,
            InputPrimitive::LinesAdjacency => GL_LINES_ADJACENCY,
            InputPrimitive::Triangles => GL_TRIANGLES,
            InputPrimitive::TrianglesAdjacency => GL_TRIANGLES_ADJACENCY,
        },
        GL_GEOMETRY_OUTPUT_TYPE => match geometry?.output {
            OutputPrimitive::Points => GL_POINTS,
            OutputPrimitive::LineStrip => GL_LINE_STRIP,
            OutputPrimitive::TriangleStrip => GL_TRIANGLE_STRIP,
        },
        GL_TESS_CONTROL_OUTPUT_VERTICES => {
            linked.stage(Stage::TessControl).ok_or(ABSENT)?.outputs.vertices as u32
        }
        GL_TESS_GEN_MODE => match tessellation?.domain {
            Domain::Triangles => GL_TRIANGLES,
            Domain::Quads => GL_QUADS,
            Domain::Isolines => GL_ISOLINES,
        },
        GL_TESS_GEN_SPACING => match tessellation?.spacing {
            Spacing::Equal => GL_EQUAL,
            Spacing::FractionalEven => GL_FRACTIONAL_EVEN,
            Spacing::FractionalOdd => GL_FRACTIONAL_ODD,
        },
        GL_TESS_GEN_VERTEX_ORDER => {
            if tessellation?.clockwise {
                GL_CW
            } else {
                GL_CCW
            }
        }
        GL_TESS_GEN_POINT_MODE => tessellation?.point_mode.into(),
        _ => return Err(Error::InvalidEnum(name)),
    })
}

fn uniform_property(uniform: &Uniform, name: u32) -> Result<i32> {
    let member =
        if let UniformStorage::Block(member) = uniform.storage { Some(member) } else { None };
    Ok(match name {
        GL_UNIFORM_TYPE => type_name(uniform.ty) as i32,
        GL_UNIFORM_SIZE => uniform.size as i32,
        GL_UNIFORM_NAME_LENGTH => uniform.name.len() as i32 + 1,
        GL_UNIFORM_BLOCK_INDEX => or_minus_one(member.map(|member| member.block)),
        GL_UNIFORM_OFFSET => or_minus_one(member.map(|member| member.offset)),
        GL_UNIFORM_ARRAY_STRIDE => or_minus_one(member.map(|member| member.array_stride)),
        GL_UNIFORM_MATRIX_STRIDE => or_minus_one(member.map(|member| member.matrix_stride)),
        GL_UNIFORM_IS_ROW_MAJOR => member.is_some_and(|member| member.row_major).into(),
        _ => return Err(Error::InvalidEnum(name)),
    })
}

impl Context {
    /// A program that is not linked is read as one with no variables.
    fn inspect<T>(&self, program: u32, read: impl FnOnce(&Program) -> Result<T>) -> Result<T> {
        match self.programs()?.program(program)?.interface() {
            Some(linked) => read(linked),
            None => read(&Program::default()),
        }
    }

    /// Looks a number up in a program that must be linked. What is not there is -1.
    fn locate(&self, program: u32, find: impl FnOnce(&Program) -> Option<usize>) -> Result<i32> {
        let found = self.programs()?.program(program)?.interface().map(find);
        found.map(or_minus_one).ok_or(Error::InvalidOperation(NOT_LINKED))
    }

    pub fn linked_program(&self, program: u32) -> Result<Arc<Program>> {
        Ok(self.programs()?.program(program)?.linked_executable()?.stages.linked.clone())
    }

    pub fn get_program(&self, program: u32, name: u32) -> Result<Value> {
        let mut table = self.programs()?;
        let object = table.program(program)?;
        Ok(match name {
            GL_LINK_STATUS => Value::of(object.linked),
            GL_VALIDATE_STATUS => Value::of(object.validated),
            GL_ATTACHED_SHADERS => Value::count(object.attached.len()),
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => {
                Value::of(match object.options.separate_feedback {
                    true => GL_SEPARATE_ATTRIBS,
                    false => GL_INTERLEAVED_ATTRIBS,
                })
            }
            GL_DELETE_STATUS => Value::of(table.entry(program)?.delete_pending),
            GL_INFO_LOG_LENGTH => log_length(&table.entry(program)?.log),
            _ => {
                drop(table);
                self.inspect(program, |linked| match count_or_length(linked, name) {
                    Some(count) => Ok(Value::count(count)),
                    None => layout(linked, name).map(Value::of),
                })?
            }
        })
    }

    pub fn attrib_location(&self, program: u32, name: &str) -> Result<i32> {
        self.locate(program, |linked| linked.attribute_location(name))
    }

    pub fn uniform_location(&self, program: u32, name: &str) -> Result<i32> {
        let location = self.locate(program, |linked| linked.uniform_location(name))?;
        self.note(|record| record.shaders.note_location(program, name, location));
        Ok(location)
    }

    pub fn frag_data_location(&self, program: u32, name: &str) -> Result<i32> {
        self.locate(program, |linked| Some(linked.output_location_and_index(name)?.0))
    }

    pub fn frag_data_index(&self, program: u32, name: &str) -> Result<i32> {
        self.locate(program, |linked| Some(linked.output_location_and_index(name)?.1))
    }

    pub fn active_attrib(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        self.inspect(program, |linked| {
            let attribute = linked.attributes.get(index as usize).ok_or(NO_SUCH_VARIABLE)?;
            Ok(ActiveVariable::new(
                &attribute.name,
                attribute.size,
                ValueType::Numeric(attribute.ty),
            ))
        })
    }

    pub fn active_uniform(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        self.inspect(program, |linked| {
            let uniform = linked.uniforms.get(index as usize).ok_or(NO_SUCH_VARIABLE)?;
            Ok(ActiveVariable::new(&uniform.name, uniform.size, uniform.ty))
        })
    }

    pub fn feedback_varying(&self, program: u32, index: u32) -> Result<ActiveVariable> {
        self.inspect(program, |linked| {
            let varying = linked.feedback.varyings.get(index as usize).ok_or(NO_SUCH_VARIABLE)?;
            Ok(ActiveVariable::new(&varying.name, varying.size, ValueType::Numeric(varying.ty)))
        })
    }

    pub fn uniform_indices(&self, program: u32, names: &[String]) -> Result<Vec<u32>> {
        self.inspect(program, |linked| {
            Ok(names.iter().map(|name| or_minus_one(linked.uniform_index(name)) as u32).collect())
        })
    }

    pub fn get_active_uniforms(
        &self,
        program: u32,
        indices: &[u32],
        name: u32,
    ) -> Result<Vec<i32>> {
        self.inspect(program, |linked| {
            let uniform =
                |&index: &u32| linked.uniforms.get(index as usize).ok_or(NO_SUCH_VARIABLE);
            let uniforms = indices.iter().map(uniform).collect::<Result<Vec<_>>>()?;
            uniforms.into_iter().map(|uniform| uniform_property(uniform, name)).collect()
        })
    }

    pub fn uniform_block_index(&self, program: u32, name: &str) -> Result<u32> {
        self.inspect(program, |linked| Ok(or_minus_one(linked.block_index(name)) as u32))
    }

    pub fn uniform_block_name(&self, program: u32, index: u32) -> Result<String> {
        self.inspect(program, |linked| {
            Ok(linked.blocks.get(index as usize).ok_or(NO_SUCH_BLOCK)?.name.clone())
        })
    }

    pub fn get_uniform_block(&self, program: u32, index: u32, name: u32) -> Result<Value> {
        let (mut table, index) = (self.programs()?, index as usize);
        let executable = table.program(program)?.linked_executable().or(Err(NO_SUCH_BLOCK))?;
        let block = executable.stages.linked.blocks.get(index).ok_or(NO_SUCH_BLOCK)?;
        let used_by = |stage| Value::of(block.stages.contains(&stage));
        Ok(match name {
            GL_UNIFORM_BLOCK_BINDING => Value::count(executable.block_bindings[index]),
            GL_UNIFORM_BLOCK_DATA_SIZE => Value::count(block.size),
            GL_UNIFORM_BLOCK_NAME_LENGTH => Value::count(block.name.len() + 1),
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => Value::count(block.members.len()),
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => {
                block.members.iter().map(|&member| member as f64).collect()
            }
            GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => used_by(Stage::Vertex),
            GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER => used_by(Stage::TessControl),
            GL_UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER => used_by(Stage::TessEvaluation),
            GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => used_by(Stage::Geometry),
            GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => used_by(Stage::Fragment),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
