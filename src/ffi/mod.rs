//! The C ABI. It turns raw arguments into Rust types and holds no GL logic.

#![allow(unsafe_code, reason = "C callers hand over raw pointers")]
