//! The `ferrogl` command.

fn main() {}
