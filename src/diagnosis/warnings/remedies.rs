//! State that may stand in the way of a picture. Each remedy is tried on the recorded frame, and is
//! told only if the picture is the better for it.

use std::collections::HashSet;

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{Draw, DrawKind as Kind, Draws};
use crate::diagnosis::replay;
use crate::gl::CompareFunc;
use crate::gl::constants::*;
use crate::pipeline::fragment::{Fate, Output};
use crate::pipeline::geometry::{DrawState, Outcome, Revision};
use crate::pixels::Format;

pub(super) struct Remedy {
    /// Whether it could make a difference to a draw.
    pub concerns: fn(&Draw) -> bool,
    /// It gets the state that the draw had.
    change: fn(&DrawState, &mut Revision),
    /// What became of the primitives.
    fault: &'static str,
    /// The change, after "with".
    cure: &'static str,
    /// The state whose calls are cited.
    settings: &'static [u32],
    advice: &'static str,
}

fn lost(draw: &Draw, outcome: Outcome) -> bool {
    draw.census.lock().outcomes[outcome as usize] > 0
}

pub(super) const CULLING: Remedy = Remedy {
    concerns: |draw| lost(draw, Outcome::Culled),
    change: |_, it| it.geometry.polygon.cull = None,
    fault: "were culled",
    cure: "GL_CULL_FACE off",
    settings: &[GL_CULL_FACE, GL_CULL_FACE_MODE, GL_FRONT_FACE],
    advice: "Give the vertices counter-clockwise as seen from the front, or change glFrontFace or \
             glCullFace",
};

pub(super) const SAME_DEPTH: Remedy = Remedy {
    concerns: |draw| {
        let depths = draw.census.lock().extent[2];
        let is_flat = depths.low == depths.high || draw.kind.contains(Kind::RASTER);
        let is_less = draw.settings.get(GL_DEPTH_FUNC).is_none_or(|it| it.is_initial());
        draw.fates.get(Fate::Depth) > 0 && is_flat && is_less
    },
    change: |_, it| {
        it.fragment.depth.iter_mut().for_each(|it| it.function = CompareFunc::LessEqual)
    },
    fault: "lie at the same depth as what was drawn before them, and fail the depth test",
    cure: "glDepthFunc(GL_LEQUAL)",
    settings: &[GL_DEPTH_TEST],
    advice: "Call that, or disable GL_DEPTH_TEST for a flat drawing",
};

pub(super) const BLENDING: Remedy = Remedy {
    concerns: |draw| draw.kind.contains(Kind::BLENDED) && draw.passed() > 0,
    change: |_, it| it.fragment.outputs.iter_mut().for_each(|output| output.blend = None),
    fault: "are blended away",
    cure: "GL_BLEND off",
    settings: &[GL_BLEND, GL_BLEND_SRC, GL_BLEND_EQUATION],
    advice: "Check the factors of glBlendFunc, and the alpha: 0 is invisible and 1 is opaque",
};

pub(super) const LIGHTING: Remedy = Remedy {
    concerns: |draw| draw.kind.contains(Kind::LIT) && draw.passed() > 0,
    change: |_, it| (it.lighting, it.fragment.lighting) = (None, None),
    fault: "get no light",
    cure: "GL_LIGHTING off",
    settings: &[GL_LIGHTING],
    advice: "Disable it for what is not to be lit. For the rest, check that the normals point \
             outwards, that the light's GL_POSITION is on their side, and the colours of the light \
             and the material",
};

pub(super) const TEXTURING: Remedy = Remedy {
    concerns: |draw| draw.kind.contains(Kind::TEXTURED) && draw.passed() > 0,
    change: |_, it| it.fragment.textures.iter_mut().for_each(|unit| unit.env = None),
    fault: "lose their colour to the texture",
    cure: "texturing off",
    settings: &[GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D],
    advice: "Call glDisable(GL_TEXTURE_2D) before what has no texture, or check the data that \
             glTexImage2D was given",
};

/// Leaves a draw out of the picture, to see what it adds.
pub(super) const OMISSION: Remedy = Remedy {
    concerns: |_| true,
    change: |_, it| it.geometry.bounds = Default::default(),
    fault: "cover the whole window, and hide all that was drawn before",
    cure: "that left out",
    settings: &[],
    advice: "Draw a background first, or put it behind the rest and enable GL_DEPTH_TEST",
};

/// In the order of the pipeline.
const REMEDIES: [Remedy; 15] = [
    Remedy {
        concerns: |draw| lost(draw, Outcome::CutByClipPlane),
        change: |_, it| (it.geometry.clip_planes, it.geometry.clip_distances) = Default::default(),
        fault: "are cut away by a clip plane",
        cure: "the clip planes off",
        settings: &[GL_CLIP_PLANE0, GL_CLIP_PLANE1, GL_CLIP_PLANE2],
        advice: "The side that glClipPlane keeps is where its equation is positive",
    },
    CULLING,
    Remedy {
        concerns: |draw| draw.passed() == 0 && draw.settings.set_by(GL_VIEWPORT).is_some(),
        change: |had, it| it.geometry.viewport = had.geometry.bounds,
        fault: "fall outside the window, or into a viewport of no size",
        cure: "a viewport of the whole window",
        settings: &[GL_VIEWPORT],
        advice: "glViewport takes the lower left corner, the width and the height, in pixels",
    },
    Remedy {
        concerns: |draw| draw.settings.is_on(GL_POLYGON_STIPPLE),
        change: |_, it| it.fragment.polygon_stipple = None,
        fault: "are stippled away",
        cure: "GL_POLYGON_STIPPLE off",
        settings: &[GL_POLYGON_STIPPLE],
        advice: "Only the bits of glPolygonStipple that are 1 are drawn",
    },
    Remedy {
        concerns: |draw| draw.settings.is_on(GL_FOG) && draw.passed() > 0,
        change: |_, it| it.fragment.fog = None,
        fault: "are lost in the fog",
        cure: "GL_FOG off",
        settings: &[GL_FOG, GL_FOG_DENSITY, GL_FOG_END],
        advice: "GL_FOG_DENSITY and GL_FOG_END start at 1: fit them to the distances of the scene",
    },
    TEXTURING,
    LIGHTING,
    Remedy {
        concerns: |draw| draw.fates.get(Fate::Scissor) > 0,
        change: |had, it| it.geometry.bounds = had.geometry.bounds,
        fault: "fail the scissor test",
        cure: "GL_SCISSOR_TEST off",
        settings: &[GL_SCISSOR_TEST, GL_SCISSOR_BOX],
        advice: "Make the box of glScissor cover what you draw",
    },
    Remedy {
        concerns: |draw| draw.fates.get(Fate::Alpha) > 0,
        change: |_, it| it.fragment.alpha_test = None,
        fault: "fail the alpha test",
        cure: "GL_ALPHA_TEST off",
        settings: &[GL_ALPHA_TEST, GL_ALPHA_TEST_FUNC],
        advice: "Check glAlphaFunc, whose reference is from 0 to 1, against the alpha that you draw",
    },
    Remedy {
        concerns: |draw| draw.fates.get(Fate::Stencil) > 0,
        change: |_, it| it.fragment.stencil = None,
        fault: "fail the stencil test",
        cure: "GL_STENCIL_TEST off",
        settings: &[GL_STENCIL_TEST, GL_STENCIL_FUNC],
        advice: "Check glStencilFunc against what is in the stencil buffer",
    },
    SAME_DEPTH,
    Remedy {
        concerns: |draw| draw.fates.get(Fate::Depth) > 0,
        change: |_, it| it.fragment.depth = None,
        fault: "fail the depth test",
        cure: "GL_DEPTH_TEST off",
        settings: &[GL_DEPTH_FUNC, GL_DEPTH_CLEAR_VALUE, GL_DEPTH_RANGE, GL_DEPTH_TEST],
        advice: "The usual test is glDepthFunc(GL_LESS), on a buffer cleared to glClearDepth(1)",
    },
    BLENDING,
    Remedy {
        concerns: |draw| draw.settings.is_on(GL_COLOR_LOGIC_OP),
        change: |_, it| it.fragment.outputs.iter_mut().for_each(|output| output.logic_op = None),
        fault: "are undone by the logical operation",
        cure: "GL_COLOR_LOGIC_OP off",
        settings: &[GL_COLOR_LOGIC_OP, GL_LOGIC_OP_MODE],
        advice: "Check glLogicOp",
    },
    Remedy {
        concerns: |draw| draw.settings.get(GL_COLOR_WRITEMASK).is_some_and(|it| !it.is_initial()),
        change: |_, it| {
            it.fragment.outputs =
                vec![Output { format: Format::RGBA8, clamps: true, ..Output::default() }]
        },
        fault: "may not write their colours",
        cure: "glColorMask all true",
        settings: &[GL_COLOR_WRITEMASK],
        advice: "Turn the colours back on after the pass that needs them off",
    },
];

/// A remedy that has been tried.
pub(super) struct Trial<'a> {
    remedy: &'a Remedy,
    /// Those that it was applied to.
    draws: Draws<'a>,
    /// How many pixels it changed.
    pub pixels: usize,
    /// How many of those had the clear colour.
    pub on_background: usize,
}

impl Remedy {
    /// Draws the frame with it applied to those of `draws` that it concerns. `None` if there are
    /// none, or if the frame cannot be drawn again.
    pub(super) fn attempt<'a>(
        &'a self,
        evidence: &Evidence<'_>,
        draws: &Draws<'a>,
    ) -> Option<Trial<'a>> {
        let draws = draws.without(Kind::OFF_SCREEN).such_that(self.concerns);
        let before = evidence.picture.as_ref().filter(|_| !draws.is_empty())?;
        let chosen: HashSet<_> = draws.iter().map(|draw| draw.number).collect();
        let after = replay::redraw(evidence.record, |draw, had, revision| {
            if chosen.contains(&draw.number) {
                (self.change)(had, revision);
            }
        })?;
        let is_background = |pixel: u32| (pixel ^ evidence.record.clear_color) << 8 == 0;
        let [pixels, on_background] =
            [before.changes(&after, |_| true), before.changes(&after, is_background)];
        Some(Trial { remedy: self, draws, pixels, on_background })
    }
}

impl Trial<'_> {
    /// `lead` says what is wrong, and names what the remedy's fault is said of.
    pub(super) fn warning(&self, harm: Harm, lead: &str) -> Warning {
        let Remedy { fault, cure, settings, advice, .. } = self.remedy;
        let mut calls: Vec<String> = Vec::new();
        for name in *settings {
            let call = self.draws.first().and_then(|draw| draw.settings.set_by(*name));
            calls.extend(call.map(ToString::to_string).filter(|it| !calls.contains(it)));
        }
        let cause = if calls.is_empty() {
            String::new()
        } else {
            format!(", after {}", calls.join(" and "))
        };
        let text = format!(
            "{lead} {fault}{cause}. With {cure}, {} pixels are drawn. {advice}.",
            self.pixels
        );
        Warning::new(Level::State, harm, text).about(&self.draws)
    }
}

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let warning = match evidence.blank {
        Some(harm) => for_blank_picture(evidence, harm),
        None => for_dark_scene(evidence),
    };
    warning.or_else(|| covered(evidence)).into_iter().collect()
}

fn for_blank_picture(evidence: &Evidence<'_>, harm: Harm) -> Option<Warning> {
    let trials: Vec<_> =
        REMEDIES.iter().filter_map(|it| it.attempt(evidence, &evidence.draws)).collect();
    let most = trials.iter().map(|trial| trial.pixels).max().filter(|&most| most > 0)?;
    let trial = trials.iter().find(|trial| 2 * trial.pixels >= most)?;
    Some(trial.warning(harm, "nothing shows: the primitives"))
}

/// A scene that is a black shape on its background.
fn for_dark_scene(evidence: &Evidence<'_>) -> Option<Warning> {
    let lit = evidence.draws.with(Kind::LIT).such_that(|draw| draw.passed() > 0);
    let is_meant = |draw: &Draw| {
        let is_black = |color: [f32; 4]| color[..3].iter().all(|&it| it < 0.2);
        let tracks = draw.kind.contains(Kind::COLOR_MATERIAL);
        let color = if tracks {
            draw.census.lock().color
        } else {
            draw.inputs.material.map(|it| it.diffuse)
        };
        color.is_none_or(is_black)
    };
    let is_dark = lit.sum(|census| census.slanted) > 0
        && lit.iter().all(|draw| draw.is_dark() && !is_meant(draw));
    let trial = is_dark.then(|| LIGHTING.attempt(evidence, &lit))??;
    (trial.pixels > 0)
        .then(|| trial.warning(Harm::Unseen, "all that is lit is black: its primitives"))
}

/// A picture of one colour, which a late draw has painted over the others.
fn covered(evidence: &Evidence<'_>) -> Option<Warning> {
    let picture = evidence.picture.as_ref()?;
    let draws = evidence.draws.without(Kind::OFF_SCREEN | Kind::COLORLESS);
    let cover = draws.iter().rfind(|draw| draw.passed() >= picture.pixels.len() as u64)?;
    let is_partial = |draw: &Draw| {
        draw.number < cover.number && draw.shows() && draw.passed() < picture.pixels.len() as u64
    };
    // A fade ends in one colour, and is blended.
    if !picture.is_all(*picture.pixels.first()?)
        || cover.kind.contains(Kind::BLENDED)
        || !draws.iter().any(is_partial)
    {
        return None;
    }
    let trial = OMISSION.attempt(evidence, &Draws(vec![cover]))?;
    let lead = format!("the primitives of {}", cover.label());
    (trial.pixels > 0).then(|| trial.warning(evidence.blank.unwrap_or(Harm::Unseen), &lead))
}
