//! Framebuffer storage and the conversion of pixels between formats.

mod color;
mod plane;
mod rect;

pub(crate) use color::*;
pub(crate) use plane::*;
pub(crate) use rect::Rect;
