//! What one frame leaves behind for the next: matrices that add up, and state that is not put back.

use super::buffers::SOLID;
use super::matrices::NAMES;
use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{DrawKind as Kind, Habits};
use crate::gl::Named;
use crate::gl::constants::*;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let leak = [stack_grows, push_left_open, state_leaks, projection_leaks, drifted_away];
    leak.iter().find_map(|rule| rule(evidence)).into_iter().collect()
}

fn stack_grows(evidence: &Evidence<'_>) -> Option<Warning> {
    let (matrices, frames) = (&evidence.record.matrices, evidence.record.frames);
    let grows = |stack: &usize| u64::from(matrices.growth[*stack].frames) >= frames.clamp(2, 3);
    let stack = (0..NAMES.len()).find(grows)?;
    let push = matrices.open_push(stack).and_then(|call| call.site.line());
    let text = format!(
        "the {} matrix stack grows each frame, and is now {} deep. Each glPushMatrix needs its \
         glPopMatrix{}.",
        NAMES[stack],
        matrices.growth[stack].depth,
        push.map(|line| format!(", and that at {line} has none")).unwrap_or_default()
    );
    Some(Warning::new(Level::Setup, Harm::Missing, text))
}

/// A still picture has no second frame in which to see the stack grow.
fn push_left_open(evidence: &Evidence<'_>) -> Option<Warning> {
    let push = evidence.record.matrices.open_push(0).filter(|call| call.follows_a_draw)?;
    (evidence.record.frames <= 1 && !evidence.ending.interrupted).then(|| {
        let text = format!(
            "{push} has no glPopMatrix, so its transforms go on to all that is drawn later."
        );
        Warning::new(Level::Setup, Harm::Missing, text)
    })
}

/// State that the end of a frame sets for something else, and that the next frame's start then has.
fn state_leaks(evidence: &Evidence<'_>) -> Option<Warning> {
    let first = evidence.draws.without(Kind::RASTER).first()?;
    let then = evidence.record.history(first).filter(|it| it.has_shown)?;
    let is_solid =
        evidence.draws.sum(|census| census.slanted) >= SOLID || first.kind.contains(Kind::SHADED);
    let is_spoilt = evidence.blank.is_some() || first.is_dark() && !then.was_dark;
    first.settings.iter().find_map(|now| {
        let call = now.set_by.as_ref().filter(|call| call.follows_a_draw)?;
        let was_on = then.settings.is_on(now.name);
        let has_changed =
            then.settings.get(now.name).map_or(!now.is_initial(), |it| it.value != now.value);
        let harm = match now.name {
            _ if !has_changed => return None,
            GL_DEPTH_TEST | GL_LIGHTING if was_on && is_solid => Harm::Other,
            GL_TEXTURE_2D if was_on && first.census.lock().mapped > 0 => Harm::Other,
            GL_VIEWPORT
            | GL_CULL_FACE
            | GL_SCISSOR_TEST
            | GL_STENCIL_TEST
            | GL_COLOR_WRITEMASK
            | GL_DEPTH_FUNC
            | GL_CURRENT_PROGRAM
            | GL_FRAMEBUFFER_BINDING
            | GL_MATRIX_MODE
            | GL_LIGHTING
            | GL_TEXTURE_2D
            | GL_BLEND
                if is_spoilt =>
            {
                evidence.blank.unwrap_or(Harm::Unseen)
            }
            _ => return None,
        };
        let text = format!(
            "{} is drawn with other state than in the first frame: {} is now {}, as {call} left it \
             in the frame before. Put it back, or set it at the start of each frame.",
            first.label(),
            Named(now.name),
            now.shown_value()
        );
        Some(Warning::new(Level::Setup, harm, text))
    })
}

fn projection_leaks(evidence: &Evidence<'_>) -> Option<Warning> {
    let first = evidence.draws.without(Kind::RASTER | Kind::SHADED).first()?;
    let then = evidence.record.history(first).filter(|it| it.has_shown)?;
    let call = first.origins[1].latest.as_ref().filter(|call| call.follows_a_draw)?;
    let [was_flat, is_flat] =
        [then.projection, first.inputs.transform.projection].map(|it| it.z_axis.w == 0.0);
    (was_flat != is_flat && !first.shows()).then(|| {
        let text = format!(
            "{} showed in the first frame, and now has the projection that {call} left in the frame \
             before. Set the projection in each frame, or save it with glPushMatrix.",
            first.label()
        );
        Warning::new(Level::Setup, Harm::Missing, text)
    })
}

/// A scene that each frame has moved a little further, until it left the view.
fn drifted_away(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = evidence.draws.without(Kind::SHADED | Kind::RASTER);
    let (first, drifts) = (draws.first()?, evidence.record.matrices.drifts);
    let then = evidence.record.history(first).filter(|it| it.has_shown)?;
    let [before, now] =
        [then.modelview, first.inputs.transform.modelview].map(|it| it.w_axis.truncate().length());
    // A camera that is placed twice over is never meant, though an object may be moved so.
    let is_placed_again =
        evidence.record.first_call("gluLookAt").is_some() && now > 1.5 * before.max(0.1);
    let is_drifting = drifts[0] && !evidence.has(Habits::RELOADS_MODELVIEW);
    (is_drifting && (evidence.blank.is_some() || is_placed_again)).then(|| {
        let call = first.origins[0].latest.as_ref().map(|call| format!(", such as {call},"));
        let text = format!(
            "the scene moves further off in each frame: its transforms{} are multiplied onto those \
             of the frame before. Begin each frame with glLoadIdentity.",
            call.unwrap_or_default()
        );
        Warning::new(Level::Setup, Harm::Missing, text)
    })
}
