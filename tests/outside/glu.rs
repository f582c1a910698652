//! GLU, shapes and fonts, against Mesa's GLU and freeglut. `tests/c/glu/cases.h` has the protocol.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use image::{RgbImage, imageops};

use crate::common::*;
use crate::display::start_display;

const SIDE: u32 = 160;

/// Builds `tests/c/glu/NAME.c` against the system's libraries, and runs that one binary on them and
/// on ferrogl. The text must be equal. In each picture, at most `tolerance` of the drawn pixels may
/// differ visibly.
fn compare(name: &str, tolerance: f64) {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let (program, out) = (folder.path().join("program"), folder.path().join("pictures"));
    let link = ["-Wall", "-Werror", "-lglut", "-lGLU", "-lGL", "-lm", "-o"];
    succeed(Command::new("cc").arg(format!("tests/c/glu/{name}.c")).args(link).arg(&program));
    let run = |command: &mut Command| (succeed(command.arg(&out)), std::fs::read(&out).unwrap());
    let (their_text, theirs) = run(Command::new(&program).env("DISPLAY", &display));
    let (our_text, ours) = run(ferrogl().args(["run", "--headless", "--"]).arg(&program));

    let mut context = "";
    for (our_line, their_line) in our_text.lines().zip(their_text.lines()) {
        assert_eq!(our_line, their_line, "ours is on the left, after {context:?}");
        context = our_line;
    }
    assert_eq!(our_text.len(), their_text.len());

    let size = (3 * SIDE * SIDE) as usize;
    let names: Vec<_> = our_text.lines().filter_map(|line| line.strip_prefix("picture ")).collect();
    assert!(!names.is_empty() && ours.len() == names.len() * size && ours.len() == theirs.len());
    let (mut failed, mut worst) = (Vec::new(), 0.0f64);
    for (case, (ours, theirs)) in names.iter().zip(ours.chunks(size).zip(theirs.chunks(size))) {
        let share = mismatch(ours, theirs, 3);
        worst = worst.max(share);
        if share > tolerance {
            println!("{case}: {:.2}%", share * 100.0);
            failed.push([ours, theirs]);
        }
    }
    println!("{name}: {} pictures, the worst {:.2}%", names.len(), worst * 100.0);
    let sheet = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.png"));
    assert!(failed.is_empty(), "see {}, where ours is left of theirs", save_pairs(&failed, &sheet));
}

fn save_pairs<'a>(pairs: &[[&[u8]; 2]], path: &'a Path) -> std::path::Display<'a> {
    let mut sheet = RgbImage::new(8 * SIDE, pairs.len().div_ceil(4) as u32 * SIDE);
    for (pixels, index) in pairs.iter().flatten().zip(0..) {
        let picture = RgbImage::from_raw(SIDE, SIDE, pixels.to_vec()).unwrap();
        let [x, y] = [index % 8, index / 8].map(|place| place * i64::from(SIDE));
        imageops::replace(&mut sheet, &imageops::flip_vertical(&picture), x, y);
    }
    sheet.save(path).unwrap();
    path.display()
}

#[test]
fn quadrics_agree_with_mesa() {
    compare("quadrics", 0.02);
}

#[test]
fn shapes_agree_with_freeglut() {
    compare("shapes", 0.02);
}

#[test]
fn fonts_agree_with_freeglut() {
    compare("fonts", 0.01);
}

#[test]
fn tessellator_agrees_with_mesa() {
    compare("tessellator", 0.02);
}

#[test]
fn nurbs_agree_with_mesa() {
    compare("nurbs", 0.02);
}

#[test]
fn trimming_agrees_with_mesa() {
    compare("trimming", 0.02);
}

#[test]
fn every_function_and_constant_of_mesas_glu_is_here() {
    let functions = |library: &str| -> BTreeSet<String> {
        let listed = succeed(Command::new("nm").args(["-Dj", "--defined-only", library]));
        listed.lines().filter(|name| name.starts_with("glu")).map(String::from).collect()
    };
    let theirs = functions(succeed(Command::new("cc").arg("-print-file-name=libGLU.so")).trim());
    assert_eq!(theirs.len(), 59);
    assert_eq!(Vec::from_iter(theirs.difference(&functions(LIBRARY))), [""; 0]);

    let constants = |flags: &[&str]| -> BTreeSet<(String, u64)> {
        let list = ["-dM", "-E", "-include", "GL/glu.h", "-xc", "/dev/null"];
        let constant = |line: &str| {
            let (name, value) = line.strip_prefix("#define GLU_")?.split_once(' ')?;
            Some((name.into(), value.parse::<f64>().unwrap().to_bits()))
        };
        succeed(Command::new("cc").args(flags).args(list)).lines().filter_map(constant).collect()
    };
    assert!(constants(&[]).len() > 150);
    assert_eq!(constants(&["-Iinclude"]), constants(&[]));
}
