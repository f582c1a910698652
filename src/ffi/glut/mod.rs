//! GLUT's entry points.

pub(super) mod fonts;
pub(super) mod shapes;
mod windows;
