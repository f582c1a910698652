//! The two lowest modules of the library.

#![cfg(test)]
#![allow(dead_code, unused_imports, unused_macros, reason = "their users are left out")]

#[path = "../../../../src/gl/mod.rs"]
mod gl;
#[path = "../../../../src/simd/mod.rs"]
mod simd;
