//! Calls that were refused, that were lost, or that could not do what they were meant to.

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{GlutUse, Habits, INDIRECT, Refusal, Slip, lost_call};
use crate::diagnosis::sites::Site;
use crate::gl::constants::*;
use crate::gl::{Error, Named};

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let record = evidence.record;
    let is_in_force = |site| {
        let mut origins = evidence.draws.iter().flat_map(|draw| &draw.origins);
        origins.any(|origin| origin.projection.as_ref().is_some_and(|call| call.site == site))
    };
    let is_told = |slip: Slip, site: Site| match slip {
        // The first may come before the window's size is known, and be replaced.
        Slip::ZeroAspect | Slip::EmptyPerspective => evidence.blank.is_some() || is_in_force(site),
        // A program that exits or is stopped inside a list may have its `glEndList` further on.
        Slip::ListLeftOpen => {
            let has_gone_on =
                GlutUse::SetsDisplayCallback.is_seen() || record.swaps + record.flushes > 0;
            has_gone_on && !evidence.ending.interrupted || record.swaps > 1
        }
        Slip::VertexOutsidePrimitive => record.refusals.iter().all(|it| it.call.name != "glBegin"),
        // A label that is out of view is no mistake while others show.
        Slip::InvalidRasterPosition => !evidence.has(Habits::DRAWS_AT_RASTER_POSITION),
        // The positions may have been meant for a program, which another rule tells of.
        Slip::NoPositionArray => {
            record.first_call("glLinkProgram").is_none()
                || record.first_call("glUseProgram").is_some()
        }
        Slip::RotationInRadians => !evidence.has(Habits::ROTATES_IN_DEGREES),
        // A program may make these for a moment, or on purpose.
        Slip::UndefinedList | Slip::EyeAtCentre | Slip::UpAlongSight | Slip::AngleTooWide => {
            evidence.blank.is_some()
        }
        _ => true,
    };
    let slips =
        record.slips.iter().filter(|&(&slip, &site)| is_told(slip, site)).map(|(&slip, site)| {
            let (mut level, harm, call, fault) = describe(slip);
            // Text that is lost along with the rest of the scene follows from the same cause.
            if slip == Slip::InvalidRasterPosition && !evidence.draws.is_empty() {
                level = Level::Symptom;
            }
            Warning::new(level, harm, format!("{call}{} {fault}", site.at()))
        });
    let mut found: Vec<_> = without_context(evidence).into_iter().chain(slips).collect();
    // One missing call often has several refused for the same reason.
    for (place, refusal) in record.refusals.iter().enumerate() {
        let is_alike = |other: &&Refusal| other.error == refusal.error;
        if !record.refusals[..place].iter().any(|it| is_alike(&it)) {
            found.push(refused(refusal, record.refusals[place + 1..].iter().filter(is_alike)));
        }
    }
    found
}

fn without_context(evidence: &Evidence<'_>) -> Option<Warning> {
    let call = lost_call()?;
    let level = if evidence.record.first_calls.is_empty() { Level::Fatal } else { Level::Call };
    let text = format!(
        "{}{} was ignored, since no context was current. Make GL calls only after \
         glutCreateWindow or glfwMakeContextCurrent, and on that thread.",
        call.name,
        call.site.at()
    );
    // Only the first such call is known, and it is what the record lacks that tells of the others.
    let harm = match evidence.blank {
        Some(Harm::Missing) if evidence.record.matrices.projection.is_none() => Harm::Missing,
        _ if call.name == "glClearColor" => Harm::Unseen,
        _ => Harm::Other,
    };
    Some(Warning::new(level, harm, text))
}

fn refused<'a>(refusal: &Refusal, alike: impl Iterator<Item = &'a Refusal>) -> Warning {
    const PLACES_GEOMETRY: &str = "glBegin glEnd glDraw glMultiDraw glCallList glNewList glVertex \
        glEnableVertexAttrib glBindVertexArray glBindBuffer glBuffer glUseProgram glUniformMatrix \
        glOrtho glFrustum glViewport glMatrixMode glPushMatrix glPopMatrix glAttachShader \
        glLinkProgram glBindFramebuffer glFramebuffer";
    const GIVES_COLOR: &str = "glTex glBindTexture glGenerateMipmap glActiveTexture glUniform";
    let Refusal { call, error, count, open_primitive } = refusal;
    let harm = match call.call() {
        it if it.is_among(PLACES_GEOMETRY) || it.name == INDIRECT => Harm::Missing,
        _ if open_primitive.is_some() => Harm::Other,
        it if it.is_among(GIVES_COLOR) => Harm::Unseen,
        _ => Harm::Other,
    };
    let whom = match call.name {
        INDIRECT => format!("{INDIRECT}{}", call.site.at()),
        _ => format!("{call}{}", call.site.caller()),
    };
    let times = if *count > 1 { format!(" ({count} times)") } else { String::new() };
    let mut text =
        format!("{} from {whom}{times}: {error}. The call was ignored", Named(error.code()));
    let others: Vec<_> = alike.map(|it| it.call.name).collect();
    if !others.is_empty() {
        text += &format!(", as were calls of {}", others.join(", "));
    }
    text.extend(open_primitive.map(|it| format!(". The glBegin{} has had no glEnd yet", it.at())));
    text.extend(hint(refusal).map(|hint| format!(". {hint}")));
    // A `glEnd` on its own follows from the lack of a `glBegin`, which its vertices have told.
    let level = if call.name == "glEnd" { Level::Symptom } else { Level::Call };
    Warning::new(level, harm, text + ".")
}

/// What was probably meant, where the rule alone would not say.
fn hint(Refusal { call, error, .. }: &Refusal) -> Option<&'static str> {
    match *error {
        _ if !call.call().is_among("glBegin glDrawArrays glDrawElements") => None,
        Error::InvalidEnum(GL_POINT | GL_LINE) => Some("The primitives are GL_POINTS and GL_LINES"),
        Error::InvalidEnum(GL_QUADS | GL_QUAD_STRIP | GL_POLYGON) => {
            Some("The core profile has no quads or polygons: draw triangles")
        }
        _ => None,
    }
}

/// A slip's level and harm, the call that made it, and the rest of its warning.
fn describe(slip: Slip) -> (Level, Harm, &'static str, &'static str) {
    let missing = |call, fault| (Level::Call, Harm::Missing, call, fault);
    let unseen = |call, fault| (Level::Call, Harm::Unseen, call, fault);
    let other = |call, fault| (Level::Call, Harm::Other, call, fault);
    let fatal = |call, fault| (Level::Fatal, Harm::Missing, call, fault);
    match slip {
        Slip::ListLeftOpen => fatal(
            "glNewList",
            "has no glEndList, so every later command went into the list. Call glEndList.",
        ),
        Slip::PrimitiveLeftOpen => fatal(
            "glBegin",
            "comes to the end of the frame with no glEnd, so the later calls were ignored. Call \
             glEnd(), with its brackets.",
        ),
        Slip::VertexOutsidePrimitive => {
            missing("glVertex", "is outside glBegin and glEnd, where it draws nothing.")
        }
        Slip::NoPositionArray => missing(
            "a draw from arrays",
            "has no positions, and draws nothing. Call glEnableClientState(GL_VERTEX_ARRAY) and \
             glVertexPointer.",
        ),
        Slip::UndefinedList => missing(
            "glCallList",
            "names a list that was never made. Make it with glNewList and glEndList, after the \
             window.",
        ),
        Slip::ZeroAspect => missing(
            "gluPerspective",
            "has an aspect ratio of 0, and so does nothing. In integers, 200 / 300 is 0: divide as \
             (double) width / height.",
        ),
        Slip::EmptyPerspective => missing(
            "gluPerspective",
            "has an angle of 0, or its near and far planes at one distance, and so does nothing.",
        ),
        Slip::NegativeNearPlane => missing(
            "gluPerspective",
            "has a negative near plane. Near and far are distances in front of the eye, and both \
             must be above 0.",
        ),
        Slip::AngleInRadians => {
            missing("gluPerspective", "has an angle that looks like radians. It takes degrees.")
        }
        Slip::AngleTooWide => missing(
            "gluPerspective",
            "has an angle of 180 degrees or more, which no picture can hold. Try 45 or 60.",
        ),
        Slip::EyeAtCentre => missing(
            "gluLookAt",
            "has its eye at the point that it looks at, and so has no direction. Move the eye away.",
        ),
        Slip::UpAlongSight => missing(
            "gluLookAt",
            "has an up vector that is 0 or lies along the line of sight, and so flattens \
             everything. Give one that points across it.",
        ),
        Slip::RotationInRadians => other(
            "glRotate",
            "has an angle that looks like radians, and so hardly turns. It takes degrees.",
        ),
        Slip::ClearColorInBytes => unseen(
            "glClearColor",
            "has components above 1, which are all taken as 1. It takes 0 to 1: divide by 255.0.",
        ),
        Slip::InvalidRasterPosition => missing(
            "a bitmap or an image",
            "was dropped, since the raster position is outside the view. glRasterPos goes through \
             the matrices like a vertex; glWindowPos takes pixels.",
        ),
        Slip::ColorAfterRasterPosition => unseen(
            "a bitmap",
            "was drawn in the clear colour. It takes the colour that was current at glRasterPos, \
             so call glColor before that.",
        ),
        Slip::LitText => unseen(
            "a bitmap",
            "was drawn nearly black, since glRasterPos is lit like a vertex. Call \
             glDisable(GL_LIGHTING) before it.",
        ),
        Slip::SkewedRows => other(
            "an image",
            "is skewed: its rows seem to follow each other with no gap, and GL_UNPACK_ALIGNMENT \
             has them padded. Call glPixelStorei(GL_UNPACK_ALIGNMENT, 1) first.",
        ),
    }
}
