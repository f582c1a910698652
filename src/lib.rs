//! Fixed-function OpenGL 1.5, GLU and GLUT in software.
//!
//! `docs/architecture.md` describes the modules. Each uses only those declared below it.

#![allow(dead_code, unused_imports, reason = "the modules are not joined up yet")]

#[cfg(feature = "c-abi")]
mod ffi;

mod glut;

mod glu;

mod present;

mod context;

mod render;

mod geometry;

mod fragment;

mod lighting;

mod texture;

mod pixels;

mod simd;

mod gl;
