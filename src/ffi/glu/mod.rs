//! GLU's entry points.

mod images;
mod viewing;
