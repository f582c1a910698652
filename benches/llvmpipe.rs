//! Times `scenes.c` on llvmpipe and on ferrogl, in turns. Needs `libosmesa6-dev`.
//!
//! `cargo bench -- [SCENE...]` prints the ratios. With `--levels` it times each SIMD level, and
//! one thread, in place of llvmpipe.

#[path = "../tests/common/mod.rs"]
mod common;

use std::path::Path;
use std::process::Command;

use common::{ferrogl, mismatch, succeed};

const FRAMES: &str = "15";
const ROUNDS: usize = 3;
/// The share of drawn pixels that may differ visibly from the other driver's.
const TOLERANCE: f64 = 0.03;

/// Milliseconds a frame, and the last picture. `options` are ferrogl's; `None` runs llvmpipe.
fn time(program: &Path, scene: &str, options: Option<&[&str]>) -> (f64, Vec<u8>) {
    let (mut command, renderer) =
        (Command::new(program), if options.is_some() { "ferrogl" } else { "llvmpipe" });
    if let Some(options) = options {
        command = ferrogl();
        command.arg("run").args(options).arg("--").arg(program);
    }
    let picture = program.with_extension("rgba");
    let report = succeed(command.args([scene, FRAMES]).arg(&picture));
    let (milliseconds, name) = report.split_once(' ').unwrap();
    assert!(name.contains(renderer), "{scene} was drawn by {name}");
    (milliseconds.parse().unwrap(), std::fs::read(picture).unwrap())
}

fn main() {
    let args: Vec<_> = std::env::args().skip(1).collect();
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("scenes");
    succeed(
        Command::new("cc").args(["-O2", "benches/scenes.c", "-lOSMesa", "-lm", "-o"]).arg(&program),
    );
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
        "--:|--:|".repeat(rivals.len())
    );
    let mut logs = vec![Vec::new(); rivals.len()];
    for scene in names.lines().filter(wanted) {
        let mut best = vec![f64::INFINITY; rivals.len() + 1];
        for _ in 0..ROUNDS {
            let (milliseconds, ours) = time(&program, scene, Some(&[]));
            best[0] = best[0].min(milliseconds);
            for ((name, options), best) in rivals.iter().zip(&mut best[1..]) {
                let (milliseconds, theirs) = time(&program, scene, options.as_deref());
                let share = mismatch(&ours, &theirs, 4);
                assert!(
                    share <= TOLERANCE,
                    "{scene}: {:.1}% of pixels differ from {name}",
                    share * 100.0
                );
                *best = best.min(milliseconds);
            }
        }
        print!("| {scene} | {:.2} |", best[0]);
        for (theirs, logs) in best[1..].iter().zip(&mut logs) {
            print!(" {theirs:.2} | {:.2} |", theirs / best[0]);
            logs.push((theirs / best[0]).ln());
        }
        println!();
    }
    let mean = |logs: &Vec<f64>| {
        format!(" | {:.2} |", (logs.iter().sum::<f64>() / logs.len() as f64).exp())
    };
    println!("| geometric mean | |{}", logs.iter().map(mean).collect::<String>());
}
