//! The GLUT toolkit.

pub(crate) mod constants;
pub(crate) mod fonts;
mod menus;
mod options;
mod popup;
mod session;
pub(crate) mod shapes;
mod windows;

pub(crate) use menus::{Item, MenuId, Target};
pub(crate) use session::*;
