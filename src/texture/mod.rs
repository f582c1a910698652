//! Texture images and how they are sampled.

mod image;
mod sample;
mod state;

pub(crate) use self::image::Image;
pub(crate) use sample::Lookup;
pub(crate) use state::*;
