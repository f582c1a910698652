//! The constants of `GL/ferrogl.h`, which `docs/techniques.md` describes. They lie far above OpenGL's.

#![allow(missing_docs, reason = "the manual describes them")]

pub const FERROGL_PER_PIXEL: u32 = 0x7F000;

pub const FERROGL_SPECULAR_MODEL: u32 = 0x7F010;
pub const FERROGL_BLINN: u32 = 0x7F011;
pub const FERROGL_PHONG: u32 = 0x7F012;
pub const FERROGL_EXPOSURE: u32 = 0x7F013;
pub const FERROGL_TONE_MAP: u32 = 0x7F014;
pub const FERROGL_REINHARD: u32 = 0x7F015;

pub const FERROGL_NORMAL_MAP: u32 = 0x7F020;
pub const FERROGL_HEIGHT_MAP: u32 = 0x7F021;
pub const FERROGL_SHADOW_MAP: u32 = 0x7F022;
pub const FERROGL_BUMP_HEIGHT: u32 = 0x7F023;
pub const FERROGL_SHADOWED_LIGHT: u32 = 0x7F024;

pub const FERROGL_SHADOW_BIAS: u32 = 0x7F030;
pub const FERROGL_SHADOW_FILTER_SIZE: u32 = 0x7F031;
pub const FERROGL_PROJECTION: u32 = 0x7F032;
pub const FERROGL_PLANAR: u32 = 0x7F033;
pub const FERROGL_CYLINDRICAL: u32 = 0x7F034;
pub const FERROGL_SPHERICAL: u32 = 0x7F035;
pub const FERROGL_BOX: u32 = 0x7F036;

pub const FERROGL_CURRENT_TANGENT: u32 = 0x7F040;
pub const FERROGL_TANGENT_ARRAY: u32 = 0x7F041;
pub const FERROGL_TANGENT_ARRAY_POINTER: u32 = 0x7F042;
pub const FERROGL_TANGENT_ARRAY_SIZE: u32 = 0x7F043;
pub const FERROGL_TANGENT_ARRAY_TYPE: u32 = 0x7F044;
pub const FERROGL_TANGENT_ARRAY_STRIDE: u32 = 0x7F045;
pub const FERROGL_TANGENT_ARRAY_BUFFER_BINDING: u32 = 0x7F046;
