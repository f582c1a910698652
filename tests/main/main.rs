//! The tests that need only Rust and a C compiler.

#[path = "../common/mod.rs"]
mod common;

mod api;
mod command;
mod diagnosis;
mod drivers;
mod glfw;
mod glu;
mod glut;
mod layers;
mod library;
mod opengl;
mod pictures;
mod properties;
mod ray_tracing;
mod robustness;
mod techniques;
mod watertight;
mod win32;
