//! The GLUT toolkit.
