//! What a run leaves behind: picture files, and their comparison.
//!
//! `run` is the process's one account of its frames, which every toolkit and window system feeds.
//! It ends the process too, so that the picture is written first whatever the cause.

mod animation;
mod comparison;
mod encoding;
pub(crate) mod files;
mod format;
mod frames;
pub(crate) mod run;

pub use comparison::Comparison;
pub(crate) use encoding::{encode_png, rgba_image};
pub use files::write_whole;
pub(crate) use format::Format;
pub(crate) use frames::{Progress, Settings};

pub(crate) use crate::platform::Picture;
