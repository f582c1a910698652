//! The fixed pipeline's matrices: a projection that is missing, doubled or broken, and a camera that
//! was never placed.

use glam::{Mat4, Vec3, Vec4};

use super::symptoms::Scene;
use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Draws, PastCall};
use crate::gl::constants::*;
use crate::pipeline::geometry::Outcome;

pub(super) const NAMES: [&str; 3] = ["modelview", "projection", "texture"];

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let draws = evidence.draws.without(Kind::SHADED | Kind::RASTER | Kind::CORE);
    let rules = [
        near_plane_of_zero,
        broken,
        stacked_projections,
        no_projection,
        camera_inside,
        projection_in_modelview,
    ];
    rules.iter().find_map(|rule| rule(evidence, &draws)).into_iter().collect()
}

fn both(draw: &Draw) -> [Mat4; 2] {
    [draw.inputs.transform.modelview, draw.inputs.transform.projection]
}

fn is_perspective(matrix: Mat4) -> bool {
    matrix.row(3).truncate() != Vec3::ZERO
}

/// A sentence that names the call, or nothing.
fn credit(call: Option<&PastCall>) -> String {
    call.map(|call| format!(" It was last changed by {call}.")).unwrap_or_default()
}

fn near_plane_of_zero(_: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    let is_it = |it: Mat4| is_perspective(it) && it.row(2).abs() == it.row(3).abs();
    let draws = draws.with(Kind::DEPTH_TESTED).such_that(|draw| is_it(both(draw)[1]));
    let text = format!(
        "the projection has a near plane of 0, so every point gets the same depth and the depth \
         test cannot tell them apart. Give gluPerspective a near plane above 0, such as 0.1.{}",
        credit(draws.first()?.origins[1].projection.as_deref())
    );
    Some(Warning::new(Level::Setup, Harm::Missing, text).about(&draws))
}

fn broken(evidence: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    const NOT_FINITE: &str = "not finite: it holds NaN or infinity, so what is drawn with it is \
        lost. Look for a division by zero, such as an aspect ratio from a height of 0, or a \
        variable that was never set";
    const DEGENERATE: &str = "degenerate: its determinant is 0, so it flattens everything. Look \
        for a glScale by 0, or a gluLookAt whose eye is at its centre or whose up vector lies along \
        the line of sight";
    // Shadows and flat drawings are made with a degenerate matrix, and leave fragments.
    let is_flattened = |draw: &Draw, matrix: Mat4| {
        let has_no_area = evidence.blank.is_some()
            || draw.census.lock().outcomes[Outcome::Collapsed as usize] > 0
                && !evidence.has_shown(draw);
        matrix.as_dmat4().determinant() == 0.0 && draw.passed() == 0 && has_no_area
    };
    let faults = [(0, NOT_FINITE), (1, NOT_FINITE), (0, DEGENERATE), (1, DEGENERATE)];
    faults.into_iter().find_map(|(which, fault)| {
        let draws = draws.such_that(|draw| match fault {
            NOT_FINITE => !both(draw)[which].is_finite(),
            _ => is_flattened(draw, both(draw)[which]),
        });
        let (first, name) = (draws.first()?, NAMES[which]);
        let credit = credit(first.origins[which].latest.as_deref());
        let text = format!("in {}, the {name} matrix is {fault}.{credit}", first.label());
        Some(Warning::new(Level::Setup, Harm::Missing, text).about(&draws))
    })
}

fn stacked_projections(evidence: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    let first = draws.first()?;
    let is_live = |which: &usize| first.origins[*which].earlier_projection.is_some();
    let which = (0..2).find(is_live)?;
    let origin = &first.origins[which];
    let (later, earlier) = (origin.projection.as_ref()?, origin.earlier_projection.as_ref()?);
    // A scene may have been fitted to the product of two projections that are made once.
    let grows = evidence.record.matrices.drifts[which] && later.site == earlier.site;
    (evidence.blank.is_some() || grows).then(|| {
        let what = match later.site == earlier.site {
            true => "its own from the time before".into(),
            false => format!("that of {earlier}"),
        };
        let text = format!(
            "{later} multiplies its projection onto {what}. Call glMatrixMode(GL_PROJECTION) and \
             glLoadIdentity() before it."
        );
        Warning::new(Level::Setup, evidence.blank.unwrap_or(Harm::Missing), text)
    })
}

fn no_projection(evidence: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    /// How many times as wide as the view a scene must be, to have been meant for another.
    const FAR_OUT: f32 = 2.5;
    let (first, history) = (draws.first()?, &evidence.record.matrices);
    let never_made = history.projection.is_none()
        && evidence
            .record
            .first_call("glLoadMatrix glMultMatrix glLoadTranspose glMultTranspose glCallList")
            .is_none();
    let has_none = |draw: &Draw| {
        let [modelview, projection] = both(draw);
        draw.origins.iter().all(|it| it.projection.is_none())
            && !is_perspective(modelview)
            && !is_perspective(projection)
            && (projection == Mat4::IDENTITY || draw.origins[1].wiped_by.is_some() || never_made)
    };
    let extent @ [x, y, _] = draws.extent();
    // One large triangle from the view's corner is a usual way to fill it.
    let is_out = extent.iter().any(|it| it.low < -FAR_OUT || it.high > FAR_OUT)
        && [x.low, y.low] != [-1.0; 2];
    let is_lost = evidence.blank == Some(Harm::Missing) && draws.primitives(&Scene::OUTSIDE) > 0;
    let wiper = |mode| first.origins[usize::from(mode == GL_PROJECTION)].wiped_by.as_ref();
    let wiped =
        history.projection.as_ref().and_then(|(call, mode)| Some((call, *mode, wiper(*mode)?)));
    if !draws.iter().all(has_none)
        || !(is_lost || is_out || wiped.is_some() && evidence.blank.is_some())
    {
        return None;
    }
    let advice = match wiped {
        Some((call, GL_PROJECTION, load)) => format!(
            "{call} made one, and {load} threw it away, since the matrix mode was still \
             GL_PROJECTION. Call glMatrixMode(GL_MODELVIEW) after setting the projection"
        ),
        Some((call, _, load)) => format!(
            "{call} went into the modelview matrix, and {load} threw it away. Call \
             glMatrixMode(GL_PROJECTION) before the first, and glMatrixMode(GL_MODELVIEW) after it"
        ),
        None => "In glMatrixMode(GL_PROJECTION), call gluOrtho2D, glOrtho or gluPerspective".into(),
    };
    let text = format!(
        "there is no projection, so only x, y and z from -1 to 1 show, and the geometry has {}. \
         {advice}.",
        Scene::of(draws).reach()
    );
    // A scene that each frame has pushed further out is not one that lacks a projection.
    (!draws.iter().any(|it| evidence.has_shown(it))
        || evidence.blank != Some(Harm::Missing)
        || wiped.is_some())
    .then(|| Warning::new(Level::Setup, evidence.blank.unwrap_or(Harm::Missing), text).about(draws))
}

/// A scene around the origin, seen from the origin.
fn camera_inside(evidence: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    let draws = draws.such_that(|draw| is_perspective(both(draw)[1]));
    let is_unmoved = |draw: &Draw| {
        let [modelview, projection] = both(draw);
        (projection * modelview * Vec4::W).w == 0.0
    };
    let behind = draws.primitives(&[Outcome::BehindCamera, Outcome::BeforeNearPlane]);
    let is_around = draws.extent().iter().all(|it| it.low <= 0.0 && it.high >= 0.0);
    // A panorama is looked at from inside, and is textured.
    let is_wrong = evidence.blank.is_some() || !draws.has(Kind::TEXTURED);
    let is_placed = evidence.record.first_call("gluLookAt").is_some() && evidence.blank.is_none();
    ((is_unmoved(draws.first()?) || evidence.blank.is_some() && draws.iter().any(is_unmoved))
        && is_around
        && is_wrong
        && !is_placed
        && 3 * behind >= draws.submitted().max(1))
    .then(|| {
        let text = format!(
            "the camera is in the middle of the scene, where it starts: {behind} of {} \
                 primitives are behind it or too near, and the geometry has {}. Move the scene in \
                 front with glTranslatef(0, 0, -distance), or aim with gluLookAt, after \
                 glLoadIdentity.",
            draws.submitted(),
            Scene::of(&draws).reach()
        );
        Warning::new(Level::Setup, evidence.blank.unwrap_or(Harm::Missing), text).about(&draws)
    })
}

/// It makes no difference to a flat drawing, but lighting and fog work in eye coordinates.
fn projection_in_modelview(evidence: &Evidence<'_>, draws: &Draws<'_>) -> Option<Warning> {
    let draws = draws.with(Kind::LIT).such_that(|draw| is_perspective(both(draw)[0]));
    let text = format!(
        "{} went into the modelview matrix, where it bends the normals and the lights. Call \
         glMatrixMode(GL_PROJECTION) before it, and glMatrixMode(GL_MODELVIEW) after it.",
        draws.first()?.origins[0].projection.as_ref()?
    );
    Some(Warning::new(Level::Call, evidence.blank.unwrap_or(Harm::Unseen), text).about(&draws))
}
