//! The fixed pipeline's textures.

use std::collections::BTreeSet;

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind};
use crate::gl::constants::*;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let rules = [never_enabled, never_bound, no_coordinates, coordinates_in_texels, times_black];
    let others = rules.iter().filter_map(|rule| rule(evidence));
    incomplete(evidence).into_iter().chain(others).collect()
}

fn incomplete(evidence: &Evidence<'_>) -> Vec<Warning> {
    let faults = |draw: &Draw| -> Vec<_> {
        // Binding the empty default texture is a usual way to turn texturing off.
        let used = draw
            .inputs
            .textures
            .iter()
            .filter(|it| it.sampler.is_empty() && (it.name != 0 || it.has_images));
        used.filter_map(|it| Some((it.name, it.fault?))).collect()
    };
    let all: BTreeSet<_> = evidence.draws.iter().flat_map(faults).collect();
    let warning = |fault @ (name, why)| {
        let text = format!(
            "texture {name} is incomplete, so it is drawn as if texturing were off: {why}."
        );
        let draws = evidence.draws.such_that(|draw| faults(draw).contains(&fault));
        Warning::new(Level::Setup, Harm::Unseen, text).about(&draws)
    };
    all.into_iter().take(3).map(warning).collect()
}

fn never_enabled(evidence: &Evidence<'_>) -> Option<Warning> {
    const TARGETS: [u32; 5] =
        [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE];
    let draws = evidence.draws.with(Kind::TEXTURE_UNUSED);
    let count = draws.sum(|census| census.mapped);
    (count > 0 && !TARGETS.iter().any(|it| evidence.record.switched.contains(it))).then(|| {
        let text = format!(
            "a texture is bound, and {count} polygons have texture coordinates, but texturing is \
             not enabled. Call glEnable(GL_TEXTURE_2D)."
        );
        Warning::new(evidence.level_of_switch(GL_TEXTURE_2D), Harm::Unseen, text).about(&draws)
    })
}

fn never_bound(evidence: &Evidence<'_>) -> Option<Warning> {
    let is_empty = |draw: &Draw| {
        let mut textures = draw.inputs.textures.iter();
        textures.any(|it| it.sampler.is_empty() && it.name == 0 && !it.has_images)
    };
    let draws = evidence.draws.such_that(|it| is_empty(it) && it.census.lock().mapped > 0);
    let made = evidence.record.first_call("glGenTextures glTexImage")?;
    (!draws.is_empty() && !evidence.draws.has(Kind::TEXTURED)).then(|| {
        let text = format!(
            "texturing is on, but the texture that is bound is number 0, which has no image. Bind \
             that of {made} with glBindTexture, and give it an image with glTexImage2D."
        );
        Warning::new(Level::Setup, Harm::Unseen, text).about(&draws)
    })
}

fn no_coordinates(evidence: &Evidence<'_>) -> Option<Warning> {
    let draws = evidence.draws.with(Kind::TEXTURED).without(Kind::SHADED);
    let count = draws.sum(|census| census.polygons);
    let has_none = draws.sum(|census| census.with_texcoords) == 0 && !draws.has(Kind::GENERATED);
    (count > 0 && has_none).then(|| {
        let text = format!(
            "{count} textured polygons have no texture coordinates, so each shows a single texel. \
             Call glTexCoord before each glVertex, or generate coordinates with glTexGen."
        );
        Warning::new(Level::Setup, Harm::Unseen, text).about(&draws)
    })
}

fn coordinates_in_texels(evidence: &Evidence<'_>) -> Option<Warning> {
    /// A smaller texture may well be repeated once for each of its texels.
    const LEAST_SIDE: usize = 32;
    let size_if_reached = |draw: &Draw| {
        let texture = draw.inputs.textures.first()?.texture.as_ref()?;
        let ([width, height, _], reach) =
            (texture.images[0].size(), draw.census.lock().texcoord_reach);
        let is_reached =
            [width, height].iter().zip(reach).all(|(&side, it)| (side as f32 - it).abs() <= 1.0);
        (is_reached && width >= LEAST_SIDE && texture.target as u32 == GL_TEXTURE_2D)
            .then_some([width, height])
    };
    let draws = evidence.draws.with(Kind::TEXTURED).such_that(|it| size_if_reached(it).is_some());
    let is_scaled = evidence.record.first_calls.contains_key(&("glMatrixMode", Some(GL_TEXTURE)));
    let first = draws.first().filter(|_| !is_scaled)?;
    let [width, height] = size_if_reached(first)?;
    let text = format!(
        "the texture coordinates of {} reach {width} and {height}, the size of the texture, which \
         is then repeated so often. They go from 0 to 1 across it.",
        first.label()
    );
    Some(Warning::new(Level::Setup, Harm::Other, text).about(&draws))
}

fn times_black(evidence: &Evidence<'_>) -> Option<Warning> {
    let modulated = evidence.draws.with(Kind::MODULATED);
    // Blended black is how shadows and lettering are drawn.
    let black = modulated.without(Kind::LIT | Kind::BLENDED | Kind::COLORLESS).such_that(|draw| {
        let census = draw.census.lock();
        census.black == census.vertices && census.mapped > 0
    });
    let text = format!(
        "the texture of {} is drawn black, since GL_MODULATE multiplies it by the current colour, \
         which is black. Call glColor3f(1, 1, 1) before textured polygons.",
        black.first()?.label()
    );
    Some(Warning::new(Level::Setup, Harm::Unseen, text).about(&black))
}
