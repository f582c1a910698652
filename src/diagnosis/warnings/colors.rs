//! Colours in the wrong range or the wrong mode, and alpha that nothing blends.

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, is_in_bytes, number};
use crate::gl::constants::*;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let rules = [color_index, too_bright, too_faint, blending];
    rules.iter().filter_map(|rule| rule(evidence)).collect()
}

/// The red, green and blue of a draw's first vertex.
fn color(draw: &Draw) -> Option<[f64; 3]> {
    draw.census.lock().color.map(|[red, green, blue, _]| [red, green, blue].map(f64::from))
}

fn color_index(evidence: &Evidence<'_>) -> Option<Warning> {
    evidence.draws.has(Kind::COLOR_IGNORED).then(|| {
        let text = "the window is in colour-index mode, where glColor does nothing. The display \
                    mode has GLUT_INDEX, which is 1: join modes with |, and not with ||.";
        Warning::new(Level::Call, Harm::Unseen, text)
    })
}

fn too_bright(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = evidence.draws.such_that(|draw| color(draw).is_some_and(is_in_bytes));
    let first = draws.first()?;
    let text = format!(
        "{} has the colour ({}), and every component above 1 is taken as 1. glColor3f takes 0 to \
         1: divide by 255.0, or call glColor3ub.",
        first.label(),
        color(first)?.map(number).join(", ")
    );
    Some(Warning::new(Level::Setup, Harm::Unseen, text).about(&draws))
}

fn too_faint(evidence: &Evidence<'_>) -> Option<Warning> {
    /// What `glColor3i` makes of 0, which is not quite black (table 2.9).
    const ZERO_INT: f64 = 0.6 / i32::MAX as f64;
    /// What `glColor3i` makes of 255.
    const SMALL_INT: f64 = 256.0 / i32::MAX as f64;
    /// What `glColor3ub` makes of 1. Among brighter colours it is only a way to write black.
    const ONE_BYTE: f64 = 1.001 / 255.0;
    let brightness =
        |draw: &Draw| color(draw).map_or(0.0, |[red, green, blue]| red.max(green).max(blue));
    let draws = evidence
        .draws
        .without(Kind::LIT | Kind::COLORLESS)
        .such_that(|it| brightness(it) > ZERO_INT);
    // Picking by colour draws in such colours, and reads them back.
    let is_picking =
        evidence.record.first_call("glReadPixels").is_some() && evidence.blank.is_none();
    let limit =
        if draws.iter().all(|it| brightness(it) <= ONE_BYTE) { ONE_BYTE } else { SMALL_INT };
    let faint = draws.such_that(|draw| brightness(draw) <= limit);
    let text = format!(
        "{} is nearly black, since its colour was given as small integers. glColor3i takes up to \
         2147483647 and glColor3ub up to 255; glColor3f takes 0 to 1.",
        faint.first().filter(|_| !is_picking)?.label()
    );
    Some(Warning::new(Level::Setup, Harm::Unseen, text).about(&faint))
}

fn blending(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = &evidence.draws;
    let is_translucent = |draw: &Draw| {
        let has_alpha = draw.inputs.material.is_some_and(|it| it.diffuse[3] < 1.0);
        has_alpha || draw.census.lock().translucent > 0
    };
    let (draws, fault) = if !evidence.record.switched.contains(&GL_BLEND) {
        let fault = "glBlendFunc is set, but blending is off. Call glEnable(GL_BLEND)";
        // What a shader or a texture gives as alpha is not counted.
        let may_be =
            |it: &Draw| is_translucent(it) || it.kind.intersects(Kind::SHADED | Kind::TEXTURED);
        (draws.with(Kind::HAS_BLEND_FUNCTION).such_that(may_be), fault)
    } else if !draws.has(Kind::HAS_BLEND_FUNCTION) {
        let fault = "blending is on, but its function is the initial one. Call \
                     glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)";
        (draws.with(Kind::BLENDED).such_that(is_translucent), fault)
    } else {
        return None;
    };
    let text = format!("{} is opaque whatever its alpha: {fault}.", draws.first()?.label());
    let level = match draws.iter().any(is_translucent) {
        _ if draws.has(Kind::BLENDED) => Level::Setup,
        true => evidence.level_of_switch(GL_BLEND),
        false => Level::Remark,
    };
    Some(Warning::new(level, Harm::Other, text).about(&draws))
}
