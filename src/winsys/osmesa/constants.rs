//! The constants of OSMesa.

#![allow(dead_code, reason = "they are all for the header")]

pub const OSMESA_MAJOR_VERSION: u32 = 11;
pub const OSMESA_MINOR_VERSION: u32 = 2;
pub const OSMESA_PATCH_VERSION: u32 = 0;
pub const OSMESA_RGBA: u32 = 0x1908;
pub const OSMESA_RGB: u32 = 0x1907;
pub const OSMESA_BGRA: u32 = 0x1;
pub const OSMESA_ARGB: u32 = 0x2;
pub const OSMESA_BGR: u32 = 0x4;
pub const OSMESA_RGB_565: u32 = 0x5;
pub const OSMESA_ROW_LENGTH: u32 = 0x10;
pub const OSMESA_Y_UP: u32 = 0x11;
pub const OSMESA_WIDTH: u32 = 0x20;
pub const OSMESA_HEIGHT: u32 = 0x21;
pub const OSMESA_FORMAT: u32 = 0x22;
pub const OSMESA_TYPE: u32 = 0x23;
pub const OSMESA_MAX_WIDTH: u32 = 0x24;
pub const OSMESA_MAX_HEIGHT: u32 = 0x25;
pub const OSMESA_DEPTH_BITS: u32 = 0x30;
pub const OSMESA_STENCIL_BITS: u32 = 0x31;
pub const OSMESA_ACCUM_BITS: u32 = 0x32;
pub const OSMESA_PROFILE: u32 = 0x33;
pub const OSMESA_CORE_PROFILE: u32 = 0x34;
pub const OSMESA_COMPAT_PROFILE: u32 = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: u32 = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: u32 = 0x37;
