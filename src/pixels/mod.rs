//! Framebuffer storage and the conversion of pixels between formats.

mod color;
mod format;
mod lanes;
mod plane;
mod rect;

pub(crate) use color::*;
pub(crate) use format::*;
pub(crate) use lanes::*;
pub(crate) use plane::*;
pub(crate) use rect::Rect;
