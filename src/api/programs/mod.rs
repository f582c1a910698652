//! GLSL programs: compiling them, and drawing with them.
//!
//! A program is in use only within [`Context::with_program`]. That scope is also where a draw that
//! returns no `Result` of its own reports that the program could not make it.

mod attributes;
mod uniforms;

use std::fmt;
use std::sync::Arc;

pub use attributes::AttributeValue;
pub use uniforms::UniformValue;

use super::handle::{Handle, Kind};
use super::{Context, Error, Result, setters, signed, sure};
use crate::gl::constants::*;
use crate::gl::{check, gl_enum};
use crate::glsl;

gl_enum! {
    /// A programmable step of the pipeline.
    pub enum ShaderStage {
        Vertex = GL_VERTEX_SHADER,
        TessControl = GL_TESS_CONTROL_SHADER,
        TessEvaluation = GL_TESS_EVALUATION_SHADER,
        Geometry = GL_GEOMETRY_SHADER,
        Fragment = GL_FRAGMENT_SHADER,
    }
}

impl fmt::Display for ShaderStage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Vertex => "vertex",
            Self::TessControl => "tessellation control",
            Self::TessEvaluation => "tessellation evaluation",
            Self::Geometry => "geometry",
            Self::Fragment => "fragment",
        })
    }
}

/// The GLSL text of each stage of a [`Program`]. The default has none, and the fixed pipeline stands
/// in for a vertex or a fragment shader that is left out.
#[derive(Clone, Copy, Debug, Default)]
pub struct ShaderSources<'a> {
    vertex: Option<&'a str>,
    tess_control: Option<&'a str>,
    tess_evaluation: Option<&'a str>,
    geometry: Option<&'a str>,
    fragment: Option<&'a str>,
}

impl<'a> ShaderSources<'a> {
    /// The two stages that most programs have.
    pub fn new(vertex: &'a str, fragment: &'a str) -> Self {
        Self::default().vertex(vertex).fragment(fragment)
    }

    setters! {
        /// Sets the vertex shader.
        vertex: &'a str;
        /// Sets the tessellation control shader.
        tess_control: &'a str;
        /// Sets the tessellation evaluation shader. The program then draws only
        /// [`Primitive::Patches`](crate::Primitive::Patches).
        tess_evaluation: &'a str;
        /// Sets the geometry shader.
        geometry: &'a str;
        /// Sets the fragment shader.
        fragment: &'a str;
    }

    fn stages(self) -> impl Iterator<Item = (ShaderStage, &'a str)> {
        let all = [
            (ShaderStage::Vertex, self.vertex),
            (ShaderStage::TessControl, self.tess_control),
            (ShaderStage::TessEvaluation, self.tess_evaluation),
            (ShaderStage::Geometry, self.geometry),
            (ShaderStage::Fragment, self.fragment),
        ];
        all.into_iter().filter_map(|(stage, source)| Some((stage, source?)))
    }
}

/// Shaders that have been compiled and linked, with the values of their uniforms. It is freed when
/// dropped.
///
/// ```
/// use ferrogl::{Color, Context, ShaderSources};
///
/// let mut gl = Context::new(64, 64)?;
/// let program = gl.create_program(ShaderSources::new(
///     "#version 330 core
///      layout(location = 0) in vec4 position;
///      void main() { gl_Position = position; }",
///     "#version 330 core
///      uniform vec3 tint;
///      out vec4 color;
///      void main() { color = vec4(tint, 1); }",
/// ))?;
/// gl.set_uniform(&program, "tint", Color::YELLOW)?;
/// gl.with_program(&program, |gl| Ok(gl.draw_rect([-1.0, -1.0], [1.0, 1.0])))?;
/// assert_eq!(gl.image()[(32, 32)].0, [255, 255, 0, 255]);
/// # Ok::<(), ferrogl::Error>(())
/// ```
pub struct Program {
    handle: Arc<Handle>,
    linked: Arc<glsl::Program>,
    warnings: String,
}

impl Program {
    /// What the compiler and the linker had to say. It is usually empty.
    pub fn warnings(&self) -> &str {
        &self.warnings
    }

    /// Whether [`Context::set_uniform`] knows this name. A uniform that no stage uses is left out.
    pub fn has_uniform(&self, name: &str) -> bool {
        self.linked.uniform_location(name).is_some()
    }

    /// The location of a vertex shader's input, for [`Arrays::attribute`](crate::Arrays::attribute),
    /// unless the shader does not use it.
    pub fn attribute_location(&self, name: &str) -> Option<usize> {
        self.linked.attribute_location(name)
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Program").field("name", &self.handle.name).finish_non_exhaustive()
    }
}

impl Context {
    /// Compiles and links shaders, in GLSL 1.10 to 3.30. Those of the compatibility profile see the
    /// context's matrices, lights and attributes, as `gl_ModelViewMatrix` and its like.
    #[doc(alias("glCompileShader", "glLinkProgram"))]
    pub fn create_program(&mut self, sources: ShaderSources) -> Result<Program> {
        check(sources.stages().next().is_some(), "a program must have at least one shader")?;
        let handle = self.create(Kind::Program)?;
        let (engine, mut warnings) = (&mut self.engine, String::new());
        for (stage, source) in sources.stages() {
            let shader = engine.create_shader(stage as u32)?;
            // It now lasts exactly as long as the program, however this ends.
            engine.attach_shader(handle.name, shader)?;
            engine.delete_shader(shader)?;
            engine.shader_source(shader, &[source.as_bytes()])?;
            engine.compile_shader(shader)?;
            let log = engine.get_info_log(shader)?;
            if engine.get_shader(shader, GL_COMPILE_STATUS)?.numbers == [0.0] {
                return Err(Error::Compile { stage, log });
            }
            warnings += &log;
        }
        engine.link_program(handle.name)?;
        let log = engine.get_info_log(handle.name)?;
        match engine.linked_program(handle.name) {
            Ok(linked) => Ok(Program { handle, linked, warnings: warnings + &log }),
            Err(_) => Err(Error::Link { log }),
        }
    }

    /// Has `program` draw all that `body` draws. It fails if any of those draws did not suit the
    /// program, as lines do not suit a geometry shader for triangles.
    #[doc(alias = "glUseProgram")]
    pub fn with_program<T>(
        &mut self,
        program: &Program,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.outside_list()?;
        let (name, outer) = (self.name_of(&program.handle)?, self.engine.current_program_name());
        // A draw that an outer scope could not make is not to be blamed on this one.
        self.engine.take_error()?.map_or(Ok(()), Err)?;
        self.engine.use_program(name)?;
        let mut refused = None;
        let result = self.scoped(body, |gl| {
            refused = gl.engine.take_error().ok().flatten();
            sure(gl.engine.use_program(outer));
        })?;
        refused.map_or(Ok(result), |error| Err(error.into()))
    }

    /// Sets how many vertices make each of [`Primitive::Patches`](crate::Primitive::Patches), from 1
    /// to 32. It starts at 3.
    #[doc(alias = "glPatchParameter")]
    pub fn set_patch_vertices(&mut self, count: u32) -> Result {
        check((1..=32).contains(&count), "a patch must have from 1 to 32 vertices")?;
        Ok(self.engine.patch_vertices(GL_PATCH_VERTICES, signed(count))?)
    }
}
