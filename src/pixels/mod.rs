//! Framebuffer storage and the conversion of pixels between formats.

mod alpha;
mod bits;
mod codec;
mod color;
mod convert;
mod format;
mod image;
mod lanes;
mod layout;
mod plane;
mod rect;
mod samples;
mod scalar;
mod scale;
mod srgb;
mod transfer;

pub(crate) use self::image::Image;
pub use alpha::Alpha;
pub(crate) use bits::Bits;
pub(crate) use codec::Texels;
pub(crate) use color::*;
pub(crate) use format::*;
pub(crate) use lanes::*;
pub(crate) use layout::*;
pub(crate) use plane::*;
pub(crate) use rect::Rect;
pub(crate) use samples::Samples;
pub(crate) use scalar::{Scalar, byte_fraction};
pub(crate) use srgb::{linear_to_srgb, srgb_to_linear};
pub(crate) use transfer::{MAX_MAP_LENGTH, Transfer};
