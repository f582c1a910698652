//! The depth and colour buffers: whether they are there, cleared, used and shown.

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Habits};
use crate::gl::constants::*;
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::Span;
use crate::pixels::pack_color;

/// The slanted polygons that show a scene to be solid, and not a flat drawing.
pub(super) const SOLID: u64 = 4;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let rules = [never_shown, empty_viewport, wiped, depth_buffer, depth_test, color_never_cleared];
    rules.iter().filter_map(|rule| rule(evidence)).collect()
}

fn never_shown(evidence: &Evidence<'_>) -> Option<Warning> {
    let (record, draws, count) = (evidence.record, &evidence.draws, evidence.frame.draw_count);
    // A run that was stopped may have had its swap still to come, unless it kept starting afresh.
    let is_cut_short = evidence.ending.interrupted && evidence.frame.restarts < 3;
    if is_cut_short || evidence.has(Habits::READS_BACK) || draws.is_empty() {
        return None;
    }
    let (level, harm, text) = if draws.without(Kind::OFF_SCREEN).is_empty() {
        let binding = draws.iter().next_back()?.settings.set_by(GL_FRAMEBUFFER_BINDING)?;
        let text = format!(
            "all {count} draws went to a framebuffer object, which {binding} bound, and none to \
             the window. Call glBindFramebuffer(GL_FRAMEBUFFER, 0) and draw its texture."
        );
        (Level::Setup, evidence.blank?, text)
    } else if record.swaps > 0 {
        return None;
    } else if record.double && !draws.has(Kind::FRONT) {
        let text = format!(
            "{count} draws went to the back buffer, and there was no swap, so they never show. End \
             the frame with glutSwapBuffers or glfwSwapBuffers."
        );
        // Without a swap, one frame cannot be told from the next.
        (if record.refusals.is_empty() { Level::Fatal } else { Level::Call }, Harm::Missing, text)
    } else if record.flushes == 0 {
        let text = format!(
            "{count} draws were never flushed. ferrogl shows them anyway; other drivers may not. \
             End the frame with glFlush."
        );
        (Level::Symptom, Harm::Other, text)
    } else {
        return None;
    };
    Some(Warning::new(level, harm, text))
}

/// In a blank picture, the remedy of a whole viewport says more.
fn empty_viewport(evidence: &Evidence<'_>) -> Option<Warning> {
    let is_empty =
        |draw: &Draw| draw.settings.get(GL_VIEWPORT).is_some_and(|it| it.value[2..].contains(&0.0));
    let draws = evidence.draws.such_that(is_empty).without(Kind::RASTER);
    let call = draws.first()?.settings.set_by(GL_VIEWPORT).filter(|_| evidence.blank.is_none())?;
    let text =
        format!("{call} makes a viewport of no size. It takes a corner, a width and a height.");
    Some(Warning::new(Level::Call, Harm::Missing, text).about(&draws))
}

fn wiped(evidence: &Evidence<'_>) -> Option<Warning> {
    let frame = evidence.frame;
    let (before, after) = frame.draws.split_at(frame.wiped_draws);
    let is_drawn_again = |site| after.iter().any(|draw| draw.site == site);
    let wiped = evidence.draws.such_that(|draw| {
        draw.shows() && before.last().is_some_and(|last| draw.number <= last.number)
    });
    let wiped = wiped.without(Kind::OFF_SCREEN | Kind::HAS_OTHER_USE);
    // A program that only clears from some frame on has finished drawing.
    let is_excused =
        evidence.ending.interrupted || evidence.has(Habits::READS_BACK) || frame.late_clears > 2;
    (!is_excused && !is_drawn_again(wiped.first()?.site)).then(|| {
        let text = format!(
            "glClear comes after the drawing{}, and wipes out {} draws. Clear once, at the start \
             of the frame.",
            frame.clear_site.at(),
            wiped.0.len()
        );
        Warning::new(Level::Call, evidence.blank.unwrap_or(Harm::Missing), text).about(&wiped)
    })
}

fn depth_buffer(evidence: &Evidence<'_>) -> Option<Warning> {
    let Evidence { record, frame, .. } = evidence;
    let tested = evidence.draws.with(Kind::DEPTH_TESTED).without(Kind::OFF_SCREEN);
    let (count, has_cleared) = (tested.submitted(), evidence.has(Habits::CLEARS_DEPTH));
    let starts_afresh = frame.cleared_color && record.frames > 1;
    let fault = match record.has_depth {
        _ if count == 0 => return None,
        false if has_cleared => {
            "no depth buffer was asked for. ferrogl made one when it was first cleared; other \
             drivers may not. Add GLUT_DEPTH to glutInitDisplayMode."
        }
        false => {
            "there is no depth buffer, so the last to be drawn is always in front. Add GLUT_DEPTH \
             to glutInitDisplayMode, and GL_DEPTH_BUFFER_BIT to glClear."
        }
        true if !frame.cleared_depth && frame.masked_depth_clear => {
            "glDepthMask(GL_FALSE) is in force at glClear, which then leaves the depths of earlier \
             frames. Call glDepthMask(GL_TRUE) before it."
        }
        true if !frame.cleared_depth && (starts_afresh || !has_cleared) => {
            "the depth buffer is never cleared, so earlier frames hide this one. Call glClear with \
             GL_DEPTH_BUFFER_BIT in each frame."
        }
        true => return None,
    };
    let hides = record.has_depth && tested.fragments(Fate::Depth) > 0;
    let (level, harm) =
        if hides { (Level::Setup, Harm::Missing) } else { (Level::Symptom, Harm::Other) };
    let text = format!("the depth test is on for {count} primitives, but {fault}");
    Some(Warning::new(level, harm, text).about(&tested))
}

fn depth_test(evidence: &Evidence<'_>) -> Option<Warning> {
    let Evidence { record, frame, .. } = evidence;
    if !record.has_depth || !frame.cleared_depth || record.switched.contains(&GL_DEPTH_TEST) {
        return None;
    }
    // Each of these can make a solid look right with no depth test.
    let solids =
        evidence.draws.without(Kind::CULLED | Kind::OUTLINED | Kind::BLENDED | Kind::OFF_SCREEN);
    let is_deep = |extent: Span| extent.low < extent.high;
    let shaded = solids.with(Kind::SHADED).such_that(|it| is_deep(it.census.lock().extent[2]));
    let is_solid = solids.sum(|census| census.slanted) >= SOLID || shaded.submitted() > SOLID;
    (is_solid && evidence.blank.is_none()).then(|| {
        let text = "the depth buffer is cleared but never used, so far polygons cover near ones that \
                    were drawn before them. Call glEnable(GL_DEPTH_TEST).";
        Warning::new(evidence.level_of_switch(GL_DEPTH_TEST), Harm::Other, text).about(&solids)
    })
}

/// A clear colour that is asked for, and never reaches the window.
fn color_never_cleared(evidence: &Evidence<'_>) -> Option<Warning> {
    let record = evidence.record;
    let setting = record.settings().get(GL_COLOR_CLEAR_VALUE)?;
    let (call, wanted) =
        (setting.set_by.as_ref()?, pack_color([0, 1, 2, 3].map(|i| setting.value[i] as f32)));
    let shows_background =
        evidence.picture.as_ref()?.pixels.iter().any(|it| (it ^ record.clear_color) << 8 == 0);
    let is_one_frame = record.frames <= u64::from(record.double)
        && !call.follows_a_draw
        && evidence.frame.cleared_color;
    let advice = match evidence.has(Habits::CLEARS_COLOR) {
        _ if (wanted ^ record.clear_color) << 8 == 0 || !shows_background => return None,
        false => "the window is never cleared. Begin each frame with glClear(GL_COLOR_BUFFER_BIT)",
        true if is_one_frame && !evidence.draws.has(Kind::OFF_SCREEN) => {
            "it comes after glClear. Call it before"
        }
        true => return None,
    };
    let text = format!("{call} has no effect, since {advice}.");
    Some(Warning::new(Level::Setup, Harm::Unseen, text))
}
