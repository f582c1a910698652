//! Display lists (§5.4).
//!
//! A list is recorded as steps: geometry as plain data, and every other command as a closure. When
//! it ends, the runs of vertices among them are compiled to meshes.

mod commands;
mod compile;
mod op;

pub(crate) use commands::ListMode;
pub(super) use commands::{ListState, Lists, MAX_LIST_NESTING};
pub(super) use op::Op;
