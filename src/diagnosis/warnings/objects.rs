//! One wrong object among right ones.
//!
//! An object is all that one line of the program draws, when it is reached by one chain of calls. In
//! a small scene it may also be one turn of a loop. Most scenes have objects that are hidden or face
//! away. So one is told only if it has shown in no frame, and its fault is one that a correct scene
//! has no use for.

use std::collections::BTreeMap;

use super::remedies::{
    BLENDING, CULLING, LIGHTING, OMISSION, Remedy, SAME_DEPTH, TEXTURING, Trial,
};
use super::symptoms::{Scene, lost_geometry, too_few_vertices};
use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Draws, FEW_DRAWS};
use crate::diagnosis::summary::color;
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::Outcome;

/// Each trial draws the whole frame again.
const MOST_TRIALS: usize = 8;
/// A scene of more objects has some left over from its making, which nobody misses.
const LARGE_SCENE: usize = 100;
/// Fewer pixels may be only the edges that two faces share.
const NOTICEABLE: usize = 40;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    if evidence.blank.is_some() {
        return Vec::new();
    }
    let objects = objects(evidence);
    let lost: Vec<_> =
        objects.iter().filter(|it| !it.iter().any(|draw| evidence.has_shown(draw))).collect();
    let rules = [culled, same_depth, transparent, in_clear_color, without_area, out_of_view];
    let found = rules.iter().filter_map(|rule| rule(evidence, &lost));
    let mut found: Vec<_> =
        found.chain(darkened(evidence, &objects)).chain(twisted(evidence)).collect();
    if objects.len() > LARGE_SCENE {
        found.iter_mut().for_each(|warning| warning.level = Level::Remark);
    }
    found
}

/// In the order that they are first drawn. There are none without debug information.
fn objects<'a>(evidence: &Evidence<'a>) -> Vec<Draws<'a>> {
    let draws = evidence.draws.without(Kind::OFF_SCREEN | Kind::COLORLESS | Kind::HAS_OTHER_USE);
    if draws.iter().all(|draw| draw.shows() && !draw.is_dark()) {
        return Vec::new();
    }
    let (mut by_site, mut by_lines) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
    draws.iter().for_each(|draw| by_site.entry(draw.site).or_default().push(draw));
    for (site, draws) in by_site {
        by_lines.entry(site.lines()).or_default().extend(draws);
    }
    by_lines.remove(&[][..]);
    by_lines.values_mut().for_each(|draws| draws.sort_by_key(|draw| draw.number));
    let mut objects = Vec::new();
    for group in by_lines.into_values().map(Draws) {
        let is_loop = draws.0.len() <= FEW_DRAWS && group.without(Kind::DIRECT).is_empty();
        match is_loop && group.iter().any(Draw::shows) {
            true => objects.extend(group.iter().map(|draw| Draws(vec![draw]))),
            false => objects.push(group),
        }
    }
    objects.sort_by_key(|object| object.0[0].number);
    objects
}

/// The label of an object's first draw, with the line that called for it.
fn name(object: &Draws<'_>) -> String {
    object.0[0].label() + &object.0[0].site.caller()
}

/// The first of `objects` that a remedy helps, as `helps` judges. All are tried together first, since
/// most often none is helped.
fn first_helped<'a>(
    evidence: &Evidence<'_>,
    remedy: &'a Remedy,
    objects: Vec<&'a Draws<'a>>,
    helps: impl Fn(&Trial<'_>, &Draws<'_>) -> bool,
) -> Option<(Trial<'a>, &'a Draws<'a>)> {
    let all: Draws<'_> = objects.iter().flat_map(|object| object.iter()).collect();
    remedy.attempt(evidence, &all).filter(|trial| trial.pixels >= NOTICEABLE)?;
    objects.into_iter().take(MOST_TRIALS).find_map(|object| {
        let trial = remedy.attempt(evidence, object)?;
        (trial.pixels >= NOTICEABLE && helps(&trial, object)).then_some((trial, object))
    })
}

fn leaves_no_pixel((trial, object): (Trial<'_>, &Draws<'_>)) -> Warning {
    trial.warning(Harm::Missing, &format!("{} leaves no pixel: its primitives", name(object)))
}

fn is_flat(draws: &Draws<'_>) -> bool {
    let depths = draws.extent()[2];
    depths.low >= depths.high
}

fn culled(evidence: &Evidence<'_>, lost: &[&Draws<'_>]) -> Option<Warning> {
    let is_culled = |it: &&Draws<'_>| it.primitives(&[Outcome::Culled]) == it.submitted();
    // The back of a solid lies behind its front, and so adds nothing to the background.
    let helps = |trial: &Trial<'_>, object: &Draws<'_>| {
        is_flat(&evidence.draws)
            || trial.on_background >= NOTICEABLE && (is_flat(object) || !evidence.has_input())
    };
    first_helped(evidence, &CULLING, lost.iter().copied().filter(is_culled).collect(), helps)
        .map(leaves_no_pixel)
}

fn same_depth(evidence: &Evidence<'_>, lost: &[&Draws<'_>]) -> Option<Warning> {
    let hidden = lost.iter().copied().filter(|it| it.iter().any(SAME_DEPTH.concerns));
    first_helped(evidence, &SAME_DEPTH, hidden.collect(), |_, _| true).map(leaves_no_pixel)
}

/// An object with an alpha of 0 leaves what lies under it, and so may count as having shown.
fn transparent(evidence: &Evidence<'_>, _: &[&Draws<'_>]) -> Option<Warning> {
    let is_clear = |draw: &Draw| {
        let census = draw.census.lock();
        census.translucent == census.vertices && census.color.is_some_and(|it| it[3] == 0.0)
    };
    let draws = evidence
        .draws
        .with(Kind::BLENDED)
        .without(Kind::LIT | Kind::HAS_OTHER_USE)
        .such_that(is_clear);
    // One that fades in or out has had another alpha, or will have.
    let is_steady = |draw: &Draw| {
        evidence.record.history(draw).is_none_or(|it| it.color == draw.census.lock().color)
    };
    let object =
        Draws(vec![draws.first().filter(|it| is_steady(it) && draws.0.len() <= FEW_DRAWS)?]);
    OMISSION.attempt(evidence, &object).filter(|trial| trial.pixels == 0)?;
    first_helped(evidence, &BLENDING, vec![&object], |_, _| true).map(leaves_no_pixel)
}

fn in_clear_color(evidence: &Evidence<'_>, lost: &[&Draws<'_>]) -> Option<Warning> {
    let area = evidence.picture.as_ref()?.pixels.len() as u64;
    // A background, or a part of one, may well be painted in the clear colour.
    let is_a_shape =
        |it: &Draws<'_>| (NOTICEABLE as u64..area / 4).contains(&it.fragments(Fate::Unseen));
    let is_plain = |it: &Draws<'_>| {
        !it.has(Kind::BLENDED)
            && !it.has(Kind::TEXTURED)
            && !it.has(Kind::LIT)
            && !it.has(Kind::SHADED)
    };
    let is_filled = |it: &Draws<'_>| it.has(Kind::RASTER) || it.sum(|census| census.polygons) > 0;
    let candidates = lost.iter().filter(|it| is_a_shape(it) && is_plain(it) && is_filled(it));
    let changes_nothing =
        |it: &&&Draws<'_>| OMISSION.attempt(evidence, it).is_some_and(|it| it.pixels == 0);
    let object = candidates.take(MOST_TRIALS).find(changes_nothing)?;
    let text = format!(
        "{} cannot be seen: it is drawn in the clear colour, {}, on nothing else. Call glColor \
         before it{}.",
        name(object),
        color(evidence.record.clear_color),
        if object.has(Kind::RASTER) { " and its glRasterPos" } else { "" }
    );
    // A chart or a pattern may have one patch of that colour among many.
    let is_sure = object.has(Kind::RASTER) || evidence.draws.0.len() <= FEW_DRAWS;
    let level = if is_sure { Level::Symptom } else { Level::Remark };
    Some(Warning::new(level, Harm::Unseen, text).about(object))
}

fn without_area(evidence: &Evidence<'_>, lost: &[&Draws<'_>]) -> Option<Warning> {
    lost.iter().find_map(|object| {
        let polygons = object.sum(|census| census.polygons);
        let fault = match object.submitted() {
            // What follows the mouse starts with too few points, and of no size.
            _ if evidence.has_input() && object.0[0].what.starts_with("GL_LINE") => return None,
            // Coordinates that were to come from the standard input may all be 0.
            _ if evidence.ending.has_read_input => return None,
            0 => too_few_vertices(object)?,
            _ if polygons > 0 && object.primitives(&[Outcome::Collapsed]) == polygons => {
                lost_geometry(object)
            }
            _ if object.primitives(&[Outcome::NotFinite]) == object.submitted() => {
                lost_geometry(object)
            }
            _ => return None,
        };
        let text = format!("{} leaves no pixel: {fault}.", name(object));
        Some(Warning::new(Level::Symptom, Harm::Missing, text).about(object))
    })
}

/// Only a note, where the object or the camera might yet move.
fn out_of_view(evidence: &Evidence<'_>, lost: &[&Draws<'_>]) -> Option<Warning> {
    let is_outside =
        |it: &&&Draws<'_>| it.submitted() > 0 && it.primitives(&Scene::OUTSIDE) == it.submitted();
    let is_still = |draw: &Draw| {
        evidence.record.history(draw).is_none_or(|then| {
            let now = draw.inputs.transform.modelview;
            // One that only spins stays where it is.
            then.extent == draw.census.lock().extent
                || then.modelview != now && then.modelview.w_axis == now.w_axis
        })
    };
    let is_sure = |object: &Draws<'_>| {
        let first = object.0[0];
        let is_parallel =
            first.inputs.transform.projection.z_axis.w == 0.0 && !object.has(Kind::SHADED);
        let depths = object.primitives(&[Outcome::BeforeNearPlane, Outcome::BeyondFarPlane]);
        // A room has walls behind the camera, but most of a scene is not lost.
        let is_exception = lost.iter().filter(is_outside).count() == 1;
        is_parallel && depths == object.submitted() && is_flat(object)
            || !evidence.has_input() && is_still(first) && is_exception
    };
    let sure = lost.iter().filter(is_outside).find(|object| is_sure(object));
    let object = sure.or(lost.iter().find(is_outside))?;
    let text =
        format!("{} has left no pixel in any frame: {}.", name(object), lost_geometry(object));
    let level = if sure.is_some() { Level::Symptom } else { Level::Remark };
    Some(Warning::new(level, Harm::Missing, text).about(object))
}

/// Text or a flat overlay that is black, since the scene's lighting or texturing is still on.
fn darkened(evidence: &Evidence<'_>, objects: &[Draws<'_>]) -> Option<Warning> {
    let is_overlay = |object: &&Draws<'_>| {
        let is_bright = |draw: &Draw| {
            draw.census.lock().color.is_none_or(|it| it[..3].iter().any(|&it| it > 0.5))
        };
        let drawn = object.such_that(|draw| draw.passed() > 0);
        !drawn.is_empty()
            && drawn.iter().all(|draw| draw.is_dark() && is_bright(draw))
            && is_flat(object)
            && object.sum(|it| it.mapped) == 0
    };
    [&TEXTURING, &LIGHTING].into_iter().find_map(|remedy| {
        let overlays =
            objects.iter().filter(is_overlay).filter(|it| it.iter().any(remedy.concerns));
        let (trial, object) = first_helped(evidence, remedy, overlays.collect(), |_, _| true)?;
        let lead = format!("{} is black: its primitives", name(object));
        Some(Warning { level: Level::Symptom, ..trial.warning(Harm::Unseen, &lead) })
    })
}

fn twisted(evidence: &Evidence<'_>) -> Option<Warning> {
    let is_twisted = |draw: &Draw| {
        let census = draw.census.lock();
        census.twisted > 0 && census.twisted == census.polygons && draw.what == "GL_QUADS"
    };
    let draws = evidence
        .draws
        .such_that(|draw| is_twisted(draw) && draw.passed() >= 25 * NOTICEABLE as u64);
    let text = format!(
        "the sides of each quad of {} cross, so a part of it is left out. Give its corners in order \
         round its edge.",
        draws.first()?.label()
    );
    Some(Warning::new(Level::Symptom, Harm::Other, text).about(&draws))
}
