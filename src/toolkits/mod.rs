//! The libraries that programs use beside OpenGL, each written on `session` and `context`.

pub(crate) mod glu;

pub(crate) mod glut;
