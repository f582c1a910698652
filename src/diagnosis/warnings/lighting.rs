//! Lighting that lacks a light, normals or a material.

use super::buffers::SOLID;
use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Draws};
use crate::gl::constants::*;
use crate::pipeline::geometry::Span;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let lit = evidence.draws.with(Kind::LIT).without(Kind::RASTER);
    let warn = |harm, text: String| Warning::new(Level::Setup, harm, text).about(&lit);
    if lit.sum(|census| census.vertices) == 0 {
        return never_enabled(evidence).into_iter().collect();
    }
    let level =
        if lit.has(Kind::HAS_LIGHT) { Level::Setup } else { evidence.level_of_switch(GL_LIGHT0) };
    let light = (no_light(&lit).map(|text| Warning { level, ..warn(Harm::Unseen, text) }))
        .or_else(|| no_normals(&lit).map(|text| warn(Harm::Other, text)))
        .or_else(|| scaled_normals(&lit).map(|text| warn(Harm::Unseen, text)));
    let color = color_ignored(evidence, &lit).map(|text| warn(Harm::Other, text));
    let highlight = no_shininess(&lit).map(|text| warn(Harm::Other, text));
    light.into_iter().chain(color).chain(highlight).collect()
}

fn never_enabled(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = evidence.draws.with(Kind::HAS_LIGHT);
    let is_solid = draws.sum(|census| census.slanted) >= SOLID;
    (is_solid && !evidence.record.switched.contains(&GL_LIGHTING)).then(|| {
        let text = "a light is set up but lighting is off, so solids look flat. Call \
                    glEnable(GL_LIGHTING).";
        Warning::new(evidence.level_of_switch(GL_LIGHTING), Harm::Other, text).about(&draws)
    })
}

fn no_light(lit: &Draws<'_>) -> Option<String> {
    let (vertices, glows) = (lit.sum(|census| census.vertices), lit.sum(|it| it.glowing) > 0);
    let is_black = |color: [f32; 4]| color[..3] == [0.0; 3];
    let has_black_lights = |draw: &Draw| {
        let lights = &draw.inputs.lights;
        !lights.is_empty()
            && lights
                .iter()
                .all(|it| [it.ambient, it.diffuse, it.specular].into_iter().all(is_black))
    };
    if glows {
        None
    } else if !lit.has(Kind::HAS_LIGHT) {
        let by = lit.first()?.settings.set_by(GL_LIGHTING).map(|call| call.site.at());
        Some(format!(
            "lighting is enabled{} for {vertices} vertices, but no light is on, so they are nearly \
             black. Call glEnable(GL_LIGHT0).",
            by.unwrap_or_default()
        ))
    } else {
        lit.iter().all(has_black_lights).then(|| {
            "every light that is on is black, as all but GL_LIGHT0 are at first. Give it a colour \
             with glLightfv and GL_DIFFUSE."
                .into()
        })
    }
}

fn no_normals(lit: &Draws<'_>) -> Option<String> {
    let has_lights = lit.iter().any(|draw| !draw.inputs.lights.is_empty());
    (has_lights && lit.sum(|census| census.slanted) > 0 && lit.sum(|it| it.with_normals) == 0).then(|| {
        format!(
            "{} lit vertices have no normals: all have the initial (0, 0, 1), so every face is lit \
             alike. Call glNormal for each face or vertex.",
            lit.sum(|census| census.vertices)
        )
    })
}

fn scaled_normals(lit: &Draws<'_>) -> Option<String> {
    let (scaled, vertices) = (lit.sum(|census| census.scaled), lit.sum(|census| census.vertices));
    let Span { low, high } = lit.span(|census| census.scaled_lengths);
    (2 * scaled > vertices && lit.has(Kind::HAS_LIGHT)).then(|| {
        format!(
            "{scaled} of {vertices} lit vertices have scaled normals, from {low:.2} to {high:.2} \
             long where lighting needs 1, so they are too dark or too bright. glScale scales \
             normals too: call glEnable(GL_NORMALIZE)."
        )
    })
}

fn no_shininess(lit: &Draws<'_>) -> Option<String> {
    let is_bright = |color: [f32; 4]| color[..3].iter().all(|&it| it >= 0.8);
    let is_glossy = |draw: &Draw| {
        let has_light = draw.inputs.lights.iter().any(|light| is_bright(light.specular));
        has_light && draw.shows() && draw.inputs.material.is_some_and(|it| is_bright(it.specular))
    };
    let has_none = lit.iter().all(|draw| draw.inputs.material.is_none_or(|it| it.shininess == 0.0));
    lit.iter().find(|draw| has_none && is_glossy(draw)).map(|draw| {
        format!(
            "{} has a specular material with a shininess of 0, so its highlight whitens all that the \
             light reaches. Call glMaterialf with GL_SHININESS, from 1 to 128.",
            draw.label()
        )
    })
}

fn color_ignored(evidence: &Evidence<'_>, lit: &Draws<'_>) -> Option<String> {
    let colored = lit.sum(|census| census.colored);
    // A colour that is left over from what is drawn unlit is no mistake.
    let is_left_over = evidence.draws.without(Kind::LIT).sum(|census| census.colored) > 0;
    let is_grey = !lit.has(Kind::COLOR_MATERIAL)
        && !lit.has(Kind::TEXTURED)
        && lit.sum(|census| census.with_materials) == 0;
    (is_grey && 2 * colored > lit.sum(|census| census.vertices) && !is_left_over).then(|| {
        format!(
            "glColor has no effect on {colored} lit vertices, which take the initial grey material. \
             Call glEnable(GL_COLOR_MATERIAL), or set colours with glMaterial."
        )
    })
}
