//! GLU, shapes and fonts.
