//! A linked program: each stage's IR, and the tables behind `glUniform` and the introspection
//! calls.
//!
//! It never changes. What a program object can change after linking, the uniform words and the
//! blocks' bindings, starts from the values here.

use super::interface::{FragmentLayout, GeometryLayout, Interface, Stage, TessellationLayout};
use super::trace::Trace;
use super::value_type::{Numeric, SamplerType, ValueType};
use crate::shader::ir;

#[derive(Debug, Default)]
pub struct Program {
    /// In the order of the pipeline. A program may have any of them, or none.
    pub stages: Vec<LinkedStage>,
    /// Present with a geometry stage.
    pub geometry: Option<GeometryLayout>,
    /// Present with an evaluation stage. A control stage's `vertices` is that of its outputs.
    pub tessellation: Option<TessellationLayout>,
    pub fragment: FragmentLayout,
    /// The newest version of GLSL among its shaders, such as 330.
    pub version: u16,
    /// How many of `gl_ClipDistance` the last stage before the rasterizer has, if it writes any.
    pub clip_distances: usize,

    /// The active attributes, built-in ones included.
    pub attributes: Vec<Attribute>,
    pub outputs: Vec<FragmentOutput>,
    pub feedback: Feedback,

    /// The active uniforms, those of blocks and built-in ones included.
    pub uniforms: Vec<Uniform>,
    /// Indexed by location.
    pub locations: Vec<Location>,
    /// The default block just after linking, which all stages share. Values are tightly packed, and
    /// matrices column-major. A boolean is false if 0 and otherwise true. A sampler's word is its
    /// texture unit.
    pub initial_words: Vec<u32>,
    /// The words that hold the GL's own state, to be filled before a draw.
    pub state_uniforms: Vec<StateUniform>,
    /// Indexed by the IR's sampler slot.
    pub samplers: Vec<Sampler>,
    /// Indexed by the GL's block index, which is also the IR's. An array of blocks has one for each
    /// element.
    pub blocks: Vec<UniformBlock>,
}

#[derive(Debug)]
pub struct LinkedStage {
    pub stage: Stage,
    pub ir: ir::Program,
    pub inputs: Interface,
    pub outputs: Interface,
    /// Present if it was asked for, and is not too large.
    pub trace: Option<Trace>,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    /// An array's has no subscript, as on Mesa.
    pub name: String,
    pub ty: Numeric,
    pub is_array: bool,
    /// The number of elements, or 1.
    pub size: usize,
    /// Each column of each element takes a location, from this one. A built-in has none.
    pub location: Option<usize>,
}

/// A fragment shader's own `out` variable.
#[derive(Clone, Debug)]
pub struct FragmentOutput {
    /// An array's ends in `[0]`.
    pub name: String,
    /// The number of elements, or 1.
    pub size: usize,
    pub location: usize,
    pub index: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Feedback {
    /// Whether each varying has a buffer of its own.
    pub separate: bool,
    pub varyings: Vec<FeedbackVarying>,
}

#[derive(Clone, Debug)]
pub struct FeedbackVarying {
    pub name: String,
    pub ty: Numeric,
    /// The number of elements, or 1.
    pub size: usize,
    /// The output columns to record, in order, of the last stage before the rasterizer.
    pub columns: Vec<usize>,
}

/// One leaf of a uniform variable, such as `lights[2].color`, or an array of such values.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// An array's ends in `[0]`.
    pub name: String,
    pub ty: ValueType,
    /// The number of elements, or 1.
    pub size: usize,
    pub storage: UniformStorage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformStorage {
    /// In the default block, from this word. Its elements have the locations from this one.
    Words {
        offset: usize,
        location: usize,
    },
    /// The GL's own state, which has no location.
    State,
    Block(BlockMember),
}

/// Where a uniform lies in a buffer. The offset and the strides are in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockMember {
    /// In an array of blocks, the first.
    pub block: usize,
    pub offset: usize,
    /// 0 unless it is an array.
    pub array_stride: usize,
    /// 0 unless it is a matrix.
    pub matrix_stride: usize,
    pub row_major: bool,
}

/// What a uniform location stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// A gap between explicit locations. To set it is an error.
    Unassigned,
    /// The explicit location of a uniform that is not active. To set it does nothing.
    Inactive,
    /// One element of `uniforms[uniform]`, which begins at the word `offset`.
    Element { uniform: usize, element: usize, offset: usize },
}

#[derive(Clone, Copy, Debug)]
pub struct Sampler {
    pub ty: SamplerType,
    /// The uniform word that holds its texture unit.
    pub word: usize,
}

#[derive(Clone, Debug)]
pub struct UniformBlock {
    /// With its subscript, if it is an element of an array.
    pub name: String,
    /// In bytes.
    pub size: usize,
    /// The binding point just after linking.
    pub binding: usize,
    /// Indices of `Program::uniforms`.
    pub members: Vec<usize>,
    /// The stages that use it.
    pub stages: Vec<Stage>,
}

#[derive(Clone, Copy, Debug)]
pub struct StateUniform {
    pub state: State,
    /// The element, for the state that is an array over lights, clip planes or texture units.
    /// Otherwise 0.
    pub index: usize,
    /// The first word.
    pub offset: usize,
}

/// A built-in uniform. Its words are floats, in the order given, with no padding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// 16 words, column-major.
    Matrix {
        matrix: StateMatrix,
        inverse: bool,
        transpose: bool,
    },
    /// 9 words, column-major.
    NormalMatrix,
    NormalScale,
    /// Near, far, and far minus near.
    DepthRange,
    /// 4 words, in eye space.
    ClipPlane,
    /// Size, minimum, maximum, fade threshold, and constant, linear and quadratic attenuation.
    Point,
    /// Emission, ambient, diffuse and specular (4 each), and shininess.
    Material {
        back: bool,
    },
    /// Ambient, diffuse, specular, position and half vector (4 each), spot direction (3), spot
    /// exponent, cutoff and the cutoff's cosine, and constant, linear and quadratic attenuation.
    LightSource,
    /// The ambient colour (4).
    LightModel,
    /// The scene colour (4).
    LightModelProduct {
        back: bool,
    },
    /// Ambient, diffuse and specular (4 each).
    LightProduct {
        back: bool,
    },
    /// 4 words.
    TextureEnvColor,
    /// 4 words. Coordinates 0 to 3 are S, T, R and Q.
    EyePlane {
        coordinate: usize,
    },
    /// 4 words. Coordinates 0 to 3 are S, T, R and Q.
    ObjectPlane {
        coordinate: usize,
    },
    /// Colour (4), density, start, end, and 1 / (end - start).
    Fog,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StateMatrix {
    ModelView,
    Projection,
    ModelViewProjection,
    Texture,
}

impl Program {
    pub fn stage(&self, stage: Stage) -> Option<&LinkedStage> {
        self.stages.iter().find(|linked| linked.stage == stage)
    }

    /// The answer to `glGetUniformIndices`.
    pub fn uniform_index(&self, name: &str) -> Option<usize> {
        self.uniforms
            .iter()
            .position(|uniform| element_named(&uniform.name, uniform.size, name) == Some(0))
    }

    /// The answer to `glGetUniformLocation`.
    pub fn uniform_location(&self, name: &str) -> Option<usize> {
        self.uniforms.iter().find_map(|uniform| match uniform.storage {
            UniformStorage::Words { location, .. } => {
                Some(location + element_named(&uniform.name, uniform.size, name)?)
            }
            _ => None,
        })
    }

    /// The answer to `glGetUniformBlockIndex`.
    pub fn block_index(&self, name: &str) -> Option<usize> {
        self.blocks
            .iter()
            .position(|block| block.name == name || block.name.strip_suffix("[0]") == Some(name))
    }

    /// The answer to `glGetAttribLocation`.
    pub fn attribute_location(&self, name: &str) -> Option<usize> {
        self.attributes.iter().find_map(|attribute| {
            let listed = attribute.name.clone() + if attribute.is_array { "[0]" } else { "" };
            let element = element_named(&listed, attribute.size, name)?;
            Some(attribute.location? + element * usize::from(attribute.ty.columns))
        })
    }

    /// The answers to `glGetFragDataLocation` and `glGetFragDataIndex`.
    pub fn output_location_and_index(&self, name: &str) -> Option<(usize, usize)> {
        self.outputs.iter().find_map(|output| {
            Some((output.location + element_named(&output.name, output.size, name)?, output.index))
        })
    }
}

impl Uniform {
    pub fn is_array(&self) -> bool {
        self.name.ends_with(']')
    }
}

/// Which element of the resource that is listed as `listed` goes by the name `asked`, if any does.
fn element_named(listed: &str, size: usize, asked: &str) -> Option<usize> {
    let Some(array) = listed.strip_suffix("[0]") else { return (listed == asked).then_some(0) };
    match asked.strip_prefix(array)? {
        "" => Some(0),
        subscript => parse_subscript(subscript).filter(|&element| element < size),
    }
}

/// Reads `[12]`. The GL allows no sign, space or leading zero there.
pub(super) fn parse_subscript(text: &str) -> Option<usize> {
    let digits = text.strip_prefix('[')?.strip_suffix(']')?;
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit())
        && (digits == "0" || !digits.starts_with('0'));
    digits.parse().ok().filter(|_| plain)
}
