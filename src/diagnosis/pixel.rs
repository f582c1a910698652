//! `--pixel`: each fragment that reached one pixel, with its shader's variables and its rays.

use super::PATIENCE;
use super::record::{Draw, Record};
use super::replay::alone;
use super::stepping::Run;
use super::summary::color;
use crate::pipeline::fragment::{Fate, Hit};
use crate::pixels::unpack_depth;
use crate::trace;

/// The pixel is counted from the top left.
pub(super) fn story(record: &Record, [x, y]: [u16; 2]) -> String {
    /// Only the last so many fragments have their variables listed.
    const MOST_RUNS: usize = 16;
    let ([width, height], frame) = (record.size, record.last_frame());
    if usize::from(x) >= width || usize::from(y) >= height {
        return format!("  it is outside the window, which is {width}x{height}\n");
    }
    let (hits, mut text) = (std::mem::take(&mut *frame.hits.lock()), String::new());
    if hits.is_empty() {
        let clear = color(record.clear_color);
        text += &format!("  no fragment reached it; the clear colour is {clear}\n");
    }
    for (place, hit) in hits.iter().enumerate() {
        let draw = &frame.draws[hit.draw];
        text += &fragment(draw, hit);
        let is_seen = hit.fate >= Fate::Unseen || hit.fate == Fate::Discarded || hits.len() == 1;
        let inputs = hit.inputs.as_ref().filter(|_| is_seen && hits.len() - place <= MOST_RUNS);
        let run = inputs.and_then(|it| Run::of_fragment(record.config.cpu.isa, draw, it));
        text.extend(run.map(|run| run.listing()));
    }
    let recorded = frame.recording.as_ref().and_then(|it| it.try_lock_for(PATIENCE));
    if let Some(mut recorded) = recorded.filter(|it| it.has_traced_draws) {
        let pixel = [x.into(), height as i32 - 1 - i32::from(y)];
        text += &trace::rays_at(&mut recorded, alone(record), record.config.overrides.rays, pixel);
    }
    text
}

fn fragment(draw: &Draw, hit: &Hit) -> String {
    let (label, depth) = (draw.label(), unpack_depth(hit.depth));
    let fate = match hit.fate {
        Fate::Discarded => {
            return format!("  {label}: depth {depth:.6}: discarded by its shader\n");
        }
        Fate::Scissor => "failed the scissor test".into(),
        Fate::Alpha => "failed the alpha test".into(),
        Fate::Stencil => "failed the stencil test".into(),
        Fate::Depth => {
            format!("failed the depth test against {:.6}", unpack_depth(hit.stored_depth))
        }
        Fate::Unseen | Fate::Drawn => format!("drawn, leaving {}", color(hit.result)),
    };
    format!("  {label}: depth {depth:.6}, colour {}: {fate}\n", color(hit.color))
}
