//! Times `scenes.c` on ferrogl and on its rivals, in turns. Needs `libosmesa6-dev`.
//!
//! `cargo bench -- [OPTION...] [GROUP or SCENE...]` prints the ratios against llvmpipe, with a
//! geometric mean for each group.
//!
//! | Option | Its effect |
//! |---|---|
//! | `--against FERROGL` | Also times the `ferrogl` command of another build, whose bytes must be the same. Scenes with shaders then run only if they are named. |
//! | `--levels` | Times each SIMD level, and one thread, in place of llvmpipe. |
//! | `--simd LEVEL` | Holds ferrogl to one level. |
//! | `--rust` | Times the Rust API against the C one. |

#[path = "../../tests/common/mod.rs"]
mod common;
mod driver;
mod rust;

use std::path::Path;
use std::process::{Command, ExitCode};

use common::{mismatch, succeed};
use driver::{Driver, FRAMES, Run, Scene};

const ROUNDS: usize = 3;
/// The share of drawn pixels that may differ visibly from llvmpipe's.
const TOLERANCE: f64 = 0.03;

/// The groups of `scenes.c`.
const GROUPS: [&str; 6] = ["basic", "states", "switches", "shaders", "once", "shaders-once"];

#[derive(Default)]
struct Options {
    /// The groups and scenes that were named.
    names: Vec<String>,
    against: Option<String>,
    simd: Option<String>,
    levels: bool,
    rust: bool,
}

impl Options {
    fn parse() -> Self {
        let (mut options, mut args) = (Self::default(), std::env::args().skip(1));
        while let Some(arg) = args.next() {
            match arg.as_str() {
                "--against" => options.against = Some(args.next().expect("--against what?")),
                "--simd" => options.simd = Some(args.next().expect("--simd takes a level")),
                "--levels" => options.levels = true,
                "--rust" => options.rust = true,
                // Cargo adds this one.
                "--bench" => {}
                _ if arg.starts_with('-') => panic!("there is no option {arg}"),
                _ => options.names.push(arg),
            }
        }
        options
    }

    fn wants(&self, group: &str, scene: &str) -> bool {
        if self.names.is_empty() {
            return self.against.is_none() || !group.contains("shader");
        }
        self.names.iter().any(|name| name == group || name == scene)
    }

    /// This build, and then its rivals, each with the head of its column.
    fn drivers(&self) -> Vec<(&str, Driver)> {
        let option = |name: &str, value: &str| vec![name.to_owned(), value.to_owned()];
        let usual = self.simd.as_ref().map_or(Vec::new(), |level| option("--simd", level));
        let mut drivers = vec![("ferrogl", Driver::Ours(usual.clone()))];
        if self.levels {
            let at = |level| (level, Driver::Ours(option("--simd", level)));
            drivers.extend(common::simd_levels().map(at));
            let one_thread = [usual.clone(), option("--threads", "1")].concat();
            drivers.push(("one thread", Driver::Ours(one_thread)));
        } else {
            drivers.push(("llvmpipe", Driver::Llvmpipe));
        }
        if let Some(path) = &self.against {
            drivers.push(("other build", Driver::Other(path.into(), usual)));
        }
        drivers
    }
}

/// The best run of each driver. What is wrong with their pictures is added to `faults`.
fn measure(
    program: &Path,
    scene: Scene<'_>,
    drivers: &[(&str, Driver)],
    faults: &mut Vec<String>,
) -> Vec<Run> {
    let mut best: Vec<_> = drivers.iter().map(|(_, driver)| driver.run(program, scene)).collect();
    for ((name, driver), run) in drivers.iter().zip(&best).skip(1) {
        let share = mismatch(&best[0].picture, &run.picture, 4);
        if share > TOLERANCE {
            let percent = share * 100.0;
            faults.push(format!("{}: {percent:.1}% of pixels differ from {name}", scene.name));
        } else if !matches!(driver, Driver::Llvmpipe) && run.picture != best[0].picture {
            faults.push(format!("{}: the bytes differ from those of {name}", scene.name));
        }
    }
    for _ in 1..ROUNDS {
        for ((_, driver), best) in drivers.iter().zip(&mut best) {
            let run = driver.run(program, scene);
            best.milliseconds = best.milliseconds.min(run.milliseconds);
            best.mebibytes = best.mebibytes.min(run.mebibytes);
        }
    }
    best
}

/// Prints this build's figure, and each rival's with its ratio. Returns the ratios.
fn print_row(name: &str, runs: &[Run], figure: fn(&Run) -> f64) -> Vec<f64> {
    let ratios: Vec<_> = runs[1..].iter().map(|run| figure(run) / figure(&runs[0])).collect();
    let cell = |(run, ratio): (&Run, &f64)| {
        let bar = "█".repeat((3.0 * ratio).round().min(24.0) as usize);
        format!(" {:.2} | {ratio:.2} {bar} |", figure(run))
    };
    let cells: String = runs[1..].iter().zip(&ratios).map(cell).collect();
    println!("| {name} | {:.2} |{cells}", figure(&runs[0]));
    ratios
}

/// Prints the table, and returns what was wrong with any picture.
fn compare_drivers(program: &Path, options: &Options) -> Vec<String> {
    let (drivers, mut faults) = (options.drivers(), Vec::new());
    let heads: String =
        drivers[1..].iter().map(|(name, _)| format!(" {name}, ms | ratio |")).collect();
    println!("| Scene | ferrogl, ms |{heads}\n|---|--:|{}", "--:|---|".repeat(drivers.len() - 1));
    for group in GROUPS {
        let (names, mut rows) = (succeed(Command::new(program).arg(group)), Vec::new());
        for name in names.lines().filter(|name| options.wants(group, name)) {
            let scene = Scene { name, once: group.contains("once") };
            let runs = measure(program, scene, &drivers, &mut faults);
            let ratios = print_row(name, &runs, |run| run.milliseconds);
            if scene.measures_start_up() {
                print_row("its peak memory, MiB", &runs, |run| run.mebibytes);
            }
            rows.extend((!scene.once).then_some(ratios));
        }
        if rows.len() > 1 {
            let mean = |rival: usize| {
                let logarithms: f64 = rows.iter().map(|ratios| ratios[rival].ln()).sum();
                format!(" | {:.2} |", (logarithms / rows.len() as f64).exp())
            };
            let means: String = (0..drivers.len() - 1).map(mean).collect();
            println!("| **geometric mean of {group}** | |{means}");
        }
    }
    faults
}

fn compare_rust_with_c(program: &Path) {
    println!("| Scene | Rust, ms | C, ms |\n|---|--:|--:|");
    for name in rust::SCENES {
        let mut best = [f64::INFINITY; 2];
        for _ in 0..3 * ROUNDS {
            let in_c = Driver::Ours(Vec::new()).run(program, Scene { name, once: false });
            let runs = [rust::run(name, FRAMES).unwrap(), in_c];
            assert!(runs[0].picture == runs[1].picture, "{name} is not the same bytes");
            best = [0, 1].map(|i| best[i].min(runs[i].milliseconds));
        }
        println!("| {name} | {:.2} | {:.2} |", best[0], best[1]);
    }
}

fn main() -> ExitCode {
    let (options, folder) = (Options::parse(), tempfile::tempdir().unwrap());
    let program = folder.path().join("scenes");
    succeed(
        Command::new("cc").args(["-O2", "benches/scenes.c", "-lOSMesa", "-lm", "-o"]).arg(&program),
    );
    let scenes = succeed(&mut Command::new(&program));
    for name in &options.names {
        let is_known = scenes.lines().chain(GROUPS).any(|known| known == name);
        assert!(is_known, "there is no group or scene {name}");
    }
    if options.rust {
        compare_rust_with_c(&program);
        return ExitCode::SUCCESS;
    }
    let faults = compare_drivers(&program, &options);
    faults.iter().for_each(|fault| eprintln!("{fault}"));
    if faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
