//! GLU, shapes and fonts, against computed values and hostile callers.

#![allow(unsafe_code, reason = "they call the C ABI")]

mod nurbs;
mod tessellator;

use std::cell::Cell;
use std::sync::Once;

use glam::DVec2;
use proptest::prelude::*;

use crate::common::folder::ran;
use crate::common::*;
use crate::properties::seeded;

/// GLU's constants.
#[path = "../../src/toolkits/glu/constants.rs"]
mod constants;

/// Fails if `body` panics, even where the library's guard catches that.
fn without_panics<T>(body: impl FnOnce() -> T) -> T {
    thread_local!(static PANICKED: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let previous = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            PANICKED.set(true);
            previous(info)
        }));
    });
    PANICKED.set(false);
    let result = body();
    assert!(!PANICKED.get(), "the library panicked");
    result
}

/// Mostly small whole numbers, which coincide and line up, and those next to them. Sometimes worse.
fn hostile_number() -> impl Strategy<Value = f64> + Clone {
    let extremes =
        vec![f64::NAN, f64::INFINITY, -f64::INFINITY, f64::MAX, -1e150, 1e30, 1e-30, 5e-324, -0.0];
    prop_oneof![
        30 => (-2..4).prop_map(f64::from),
        20 => (-2..4, -3..4, 5..17).prop_map(|(whole, off, digits)| f64::from(whole) + f64::from(off) / 10f64.powi(digits)),
        10 => -2.0..4.0,
        1 => prop::sample::select(extremes),
    ]
}

/// Positive if the corners run anticlockwise.
fn area(corners: &[DVec2]) -> f64 {
    edges(corners).map(|[from, to]| from.perp_dot(to) / 2.0).sum()
}

fn edges<T: Copy>(corners: &[T]) -> impl Iterator<Item = [T; 2]> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

/// The height of an edge at `x`, and what crossing it upward adds to the winding number.
fn height([from, to]: [DVec2; 2], x: f64) -> Option<(f64, i32)> {
    let y = from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
    ((from.x < x) != (to.x < x)).then_some((y, if from.x < to.x { 1 } else { -1 }))
}

fn winding(loops: &[Vec<DVec2>], point: DVec2) -> i32 {
    let heights =
        loops.iter().flat_map(|path| edges(path)).filter_map(|edge| height(edge, point.x));
    heights.filter(|&(y, _)| y < point.y).map(|(_, change)| change).sum()
}

#[test]
fn careless_calls_are_harmless() {
    let run = ran(ferrogl().args(["run", "--headless", "tests/c/glu/careless.c"])).expect(0, &[]);
    assert!(!run.stderr.contains("panicked"), "{run:?}");
    assert_eq!(run.stderr.matches("not made by gluNewQuadric").count(), 1, "{run:?}");
    assert_eq!(run.stdout, "still draws\n");
}
