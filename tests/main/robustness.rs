//! Hostile arguments, scarce memory and unusual host processes.

use std::process::Command;

use crate::common::folder::ran;
use crate::common::{ferrogl, random_calls, succeed};

/// Runs a case of a file in `tests/c/robustness` in a process of its own, with two workers.
fn run(file: &str, case: &str) {
    let source = format!("tests/c/robustness/{file}.c");
    let options = ["run", "--threads", "3", &source, "--", case];
    let ran = ran(ferrogl().args(options)).expect(0, &[]);
    assert!(!ran.stderr.contains("panicked"), "{}", ran.stderr);
}

macro_rules! cases {
    ($($file:ident: $($case:ident)+;)+) => {$(
        mod $file {$(
            #[test]
            fn $case() {
                super::run(stringify!($file), stringify!($case));
            }
        )+}
    )+};
}

cases! {
    arguments: wild_geometry absurd_sizes last_names past_the_end_of_a_buffer
        offsets_with_no_buffer lists_that_call_themselves deleted_in_use a_name_used_again no_context;
    memory: one_long_primitive one_long_list materials_without_vertices never_flushes animation
        too_many_objects too_many_tiles;
    process: eight_threads forks exits floating_point_modes nan_under_traps
        little_address_space no_threads;
}

#[test]
fn random_calls_never_crash_hang_panic_or_stop_the_drawing() {
    random_calls::run(None);
}

#[test]
fn the_library_may_be_unloaded_while_workers_run() {
    let folder = tempfile::tempdir().unwrap();
    let (program, source) = (folder.path().join("unload"), "tests/c/robustness/unload.c");
    succeed(Command::new("cc").args([source, "-Iinclude", "-ldl", "-o"]).arg(&program));
    succeed(Command::new(&program).arg(crate::common::LIBRARY).env("FERROGL_THREADS", "3"));
}
