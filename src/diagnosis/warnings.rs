//! The likely mistakes. Each rule asks for evidence that a correct program would not give.

use glam::Vec4;

use super::record::{DrawKind as Kind, Frame, Record, Refusal};
use super::report::color;
use super::source::location;
use crate::fragment::Fate;
use crate::geometry::{Census, Outcome, Span};
use crate::gl::Named;

const ANY: Kind = Kind::empty();
const MATRICES: [&str; 3] = ["modelview", "projection", "texture"];

pub(super) fn find(record: &Record) -> Vec<String> {
    let frame = record.last_frame();
    let causes = [
        matrices(frame),
        textures(record, frame),
        lighting(frame),
        depth(record, frame),
        buffers(record, frame),
    ]
    .concat();
    // Where a cause is known, the bare symptom would only distract.
    let symptom = nothing_shows(record, frame)
        .filter(|_| matrices(frame).is_empty() && (record.swaps > 0 || !record.double));
    record.refusals.iter().map(refusal).chain(symptom).chain(causes).collect()
}

fn refusal(Refusal { call, error, count, caller }: &Refusal) -> String {
    let times = if *count > 1 { format!(" ({count} times)") } else { String::new() };
    format!(
        "{} from {call}{}{times}: {error}. The call was ignored.",
        Named(error.code()),
        location(caller)
    )
}

fn any(frame: &Frame, holds: impl Fn(&Census) -> bool) -> bool {
    frame.sum(ANY, ANY, |census| holds(census).into()) > 0
}

fn drawn(frame: &Frame) -> u64 {
    frame.fragments(&[Fate::Drawn, Fate::Unseen])
}

fn matrices(frame: &Frame) -> Vec<String> {
    let near_is_zero = any(frame, |census| census.near_is_zero);
    let fault = |i: usize| {
        if any(frame, |census| census.not_finite[i]) {
            Some(format!(
                "the {} matrix is not finite: it holds NaN or infinity, so what is drawn with it is lost. Look for a division by zero, such as an aspect ratio from a height of 0, or a variable that was never set.",
                MATRICES[i]
            ))
        } else {
            (drawn(frame) == 0 && !near_is_zero && any(frame, |census| census.singular[i])).then(|| {
                format!("the {} matrix is degenerate: its determinant is 0, so it flattens everything. Look for a glScale by 0, or a gluLookAt whose eye is at its centre or whose up vector lies along the line of sight.", MATRICES[i])
            })
        }
    };
    let near = "the projection has a near plane of 0, so every point gets the same depth and the depth test cannot tell them apart. Give gluPerspective a near plane above 0, such as 0.1.";
    (0..2).filter_map(fault).chain(near_is_zero.then(|| near.into())).collect()
}

/// Why a frame that has geometry shows none of it.
fn nothing_shows(record: &Record, frame: &Frame) -> Option<String> {
    let total = frame.submitted();
    if total == 0 || frame.fragments(&[Fate::Drawn]) > 0 {
        return None;
    }
    if drawn(frame) > 0 {
        let (count, clear) = (drawn(frame), color(record.clear_color));
        return Some(match frame.select(ANY, Kind::COLORLESS).next() {
            Some(_) => format!(
                "all {count} fragments were drawn in the clear colour, {clear}, so nothing shows. Set another colour with glColor, or another background with glClearColor; if lighting, a texture or blending is on, it decides the colour."
            ),
            None => format!(
                "none of the {count} fragments could change a colour. Turn colours back on with glColorMask, or choose a buffer with glDrawBuffer."
            ),
        });
    }
    let tests = [
        (
            Fate::Scissor,
            "scissor test. Make the box of glScissor cover what you draw, or disable GL_SCISSOR_TEST",
        ),
        (
            Fate::Alpha,
            "alpha test. Check the function and the reference of glAlphaFunc against the alpha that you draw",
        ),
        (Fate::Stencil, "stencil test. Check glStencilFunc against what is in the stencil buffer"),
        (
            Fate::Depth,
            "depth test. Clear GL_DEPTH_BUFFER_BIT in each frame, and check glDepthFunc and glClearDepth",
        ),
    ];
    let (failed, test) =
        tests.map(|(fate, test)| (frame.fragments(&[fate]), test)).into_iter().max()?;
    Some(if failed > 0 {
        format!("nothing was drawn: {failed} fragments failed the {test}.")
    } else {
        lost_geometry(frame, total)
    })
}

fn lost_geometry(frame: &Frame, total: u64) -> String {
    use Outcome::*;
    let (mut extent, mut projection) = ([Span::default(); 3], glam::Mat4::IDENTITY);
    for census in
        frame.select(ANY, ANY).map(|tally| tally.census.lock()).filter(|census| census.vertices > 0)
    {
        (0..3).for_each(|axis| extent[axis].join(census.extent[axis]));
        projection = census.transform.projection;
    }
    let number = |value: f32| format!("{}", (f64::from(value) * 100.0).round() / 100.0 + 0.0);
    let between = |a: f32, b: f32| format!("from {} to {}", number(a.min(b)), number(a.max(b)));
    let unproject =
        |x, y, z| projection.inverse().project_point3(Vec4::new(x, y, z, 1.0).truncate());
    let depths = format!(
        "In eye coordinates the geometry has z {}, and the projection shows z {}",
        between(extent[2].0, extent[2].1),
        between(unproject(0.0, 0.0, -1.0).z, unproject(0.0, 0.0, 1.0).z)
    );
    let aside = |side: &str, axis: usize| {
        let depth = projection.project_point3(glam::Vec3::Z * (extent[2].0 + extent[2].1) / 2.0).z;
        let (name, [low, high]) =
            (["x", "y"][axis], [-1.0, 1.0].map(|edge| unproject(edge, edge, depth)[axis]));
        format!(
            "are off to one side, {side} the view. In eye coordinates the geometry has {name} {}, and at its depth the projection shows {name} {}. Move it, or widen the view with gluOrtho2D, glOrtho or gluLookAt",
            between(extent[axis].0, extent[axis].1),
            between(low, high)
        )
    };
    let outcomes = [
        Kept,
        NotFinite,
        CutByClipPlane,
        Left,
        Right,
        Below,
        Above,
        BeyondFarPlane,
        BeforeNearPlane,
        BehindCamera,
        Culled,
    ];
    let commonest =
        outcomes.into_iter().max_by_key(|&outcome| frame.primitives(&[outcome])).unwrap_or(Kept);
    let cause = match commonest {
        BehindCamera => format!("are behind the camera, which looks along -z. {depths}. Move the scene in front with glTranslatef(0, 0, -distance), or aim with gluLookAt"),
        BeforeNearPlane => format!("are closer than the near plane. {depths}. Move the scene away, or bring the near plane closer"),
        BeyondFarPlane => format!("are beyond the far plane. {depths}. Move the scene closer, or the far plane out"),
        Left => aside("left of", 0),
        Right => aside("right of", 0),
        Below => aside("below", 1),
        Above => aside("above", 1),
        CutByClipPlane => "are cut away by a clip plane. The side that glClipPlane keeps is where its equation is positive".into(),
        NotFinite => "have coordinates that are not finite. Look for a division by zero, or a variable that was never set".into(),
        Culled => "were culled, since they face away. Give their vertices counter-clockwise as seen from the front, or change glFrontFace or glCullFace".into(),
        Kept => "cover no pixel: they are tiny, edge on or just out of view. Check their size against the projection, and that glViewport is not empty".into(),
    };
    format!("nothing was drawn: {} of {total} primitives {cause}.", frame.primitives(&[commonest]))
}

fn textures(record: &Record, frame: &Frame) -> Vec<String> {
    let mut found: Vec<_> = (frame.incomplete.iter())
        .map(|(name, why)| {
            format!("texture {name} is incomplete, so it is drawn as if texturing were off: {why}.")
        })
        .collect();
    let unused = frame.sum(Kind::TEXTURE_UNUSED, ANY, |census| census.mapped);
    if unused > 0 && !record.knows_texturing {
        found.push(format!("a texture is bound, and {unused} polygons have texture coordinates, but texturing is not enabled. Call glEnable(GL_TEXTURE_2D)."));
    }
    let polygons = frame.sum(Kind::TEXTURED, Kind::GENERATED, |census| census.polygons);
    if polygons > 0
        && frame.sum(Kind::TEXTURED, ANY, |census| census.mapped) == 0
        && frame.select(Kind::GENERATED, ANY).next().is_none()
    {
        found.push(format!("{polygons} textured polygons have no texture coordinates, so each shows a single texel. Call glTexCoord before each glVertex, or generate coordinates with glTexGen."));
    }
    found
}

fn lighting(frame: &Frame) -> Vec<String> {
    let lit = |count: fn(&Census) -> u64| frame.sum(Kind::LIT, ANY, count);
    let (vertices, mut lengths) = (lit(|census| census.vertices), Span::default());
    frame.select(Kind::LIT, ANY).for_each(|tally| lengths.join(tally.census.lock().scaled.1));
    let none_has = |flag| vertices > 0 && frame.select(Kind::LIT | flag, ANY).next().is_none();
    let (dark, scaled, colored) =
        (none_has(Kind::HAS_LIGHT), lit(|census| census.scaled.0), lit(|census| census.colored));
    // A colour that is left over from what is drawn unlit is no mistake.
    let unlit_colored = frame.sum(ANY, Kind::LIT, |census| census.colored);
    [
        dark.then(|| format!("lighting is enabled for {vertices} vertices, but no light is on, so they are nearly black. Call glEnable(GL_LIGHT0).")),
        (!dark && lit(|census| census.slanted) > 0 && lit(|census| census.with_normals) == 0).then(|| {
            format!("{vertices} lit vertices have no normals: all have the initial (0, 0, 1), so every face is lit alike. Call glNormal for each face or vertex.")
        }),
        (!dark && 2 * scaled > vertices).then(|| {
            format!("{scaled} of {vertices} lit vertices have scaled normals, from {:.2} to {:.2} long where lighting needs 1, so they are too dark or too bright. glScale scales normals too: call glEnable(GL_NORMALIZE).", lengths.0, lengths.1)
        }),
        (none_has(Kind::COLOR_MATERIAL) && 2 * colored > vertices && unlit_colored == 0 && lit(|census| census.with_materials) == 0 && none_has(Kind::TEXTURED)).then(|| {
            format!("glColor has no effect on {colored} lit vertices, which take the initial grey material. Call glEnable(GL_COLOR_MATERIAL), or set colours with glMaterial.")
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn depth(record: &Record, frame: &Frame) -> Vec<String> {
    let tested =
        frame.sum(Kind::DEPTH_TESTED, Kind::OFF_SCREEN, |census| census.outcomes.iter().sum());
    let warning = match record.has_depth {
        _ if tested == 0 => return Vec::new(),
        false if record.has_cleared_depth => format!(
            "the depth test is on for {tested} primitives, but no depth buffer was asked for. ferrogl made one when it was first cleared; other drivers may not. Add GLUT_DEPTH to glutInitDisplayMode."
        ),
        false => format!(
            "the depth test is on for {tested} primitives, but there is no depth buffer, so the last to be drawn is always in front. Add GLUT_DEPTH to glutInitDisplayMode, and GL_DEPTH_BUFFER_BIT to glClear."
        ),
        true if !frame.cleared[1]
            && (frame.cleared[0] && record.frames > 1 || !record.has_cleared_depth) =>
        {
            format!(
                "the depth test is on for {tested} primitives, but the depth buffer is never cleared, so earlier frames hide this one. Add GL_DEPTH_BUFFER_BIT to glClear."
            )
        }
        true => return Vec::new(),
    };
    vec![warning]
}

fn buffers(record: &Record, frame: &Frame) -> Vec<String> {
    let (draws, mut found) = (frame.draws, Vec::new());
    let on_screen = frame.select(ANY, Kind::OFF_SCREEN).next().is_some();
    if on_screen && (1..=2).contains(&frame.late_clears) {
        found.push(format!("glClear comes after the drawing, and wipes out all {draws} draws. Clear at the start of the frame."));
    }
    let is_hidden = record.double && frame.select(Kind::FRONT, ANY).next().is_none();
    if on_screen && record.swaps == 0 && is_hidden {
        found.push(format!("{draws} draws went to the back buffer, and there was no swap, so they never show. End the frame with glutSwapBuffers."));
    } else if on_screen && record.swaps == 0 && !record.flushed {
        found.push(format!("{draws} draws were never flushed. ferrogl shows them anyway; other drivers may not. End the frame with glFlush."));
    }
    for ((depth, frames), name) in record.stacks.into_iter().flatten().zip(MATRICES) {
        if frames >= 2 || frames == 1 && record.frames == 2 {
            found.push(format!("the {name} matrix stack grows each frame, and is now {depth} deep. Each glPushMatrix needs its glPopMatrix."));
        }
    }
    found
}
