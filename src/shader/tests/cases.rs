//! Programs whose results are known, for what the plain interpreter cannot check.

use std::mem::discriminant;

use super::{Data, Outcome, executors, run};
use crate::shader::ir::{
    Builder, Label, Lookup, Place, Program, Space, TextureArguments, Type, Value,
};
use crate::shader::lower::lower;
use crate::shader::native::Code;
use crate::shader::ssa::Step;
use crate::shader::{Executable, MAX_ITERATIONS, Options, Wave};

/// Runs with one input for each lane, natively and portably, and hands each result to `check`.
fn for_each_run(program: &Program, inputs: &[u32], check: impl Fn(Vec<Outcome>, &Wave)) {
    let data = Data { inputs: inputs.iter().map(|&word| vec![word]).collect(), ..Data::default() };
    // The portable executor's control flow is the same at every level, so one level is enough.
    let executors = [executors(true), executors(false)].concat();
    let best = executors.last().map(|(isa, _)| discriminant(isa));
    let is_wanted = |&(isa, options): &(_, Options)| {
        Some(discriminant(&isa)) == best || options.native && Code::exists_for(isa)
    };
    for (isa, options) in executors.into_iter().filter(is_wanted) {
        let mut wave = Wave::default();
        check(run(program, &Executable::new(program, isa, options), &data, &mut wave), &wave);
    }
}

fn outputs(outcomes: &[Outcome], output: usize) -> Vec<u32> {
    outcomes.iter().map(|outcome| outcome.outputs[output]).collect()
}

/// Adds one to a variable, and gives what it was.
fn count(b: &mut Builder, variable: Place) -> Value {
    let before = b.load(Space::Variable, variable, Type::Int);
    let after = b.add(before, Value::int(1));
    b.store(Space::Variable, variable, after);
    before
}

fn break_if_equal(b: &mut Builder, label: Label, x: Value, y: Value) {
    let equal = b.eq(x, y);
    b.begin_if(equal);
    b.break_from(label);
    b.end();
}

#[test]
fn an_endless_loop_ends_at_the_stated_count_for_each_invocation() {
    let mut b = Builder::default();
    let (counter, last) =
        (Place::at(b.variable(Type::Int)), b.load(Space::Input, Place::at(0), Type::Int));
    let outer = b.begin_loop();
    b.begin_loop();
    let before = count(&mut b, counter);
    break_if_equal(&mut b, outer, before, last);
    b.end();
    b.end();
    let total = b.load(Space::Variable, counter, Type::Int);
    b.store(Space::Output, Place::at(0), total);
    let program = b.finish();

    for_each_run(&program, &[4, !0, 0], |outcomes, wave| {
        // The outer loop's one iteration counts too.
        assert_eq!(outputs(&outcomes, 0), [5, MAX_ITERATIONS - 1, 1]);
        assert!(wave.overran());
    });
    for_each_run(&program, &[4, 9], |_, wave| assert!(!wave.overran()));
}

#[test]
fn discard_ends_a_loop() {
    let mut b = Builder::default();
    b.begin_loop();
    b.discard();
    b.end();
    for_each_run(&b.finish(), &[0; 4], |outcomes, wave| {
        assert!(outcomes.iter().all(|outcome| outcome.discarded) && !wave.overran());
    });
}

#[test]
fn a_loop_is_skipped_once_every_lane_has_been_discarded() {
    let mut b = Builder::default();
    let discards = b.load(Space::Uniform, Place::at(0), Type::Bool);
    b.begin_if(discards);
    b.discard();
    b.end();
    b.begin_loop();
    b.end();
    let steps = lower(&b.finish(), true).0.body;
    let is_loop = |step: &Step| matches!(step, Step::Loop { .. });
    assert!(matches!(&steps[0], Step::When { body, .. } if body.iter().any(is_loop)), "{steps:?}");
}

#[test]
fn derivatives_see_neighbours_that_are_discarded_or_off_the_path() {
    let mut b = Builder::default();
    let x = b.load(Space::Input, Place::at(0), Type::Float);
    let first = b.eq(x, Value::float(1.0));
    b.begin_if(first);
    b.discard();
    b.begin_else();
    let square = b.mul(x, x);
    for (output, derivative) in [(0, b.ddx(square)), (1, b.ddy(square))] {
        let derivative = b.convert(derivative, Type::Int);
        b.store(Space::Output, Place::at(output), derivative);
    }
    b.end();
    for_each_run(&b.finish(), &[1.0, 2.0, 4.0, 8.0].map(f32::to_bits), |outcomes, _| {
        assert_eq!([0, 1].map(|i| outputs(&outcomes[1..], i)), [[3, 48, 48], [60, 15, 60]]);
    });
}

#[test]
fn every_nan_comes_out_the_same() {
    let mut b = Builder::default();
    let x = b.load(Space::Input, Place::at(0), Type::Float);
    let quotient = b.div(x, x);
    b.store(Space::Output, Place::at(0), quotient);
    for_each_run(&b.finish(), &[0, 0xFF80_0001, 0x7FFF_FFFF], |outcomes, _| {
        assert_eq!(outputs(&outcomes, 0), [0x7FC0_0000; 3]);
    });
}

/// A sum of `uniforms[i] * texture(input)` over as many `i` as `bound` gives.
fn sum_of_lights(bound: fn(&mut Builder) -> Value) -> Vec<Step> {
    let mut b = Builder::default();
    let (counter, bound) = (Place::at(b.variable(Type::Int)), bound(&mut b));
    let label = b.begin_loop();
    let i = count(&mut b, counter);
    break_if_equal(&mut b, label, i, bound);
    let coordinates = [Some(b.load(Space::Input, Place::at(0), Type::Float)), None, None];
    let arguments = TextureArguments { coordinates, ..Default::default() };
    let [texel, ..] = b.texture(Place::at(0), Lookup::Implicit, &arguments, Type::Float);
    let light = b.load(Space::Uniform, Place::indexed(0, 1, 8, i), Type::Float);
    let (light, sum) = (b.sqrt(light), b.load(Space::Output, Place::at(0), Type::Float));
    let sum = b.mul_add(light, texel, sum);
    b.store(Space::Output, Place::at(0), sum);
    b.end();
    lower(&b.finish(), true).0.body
}

#[test]
fn a_short_loop_is_unrolled_and_its_uniform_work_is_hoisted() {
    let steps = sum_of_lights(|_| Value::int(4));
    // Each light costs a multiply-add, and a comparison and a selection for NaN.
    assert!(matches!(steps[..], [Step::Texture { .. }, .., Step::Store { .. }]));
    assert_eq!(steps.len(), 1 + 4 * 3 + 1);
}

#[test]
fn a_loop_to_a_uniform_bound_needs_no_mask_and_samples_before_it_begins() {
    let steps = sum_of_lights(|b| b.load(Space::Uniform, Place::at(8), Type::Int));
    let [Step::Texture { .. }, kept @ Step::Loop { carried, .. }, ..] = &steps[..] else {
        panic!("{steps:?}")
    };
    // The counter, the sum and the fuel go round.
    assert!(!kept.calls_out() && carried.len() == 3);
}

#[test]
fn deeply_nested_loops_do_not_multiply_the_work_of_compiling() {
    const DEPTH: usize = 40;
    let mut b = Builder::default();
    for _ in 0..DEPTH {
        let counter = Place::at(b.variable(Type::Int));
        b.store(Space::Variable, counter, Value::int(0));
        let (label, i) = (b.begin_loop(), count(&mut b, counter));
        break_if_equal(&mut b, label, i, Value::int(3));
    }
    let (x, sum) = (
        b.load(Space::Input, Place::at(0), Type::Int),
        b.load(Space::Output, Place::at(0), Type::Int),
    );
    let sum = b.add(sum, x);
    b.store(Space::Output, Place::at(0), sum);
    (0..DEPTH).for_each(|_| b.end());
    let nodes = lower(&b.finish(), true).0.nodes.len();
    assert!(nodes < 200_000, "{nodes} nodes");
}
