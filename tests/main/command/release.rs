//! What version 0.1.0 promised: its interfaces go on working, and its pictures stay the same.
//!
//! The files in `tests/release` were written for that version, and it blessed the references.

#[path = "../../release/program.rs"]
mod program;

use std::collections::BTreeSet;
use std::process::Command;

use crate::common::folder::ran;
use crate::common::{LIBRARY, ferrogl, succeed};

#[test]
fn every_c_symbol_is_still_exported() {
    let listing = succeed(Command::new("nm").args(["--dynamic", "--defined-only", LIBRARY]));
    let exported: BTreeSet<_> = listing.split_whitespace().collect();
    let promised = include_str!("../../release/symbols.txt").lines();
    assert_eq!(Vec::from_iter(promised.filter(|name| !exported.contains(name))), [""; 0]);
}

#[test]
fn a_rust_program_still_compiles_and_gets_the_same_values() {
    program::main().unwrap();
}

#[test]
fn a_blessed_suite_still_passes_to_the_byte() {
    ran(ferrogl().args(["test", "tests/release/suite"])).expect(0, &["2 passed, 0 failed"]);
}
