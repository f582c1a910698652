//! `GL_KHR_debug`: messages for the program, which carry the same explanations as ferrogl's own
//! reports, and the labels of objects.

mod filter;
mod labels;
mod output;

pub(crate) use filter::{Message, MessageType, Selector, Severity, Source};
pub(crate) use labels::Labelled;
pub(crate) use output::Callback;
pub(super) use output::DebugOutput;
