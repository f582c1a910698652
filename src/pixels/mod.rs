//! Stored pixels, and their conversion from and to a program's.
//!
//! A [`Format`] says how texels are stored. An [`Image`] holds them in rows, to be sampled, and a
//! [`TiledImage`] in [`Plane`]s of tiles, to be drawn on. A [`Layout`] says how pixels lie in a
//! program's memory, and a [`PixelPath`] converts between the two.

mod alpha;
mod band;
mod bits;
mod codec;
mod color;
mod compression;
mod convert;
mod format;
mod image;
mod imaging;
mod lanes;
mod layout;
mod path;
mod plane;
mod rect;
mod rows;
mod samples;
mod scalar;
mod scale;
mod small_floats;
mod spread;
mod srgb;
mod tile;
mod tiled;
mod transfer;

use self::image::threads_for;
pub(crate) use self::image::{Image, Region};
pub use alpha::Alpha;
pub(crate) use band::Band;
pub(crate) use bits::Bits;
pub(crate) use codec::Texels;
pub(crate) use color::*;
pub(crate) use compression::{COMPRESSED_SIDE, Compression};
use convert::Components;
pub(crate) use format::*;
pub(crate) use imaging::*;
pub(crate) use lanes::*;
pub(crate) use layout::*;
pub(crate) use path::PixelPath;
pub(crate) use plane::*;
pub(crate) use rect::Rect;
pub(crate) use rows::Conversion;
pub(crate) use samples::Samples;
pub(crate) use scalar::{Scalar, byte_fraction};
pub(crate) use small_floats::*;
pub(crate) use srgb::{linear_to_srgb, srgb_byte, srgb_to_linear};
pub(crate) use tile::*;
pub(crate) use tiled::TiledImage;
pub(crate) use transfer::{MAX_MAP_LENGTH, Transfer};
