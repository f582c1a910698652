//! Says in numbers what became of some draws.

use super::record::{Draws, Frame};
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::Outcome::*;
use crate::pixels::unpack_color;

pub(super) fn color(pixel: u32) -> String {
    let [r, g, b, a] = unpack_color(pixel);
    format!("({r:.2}, {g:.2}, {b:.2}, {a:.2})")
}

/// A total, and its parts that are not zero.
fn line(label: &str, unit: &str, parts: &[(u64, &str)]) -> String {
    let named: Vec<_> = parts
        .iter()
        .filter(|(count, name)| *count > 0 && !name.is_empty())
        .map(|(count, name)| format!("{count} {name}"))
        .collect();
    let detail = if named.is_empty() { String::new() } else { format!(" ({})", named.join(", ")) };
    format!("  {label:<15}{} {unit}{detail}\n", parts.iter().map(|part| part.0).sum::<u64>())
}

pub(super) fn of_frame(frame: &Frame) -> String {
    of_draws(&frame.all(), &format!("primitives in {} draws", frame.draw_count))
}

/// `submitted` follows the count of their primitives.
pub(super) fn of_draws(draws: &Draws<'_>, submitted: &str) -> String {
    let clipped = [
        (draws.primitives(&[BehindCamera]), "behind the camera"),
        (draws.primitives(&[BeforeNearPlane]), "before the near plane"),
        (draws.primitives(&[BeyondFarPlane]), "beyond the far plane"),
        (draws.primitives(&[Left, Right, Below, Above]), "off to a side"),
        (draws.primitives(&[CutByClipPlane]), "by a clip plane"),
        (draws.primitives(&[NotFinite]), "not finite"),
    ];
    let rasterized =
        [(draws.primitives(&[Kept]), ""), (draws.primitives(&[Collapsed]), "of no size")];
    let tests = [
        (Fate::Scissor, "scissor"),
        (Fate::Discarded, "discarded"),
        (Fate::Alpha, "alpha"),
        (Fate::Stencil, "stencil"),
        (Fate::Depth, "depth"),
    ];
    [
        line("submitted:", submitted, &[(draws.submitted(), "")]),
        line("clipped:", "primitives", &clipped),
        line("culled:", "primitives", &[(draws.primitives(&[Culled]), "")]),
        line("rasterized:", "primitives", &rasterized),
        line(
            "failed a test:",
            "fragments",
            &tests.map(|(fate, name)| (draws.fragments(fate), name)),
        ),
        line("drawn:", "fragments", &[(draws.passed(), "")]),
    ]
    .concat()
}
