//! What is drawn, and that it is the same bytes on every path.

use crate::common::*;

/// Every SIMD level, and 1, 2 and 5 threads.
fn paths() -> impl Iterator<Item = [&'static str; 2]> {
    simd_levels()
        .map(|level| ["--simd", level])
        .chain(["1", "2", "5"].map(|count| ["--threads", count]))
}

#[test]
fn drawing_matches_values_computed_from_the_specification() {
    for level in simd_levels() {
        succeed(ferrogl().args(["run", "--simd", level, "tests/c/specification.c"]));
    }
}

#[test]
fn examples_match_their_references_on_every_path() {
    for [option, value] in paths() {
        let variable = format!("FERROGL_{}", option[2..].to_uppercase());
        let results = succeed(ferrogl().env(variable, value).args(["test", "c_examples"]));
        assert!(
            results.ends_with(&format!("{} passed, 0 failed\n", examples().len())),
            "{results}"
        );
    }
}

/// `.ci/cross` holds other processors to the same checksums.
#[test]
fn nan_and_infinities_give_the_same_bytes_on_every_path() {
    for path in paths() {
        let sums =
            succeed(ferrogl().args(["run", "--headless"]).args(path).arg("tests/c/extremes.c"));
        assert_eq!(sums, include_str!("../c/extremes.txt"), "{path:?}");
    }
}

#[test]
fn benchmark_scenes_are_the_same_bytes_on_every_path() {
    let folder = tempfile::tempdir().unwrap();
    let (program, out) = (folder.path().join("scenes"), folder.path().join("out"));
    succeed(ferrogl().args(["cc", "-O1", "benches/scenes.c", "-o"]).arg(&program));
    for scene in succeed(ferrogl().args(["run", "--"]).arg(&program)).lines() {
        let mut pictures = paths().map(|options| {
            let mut command = ferrogl();
            command.arg("run").args(options).arg("--");
            succeed(command.arg(&program).args([scene, "2"]).arg(&out));
            (std::fs::read(&out).unwrap(), options)
        });
        let (first, _) = pictures.next().unwrap();
        assert!(first.iter().any(|&byte| byte != 0), "{scene} is blank");
        for (picture, options) in pictures {
            assert!(picture == first, "{scene} with {options:?}");
        }
    }
}
