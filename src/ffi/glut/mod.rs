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
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod time;
pub(super) mod toolkit;
mod windows;
