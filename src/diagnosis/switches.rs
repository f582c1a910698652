//! Features that a program sets up and then leaves off, or that undo what it draws.

use super::record::{DrawKind as Kind, Frame, Habits, Record};
use crate::pipeline::fragment::Fate;

const ANY: Kind = Kind::empty();
/// The slanted polygons that show a scene to be solid, and not a flat drawing.
const SOLID: u64 = 4;

pub(super) fn explain(record: &Record, frame: &Frame) -> Vec<String> {
    [depth_test, lighting, blending, color_index, black_texture, one_depth]
        .iter()
        .filter_map(|rule| rule(record, frame))
        .collect()
}

fn depth_test(record: &Record, frame: &Frame) -> Option<String> {
    // Each of these can make a solid look right with no depth test.
    let excuses = Kind::CULLED | Kind::OUTLINED | Kind::BLENDED | Kind::OFF_SCREEN;
    let solids = frame.sum(ANY, excuses, |census| census.slanted);
    let is_set_up = record.has_depth && frame.cleared_depth;
    (is_set_up && solids >= SOLID && !record.habits.contains(Habits::SWITCHES_DEPTH_TEST)).then(|| {
        "the depth buffer is cleared but never used, so far polygons cover near ones that were drawn \
         before them. Call glEnable(GL_DEPTH_TEST)."
            .into()
    })
}

fn lighting(record: &Record, frame: &Frame) -> Option<String> {
    let solids = frame.sum(Kind::HAS_LIGHT, ANY, |census| census.slanted);
    (solids >= SOLID && !record.habits.contains(Habits::SWITCHES_LIGHTING)).then(|| {
        "a light is set up but lighting is off, so solids look flat. Call glEnable(GL_LIGHTING).".into()
    })
}

fn blending(record: &Record, frame: &Frame) -> Option<String> {
    let translucent = |with, without| frame.sum(with, without, |census| census.translucent);
    let unblended = translucent(Kind::HAS_BLEND_FUNCTION, ANY);
    if unblended > 0 && !record.habits.contains(Habits::SWITCHES_BLENDING) {
        return Some(format!(
            "{unblended} vertices have an alpha below 1 and glBlendFunc is set, but blending is \
             off, so they are opaque. Call glEnable(GL_BLEND)."
        ));
    }
    let replacing = translucent(Kind::BLENDED, ANY);
    (replacing > 0 && !frame.has(Kind::HAS_BLEND_FUNCTION, ANY)).then(|| {
        format!(
            "{replacing} vertices have an alpha below 1, but the blend function is the initial one, \
             so they are opaque. Call glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)."
        )
    })
}

fn color_index(_: &Record, frame: &Frame) -> Option<String> {
    frame.has(Kind::COLOR_IGNORED, ANY).then(|| {
        "the window is in colour-index mode, where glColor does nothing. The display mode has \
         GLUT_INDEX, which is 1: join modes with |, and not with ||."
            .into()
    })
}

fn black_texture(_: &Record, frame: &Frame) -> Option<String> {
    // Blended black is how shadows and lettering are drawn.
    let excuses = Kind::LIT | Kind::BLENDED | Kind::COLORLESS;
    let vertices = frame.sum(Kind::MODULATED, ANY, |census| census.vertices);
    (vertices > 0 && frame.sum(Kind::MODULATED, excuses, |census| census.black) == vertices).then(|| {
        "the texture is drawn black, since GL_MODULATE multiplies it by the current colour, which \
         is black. Call glColor3f(1, 1, 1) before textured polygons."
            .into()
    })
}

/// A background that is drawn first, and hides all the rest.
fn one_depth(_: &Record, frame: &Frame) -> Option<String> {
    let later = |fate| frame.select(ANY, Kind::FIRST).map(|it| it.fates.get(fate)).sum::<u64>();
    let (hidden, depths) = (later(Fate::Depth), frame.extent()[2]);
    let is_first_seen = frame.shows_something() && frame.cleared_depth;
    (is_first_seen && depths.0 == depths.1 && hidden > 0 && later(Fate::Drawn) == 0).then(|| {
        format!(
            "all is drawn at the same depth, so the first draw hides the {hidden} fragments of the \
             others. Disable GL_DEPTH_TEST, or call glDepthFunc(GL_LEQUAL)."
        )
    })
}
