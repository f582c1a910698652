//! Buffer objects (§2.9).
//!
//! A buffer's bytes are shared with the queued draws that read them, and copied if it is written
//! while any does. So no command here waits for the renderer.

mod bindings;
mod mapping;
mod store;

pub(super) use bindings::{Binding, Bindings};
pub(crate) use mapping::Access;
pub(super) use store::Buffer;
pub(crate) use store::{Snapshot, Usage};
