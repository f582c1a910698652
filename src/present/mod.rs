//! Where frames go and events come from.

mod clock;
mod comparison;
#[cfg(feature = "c-abi")]
pub(crate) mod drawable;
mod files;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
pub(crate) mod imports;
mod input;
pub(crate) mod output;
mod pacer;
mod picture;
pub(crate) mod process;
mod screen;
pub(crate) mod script;
#[cfg(feature = "window")]
mod windows;
#[cfg(feature = "window")]
mod x11;

pub(crate) use clock::CLOCK;
pub use comparison::Comparison;
pub(crate) use files::encode_png;
pub use files::write_whole;
pub use input::Modifiers;
pub(crate) use input::*;
pub(crate) use pacer::*;
pub(crate) use picture::*;
pub(crate) use screen::*;
