//! The GLU library: viewing matrices and mipmaps.

pub(crate) mod constants;
mod mipmaps;
mod viewing;

pub(crate) use mipmaps::build_mipmaps;
pub(crate) use viewing::*;
