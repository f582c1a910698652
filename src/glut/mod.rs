//! The GLUT toolkit.

pub(crate) mod constants;
mod session;
pub(crate) mod shapes;

pub(crate) use session::{Event, Session};
