//! GLUT's entry points.

mod callbacks;
mod devices;
pub(super) mod fonts;
pub(super) mod handlers;
mod init;
mod main_loop;
mod menus;
mod queries;
pub(super) mod shapes;
pub(super) mod toolkit;
mod windows;
