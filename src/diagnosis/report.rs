//! Says what became of a frame's geometry, and of the fragments at one pixel.

use super::record::{Frame, Record};
use super::source::location;
use crate::pipeline::fragment::{Fate, Hit};
use crate::pipeline::geometry::Outcome::*;
use crate::pixels::{unpack_color, unpack_depth};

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

pub(super) fn summary(frame: &Frame) -> String {
    let clipped = [
        (frame.primitives(&[BehindCamera]), "behind the camera"),
        (frame.primitives(&[BeforeNearPlane]), "before the near plane"),
        (frame.primitives(&[BeyondFarPlane]), "beyond the far plane"),
        (frame.primitives(&[Left, Right, Below, Above]), "off to a side"),
        (frame.primitives(&[CutByClipPlane]), "by a clip plane"),
        (frame.primitives(&[NotFinite]), "not finite"),
    ];
    let tests = [
        (Fate::Scissor, "scissor"),
        (Fate::Alpha, "alpha"),
        (Fate::Stencil, "stencil"),
        (Fate::Depth, "depth"),
    ];
    [
        line(
            "submitted:",
            &format!("primitives in {} draws", frame.draws),
            &[(frame.submitted(), "")],
        ),
        line("clipped:", "primitives", &clipped),
        line("culled:", "primitives", &[(frame.primitives(&[Culled]), "")]),
        line("rasterized:", "primitives", &[(frame.primitives(&[Kept]), "")]),
        line(
            "failed a test:",
            "fragments",
            &tests.map(|(fate, name)| (frame.fragments(&[fate]), name)),
        ),
        line("drawn:", "fragments", &[(frame.drawn(), "")]),
    ]
    .concat()
}

pub(super) fn pixel(record: &Record, [x, y]: [u16; 2]) -> String {
    let [width, height] = record.size;
    if usize::from(x) >= width || usize::from(y) >= height {
        return format!("  it is outside the window, which is {width}x{height}\n");
    }
    let describe = |Hit { draw, depth, stored_depth, color: own, fate, result }: &Hit| {
        let fate = match fate {
            Fate::Scissor => "failed the scissor test".into(),
            Fate::Alpha => "failed the alpha test".into(),
            Fate::Stencil => "failed the stencil test".into(),
            Fate::Depth => {
                format!("failed the depth test against {:.6}", unpack_depth(*stored_depth))
            }
            Fate::Unseen | Fate::Drawn => format!("drawn, leaving {}", color(*result)),
        };
        let (number, what, place) = (draw.number, draw.what, location(&draw.caller));
        format!(
            "  draw {number}, {what}{place}: depth {:.6}, colour {}: {fate}\n",
            unpack_depth(*depth),
            color(*own)
        )
    };
    let hits = record.last_frame().hits.lock();
    if hits.is_empty() {
        return format!(
            "  no fragment reached it; the clear colour is {}\n",
            color(record.clear_color)
        );
    }
    hits.iter().map(describe).collect()
}
