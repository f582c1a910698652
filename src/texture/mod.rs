//! Texture images and how they are sampled.

mod image;
mod state;

pub(crate) use self::image::Image;
pub(crate) use state::*;
