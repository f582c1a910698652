//! Where frames go and events come from.

pub(crate) mod output;
mod window;

pub(crate) use window::{Input, Window};
