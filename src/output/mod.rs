//! Picture files, and their comparison.

mod comparison;
pub(crate) mod files;
mod format;
mod picture;
pub(crate) mod run;

pub use comparison::Comparison;
pub(crate) use files::encode_png;
pub use files::write_whole;
pub(crate) use format::Format;
pub(crate) use picture::*;
