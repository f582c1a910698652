//! Times `scenes.c` on llvmpipe and on ferrogl, in turns. Needs `libosmesa6-dev`.
//!
//! `cargo bench -- [SCENE...]` prints the ratios. With `--levels` it times each SIMD level, and
//! one thread, in place of llvmpipe. With `--rust` it times the Rust API against the C one.

#[path = "../../tests/common/mod.rs"]
mod common;
mod rust;

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use common::{ferrogl, mismatch, succeed};

const FRAMES: u32 = 15;
const ROUNDS: usize = 3;
/// The share of drawn pixels that may differ visibly from the other driver's.
const TOLERANCE: f64 = 0.03;

/// These are run for a single frame, and left out of the mean.
const APART: [&str; 2] = ["flood-fill", "first-frame"];

struct Run {
    /// Of a frame or, for `first-frame`, of the whole process.
    milliseconds: f64,
    mebibytes: f64,
    picture: Vec<u8>,
}

/// `options` are ferrogl's; `None` runs llvmpipe.
fn run(program: &Path, scene: &str, options: Option<&[&str]>) -> Run {
    let (mut command, renderer) =
        (Command::new(program), if options.is_some() { "ferrogl" } else { "llvmpipe" });
    if let Some(options) = options {
        command = ferrogl();
        command.arg("run").args(options).arg("--").arg(program);
    }
    let (picture, start) = (program.with_extension("rgba"), Instant::now());
    let frames = if APART.contains(&scene) { 1 } else { FRAMES };
    let report = succeed(command.args([scene, &frames.to_string()]).arg(&picture));
    let whole = start.elapsed().as_secs_f64() * 1e3;
    let [frame, peak, name] = report.splitn(3, ' ').collect::<Vec<_>>()[..] else {
        panic!("{report}")
    };
    assert!(name.contains(renderer), "{scene} was drawn by {name}");
    Run {
        milliseconds: if scene == "first-frame" { whole } else { frame.parse().unwrap() },
        mebibytes: peak.parse::<f64>().unwrap() / 1024.0,
        picture: std::fs::read(picture).unwrap(),
    }
}

fn compare_rust_with_c(program: &Path) {
    println!("| Scene | Rust, ms | C, ms |\n|---|--:|--:|");
    for scene in rust::SCENES {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..3 * ROUNDS {
            let runs = [rust::run(scene, FRAMES).unwrap(), run(program, scene, Some(&[]))];
            assert!(runs[0].picture == runs[1].picture, "{scene} is not the same bytes");
            best = [0, 1].map(|i| best[i].min(runs[i].milliseconds));
        }
        println!("| {scene} | {:.2} | {:.2} |", best[0], best[1]);
    }
}

fn main() {
    let args: Vec<_> = std::env::args().skip(1).collect();
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("scenes");
    succeed(
        Command::new("cc").args(["-O2", "benches/scenes.c", "-lOSMesa", "-lm", "-o"]).arg(&program),
    );
    if args.iter().any(|arg| arg == "--rust") {
        return compare_rust_with_c(&program);
    }
    let names = succeed(&mut Command::new(&program));
    let wanted = |name: &&str| {
        args.iter().all(|arg| arg.starts_with('-')) || args.iter().any(|arg| arg == name)
    };

    let mut rivals = vec![("llvmpipe", None)];
    if args.iter().any(|arg| arg == "--levels") {
        let levels = common::simd_levels().map(|level| (level, Some(vec!["--simd", level])));
        rivals = levels.chain([("one thread", Some(vec!["--threads", "1"]))]).collect();
    }
    let heads: Vec<_> = rivals.iter().map(|(name, _)| format!(" {name}, ms | ratio |")).collect();
    println!(
        "| Scene | ferrogl, ms |{}\n|---|--:|{}",
        heads.concat(),
        "--:|---|".repeat(rivals.len())
    );
    let mut logs = vec![Vec::new(); rivals.len()];
    let print = |name: &str, ours: f64, others: &[f64]| {
        let bar = |ratio: f64| "█".repeat((3.0 * ratio).round().min(24.0) as usize);
        let cell =
            |theirs: &f64| format!(" {theirs:.2} | {:.2} {} |", theirs / ours, bar(theirs / ours));
        let cells: String = others.iter().map(cell).collect();
        println!("| {name} | {ours:.2} |{cells}");
    };
    for scene in names.lines().filter(wanted) {
        let [mut times, mut peaks] = [(); 2].map(|()| vec![f64::INFINITY; rivals.len() + 1]);
        for _ in 0..ROUNDS {
            let mut runs = vec![run(&program, scene, Some(&[]))];
            for (name, options) in &rivals {
                runs.push(run(&program, scene, options.as_deref()));
                let share = mismatch(&runs[0].picture, &runs[runs.len() - 1].picture, 4);
                assert!(
                    share <= TOLERANCE,
                    "{scene}: {:.1}% of pixels differ from {name}",
                    share * 100.0
                );
            }
            for (i, run) in runs.iter().enumerate() {
                (times[i], peaks[i]) =
                    (times[i].min(run.milliseconds), peaks[i].min(run.mebibytes));
            }
        }
        print(scene, times[0], &times[1..]);
        if scene == "first-frame" {
            print("its peak memory, MiB", peaks[0], &peaks[1..]);
        }
        for (theirs, logs) in times[1..].iter().zip(&mut logs).filter(|_| !APART.contains(&scene)) {
            logs.push((theirs / times[0]).ln());
        }
    }
    let mean = |logs: &Vec<f64>| {
        format!(" | {:.2} |", (logs.iter().sum::<f64>() / logs.len() as f64).exp())
    };
    println!("| geometric mean | |{}", logs.iter().map(mean).collect::<String>());
}
