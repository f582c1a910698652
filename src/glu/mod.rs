//! The GLU library: viewing matrices and mipmaps.

mod mipmaps;
mod viewing;

pub(crate) use mipmaps::build_mipmaps;
pub(crate) use viewing::*;
