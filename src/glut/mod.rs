//! The GLUT toolkit.

pub(crate) mod constants;
pub(crate) mod fonts;
mod session;
pub(crate) mod shapes;

pub(crate) use session::{Event, Session};
