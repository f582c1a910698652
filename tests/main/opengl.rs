//! Each feature of OpenGL, against values computed from the specification.

use crate::common::*;

/// What a program prints at each SIMD level, on 1 and on 3 threads. It must succeed on all.
fn on_every_path(source: &str) -> Vec<(String, String)> {
    let paths = simd_levels().flat_map(|level| ["1", "3"].map(|threads| (level, threads)));
    let run = |(level, threads)| {
        let options = ["run", "--headless", "--simd", level, "--threads", threads, source];
        (format!("{level}, {threads} threads"), succeed(ferrogl().args(options)))
    };
    paths.map(run).collect()
}

macro_rules! topics {
    ($($topic:ident)+) => {
        $(
            #[test]
            fn $topic() {
                on_every_path(concat!("tests/c/gl/", stringify!($topic), ".c"));
            }
        )+

        #[test]
        fn every_topic_is_run() {
            assert_eq!(sources_in("tests/c/gl").len(), [$(stringify!($topic)),+].len());
        }
    };
}

topics! {
    vertices texgen arrays evaluators feedback rasterization multisample
    texture_images texture_sampling texture_environment fragments framebuffers front_and_back
    colour_index pixel_formats pixel_operations lists state errors
    programs uniforms buffers generic_arrays transform_feedback query_objects profiles debug
    stages_vertex stages_primitive stages_fragment
    texture_formats texture_objects texture_attachments pixel_imaging
}

#[test]
fn rare_stages_give_the_same_bytes_on_every_path() {
    let checksums = on_every_path("tests/c/rare_stages.c");
    let (_, first) = &checksums[0];
    assert_eq!(first.lines().count(), 10);
    checksums.iter().for_each(|(path, sums)| assert_eq!(sums, first, "{path}"));
}

#[test]
fn fast_paths_give_the_same_bytes_as_general_ones() {
    on_every_path("tests/c/shortcuts.c");
}

#[test]
fn fixed_function_samples_the_newer_formats() {
    on_every_path("tests/c/sampling.c");
}

#[test]
fn the_version_option_decides_what_is_reported_and_refused() {
    let report = |version| {
        let source = "tests/c/gl/versions/reported.c";
        succeed(ferrogl().args(["run", "--headless", "--gl-version", version, source]))
    };
    assert_eq!(
        report("1.5"),
        "1.5, 6 planes, 0 attributes, no shaders, error 0x502, 61 extensions\n"
    );
    let all = include_str!("../../src/gl/extensions.txt").lines().count();
    for version in ["3.3", "4.3"] {
        let rest = "8 planes, 16 attributes, with shaders, error 0x502";
        assert_eq!(report(version), format!("{version}, {rest}, {all} extensions\n"));
    }
}
