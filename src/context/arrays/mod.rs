//! The state of vertex arrays, and the objects that hold it (§2.8, §2.10).

mod fixed;
mod generic;
mod objects;

pub(crate) use generic::Components;
pub(super) use objects::{Arrays, ClientArray};
