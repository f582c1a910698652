//! Times the ray tracer beside Embree, in turns, on the scene of `rays.c`. Needs `libembree-dev` and
//! `libosmesa6-dev`.
//!
//! `cargo bench --bench embree -- [--simd LEVEL]` prints the table.

#[path = "../../tests/common/mod.rs"]
mod common;

use std::path::Path;
use std::process::{Command, ExitCode};

use common::{ferrogl, succeed};

const ROUNDS: usize = 3;
const TRIANGLES: u32 = 200_000;
/// The quality of Embree's tree, and the rays in its packets. It is judged by the fastest.
const WAYS: [&str; 6] = ["low,1", "low,8", "low,16", "medium,1", "medium,8", "medium,16"];
/// The share of pixels that may differ visibly from Embree's.
const TOLERANCE: f64 = 0.01;

struct Run {
    milliseconds: f64,
    mebibytes: f64,
    picture: Vec<u8>,
}

/// `options` are those of `ferrogl run`.
fn run(program: &Path, options: &[String], (how, triangles): (&str, u32)) -> Run {
    let (picture, mut command) = (program.with_extension("rgba"), Command::new(program));
    // OpenMP's idle threads must not spin while Embree's own build the tree.
    command.env("OMP_WAIT_POLICY", "passive");
    if how == "gl" {
        command = ferrogl();
        command.args(["run", "--bounces", "1"]).args(options).arg("--").arg(program);
    }
    let report = succeed(command.args([how, &triangles.to_string()]).arg(&picture));
    let figures: Vec<f64> = report.split_whitespace().map(|it| it.parse().unwrap()).collect();
    Run {
        milliseconds: figures[0],
        mebibytes: figures[1] / 1024.0,
        picture: std::fs::read(picture).unwrap(),
    }
}

fn main() -> ExitCode {
    let options: Vec<_> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("rays");
    let build = "-O3 -march=native -fno-math-errno -fno-strict-aliasing -fopenmp benches/embree/rays.c -lembree3 -lOSMesa -lm -o";
    succeed(Command::new("cc").args(build.split(' ')).arg(&program));

    let mut rows = vec![("gl", TRIANGLES), ("gl", 10 * TRIANGLES)];
    rows.extend(WAYS.map(|way| (way, TRIANGLES)));
    let mut best: Vec<_> = rows.iter().map(|&row| run(&program, &options, row)).collect();
    for _ in 1..ROUNDS {
        for (&row, best) in rows.iter().zip(&mut best) {
            best.milliseconds = best.milliseconds.min(run(&program, &options, row).milliseconds);
        }
    }
    println!("| Tracer | Triangles | ms | Against ferrogl | MiB |\n|---|--:|--:|--:|--:|");
    for ((how, triangles), Run { milliseconds, mebibytes, .. }) in rows.iter().zip(&best) {
        let name = how.split_once(',').map_or("ferrogl".into(), |(quality, packet)| {
            format!("Embree, {quality} quality, packets of {packet}")
        });
        let ratio = milliseconds / best[0].milliseconds;
        println!("| {name} | {triangles} | {milliseconds:.1} | {ratio:.2} | {mebibytes:.0} |");
    }

    let shares =
        best[2..].iter().map(|theirs| common::mismatch(&best[0].picture, &theirs.picture, 4));
    let share = shares.fold(0.0, f64::max);
    println!("{:.2}% of the pixels differ visibly from Embree's", share * 100.0);
    if share <= TOLERANCE { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
