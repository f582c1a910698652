//! Where frames go and events come from.

pub(crate) mod drawable;
pub(crate) mod output;
mod process;
mod window;
mod x11;

pub(crate) use window::{Input, InputState, Window};
