//! The limits that shaders see as `gl_Max…` constants, that `glGet` reports and that the linker
//! holds.

pub const MAX_VERTEX_ATTRIBS: usize = 16;
/// Slots of four scalars between two stages, not counting the position, point size and clip
/// distances.
pub const MAX_VARYING_SLOTS: usize = 32;
/// Slots that a control shader writes once for each patch, not counting the tessellation levels.
pub const MAX_PATCH_SLOTS: usize = 30;
pub const MAX_DRAW_BUFFERS: usize = 8;
pub const MAX_DUAL_SOURCE_DRAW_BUFFERS: usize = 1;
/// Also the number of user clip planes.
pub const MAX_CLIP_DISTANCES: usize = 8;
pub const MAX_LIGHTS: usize = 8;
/// Sets of texture coordinates, texture matrices and fixed-function texture units.
pub const MAX_TEXTURE_COORDS: usize = 8;

/// Samplers in one stage.
pub const MAX_TEXTURE_IMAGE_UNITS: usize = 32;
pub const MAX_COMBINED_TEXTURE_IMAGE_UNITS: usize = 5 * MAX_TEXTURE_IMAGE_UNITS;
pub const MIN_PROGRAM_TEXEL_OFFSET: i32 = -8;
pub const MAX_PROGRAM_TEXEL_OFFSET: i32 = 7;

/// Scalars of the default uniform block in one stage.
pub const MAX_UNIFORM_COMPONENTS: usize = 16_384;
pub const MAX_UNIFORM_LOCATIONS: usize = 5 * MAX_UNIFORM_COMPONENTS;
/// Uniform blocks in one stage.
pub const MAX_UNIFORM_BLOCKS: usize = 14;
pub const MAX_COMBINED_UNIFORM_BLOCKS: usize = 5 * MAX_UNIFORM_BLOCKS;
pub const MAX_UNIFORM_BUFFER_BINDINGS: usize = MAX_COMBINED_UNIFORM_BLOCKS;
/// In bytes.
pub const MAX_UNIFORM_BLOCK_SIZE: usize = 65_536;

pub const MAX_GEOMETRY_OUTPUT_VERTICES: usize = 1024;
pub const MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS: usize = 1024;
pub(super) const MAX_GEOMETRY_INVOCATIONS: usize = 32;
pub const MAX_PATCH_VERTICES: usize = 32;
pub const MAX_TESS_GEN_LEVEL: usize = 64;
pub const MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS: usize = 4096;

pub const MAX_FEEDBACK_INTERLEAVED_COMPONENTS: usize = 64;
pub const MAX_FEEDBACK_SEPARATE_ATTRIBS: usize = 4;
pub const MAX_FEEDBACK_SEPARATE_COMPONENTS: usize = 64;

// What follows bounds the time, memory and stack that a hostile shader can take.

/// Bytes of one shader's source.
pub(super) const MAX_SOURCE_SIZE: usize = 4 << 20;
/// Tokens that the macros of one shader may produce, the intermediate ones included.
pub(super) const MAX_EXPANDED_TOKENS: usize = 2 << 20;
/// Levels of statements, brackets, operators or macro arguments, one within another.
pub(super) const MAX_NESTING: usize = 200;
/// Levels of statements and expressions, once functions are inlined.
pub(super) const MAX_INLINED_NESTING: usize = 400;
/// Levels of structures and arrays, one within another.
pub(super) const MAX_TYPE_NESTING: usize = 32;
/// Members of one structure or block, parameters of one function, and functions of one name.
pub(super) const MAX_MEMBERS: usize = 1024;
/// Scalars in one value.
pub(super) const MAX_VALUE_SIZE: usize = 1 << 16;
/// Scalars of the arrays that one stage assigns to, once functions are inlined.
pub(super) const MAX_ARRAY_STORAGE: usize = 1 << 18;
/// Vertices that all invocations of a geometry shader may emit for one primitive.
pub(super) const MAX_EMITTED_VERTICES: usize = 4096;
/// Scalars that the expressions of one stage may yield, once functions are inlined.
pub(super) const MAX_INLINED_SIZE: usize = 2 << 20;
