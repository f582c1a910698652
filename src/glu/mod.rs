//! The GLU library.
