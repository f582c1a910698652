//! Random programs give the same bits however they are run.
//!
//! `FERROGL_TEST_SHADERS` is how many programs each test makes, and `FERROGL_TEST_SEED` is the seed
//! of the first.

use super::generator::{Generator, Random};
use super::reference::interpret;
use super::{Data, Outcome, executors, run};
use crate::shader::{Executable, Wave};

fn seeds() -> std::ops::Range<u64> {
    let number = |name| std::env::var(name).ok().map(|text| text.parse().expect("it is a number"));
    let first: u64 = number("FERROGL_TEST_SEED").unwrap_or(0);
    first..first + number("FERROGL_TEST_SHADERS").unwrap_or(150)
}

fn assert_same(found: &[Outcome], expected: &[Outcome], context: std::fmt::Arguments<'_>) {
    assert_eq!(found.len(), expected.len());
    for (lane, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert_eq!(found, expected, "lane {lane}, {context}");
    }
}

#[test]
fn every_executor_agrees_with_a_plain_interpreter() {
    let mut wave = Wave::default();
    for seed in seeds() {
        let mut random = Random(seed);
        let (program, mut data) = (Generator::program(&mut random, false), random.data());
        data.inputs.truncate(data.inputs.len() - seed as usize % 4);
        let expected: Vec<_> =
            (0..data.inputs.len()).map(|i| interpret(&program, &data, i)).collect();
        for (isa, options) in [executors(true), executors(false)].concat() {
            let found = run(&program, &Executable::new(&program, isa, options), &data, &mut wave);
            assert_same(&found, &expected, format_args!("seed {seed}, {isa:?}, {options:?}"));
            assert!(!wave.overran(), "seed {seed}, {isa:?}, {options:?}");
        }
    }
}

/// What a lane off the path gives its neighbours depends on the optimiser, so that stays on.
#[test]
fn derivatives_depend_on_no_other_quad_even_in_divergent_control_flow() {
    let mut wave = Wave::default();
    for seed in seeds() {
        let mut random = Random(seed);
        let (program, data) = (Generator::program(&mut random, true), random.data());
        let mut expected = Vec::new();
        for (isa, options) in executors(true) {
            let executable = Executable::new(&program, isa, options);
            if expected.is_empty() {
                for quad in data.inputs.chunks(4) {
                    let alone = Data { inputs: quad.to_vec(), ..data.clone() };
                    expected.extend(run(&program, &executable, &alone, &mut wave));
                }
            }
            let found = run(&program, &executable, &data, &mut wave);
            assert_same(&found, &expected, format_args!("seed {seed}, {isa:?}, {options:?}"));
        }
    }
}
