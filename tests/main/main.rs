//! The tests that need only Rust and a C compiler.

#[path = "../common/mod.rs"]
mod common;

mod api;
mod command;
mod diagnosis;
mod drivers;
mod glu;
mod glut;
mod library;
mod pictures;
mod techniques;
mod robustness;
mod watertight;
