//! The likely mistakes. Each rule asks for evidence that a correct program would not give.

use super::record::{DrawKind as Kind, Frame, Habits, Record, Refusal};
use super::source::location;
use super::{Slip, callbacks, empty_frame, shaders, slips, switches};
use crate::gl::Named;
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::{Census, Span};

const ANY: Kind = Kind::empty();
const MATRICES: [&str; 3] = ["modelview", "projection", "texture"];

/// The warnings of a run, with causes before what follows from them.
pub(super) fn find(record: &Record) -> Vec<String> {
    let frame = record.last_frame();
    let mut found = slips::explain(record);
    if [Slip::ListLeftOpen, Slip::PrimitiveLeftOpen].iter().any(|&slip| record.slips.has(slip)) {
        // The program's later calls never ran, so nothing can be said of them.
        found.truncate(1);
        return found;
    }
    let mut causes_found = !found.is_empty();
    let failed_build = shaders::failed_build(record, frame);
    let has_built = failed_build.is_none();
    found.extend(failed_build);
    found.extend(record.refusals.iter().map(refusal));
    if !has_built {
        return found;
    }
    let mut causes = shaders::missing_inputs(record, frame);
    causes.extend(shaders::not_numbers(frame));
    causes.extend(matrices(frame));
    let depth_fault = depth(record, frame);
    causes_found |=
        !causes.is_empty() || depth_fault.is_some() && frame.fragments(&[Fate::Depth]) > 0;
    let switches = switches::explain(record, frame);
    causes_found |= !switches.is_empty() && frame.drawn() > 0;
    // Where a cause is known, the bare symptom would only distract.
    if !causes_found && (record.swaps > 0 || !record.double) {
        found.extend(empty_frame::explain(record, frame));
    }
    found.extend(causes);
    found.extend(textures(record, frame));
    found.extend(lighting(frame));
    found.extend(depth_fault);
    found.extend(switches);
    found.extend(buffers(record, frame));
    found.extend(stacks(record));
    found.extend(callbacks::never_redrew(record));
    found
}

fn refusal(Refusal { call, error, count, caller }: &Refusal) -> String {
    let times = if *count > 1 { format!(" ({count} times)") } else { String::new() };
    let (name, place) = (Named(error.code()), location(caller));
    format!("{name} from {call}{place}{times}: {error}. The call was ignored.")
}

fn any(frame: &Frame, holds: impl Fn(&Census) -> bool) -> bool {
    frame.sum(ANY, ANY, |census| holds(census).into()) > 0
}

fn matrices(frame: &Frame) -> Vec<String> {
    let mut found = Vec::new();
    let near_is_zero = any(frame, |census| census.near_is_zero);
    for (i, name) in MATRICES[..2].iter().enumerate() {
        if any(frame, |census| census.not_finite[i]) {
            found.push(format!(
                "the {name} matrix is not finite: it holds NaN or infinity, so what is drawn with \
                 it is lost. Look for a division by zero, such as an aspect ratio from a height of \
                 0, or a variable that was never set."
            ));
        } else if frame.drawn() == 0 && !near_is_zero && any(frame, |census| census.singular[i]) {
            found.push(format!(
                "the {name} matrix is degenerate: its determinant is 0, so it flattens everything. \
                 Look for a glScale by 0, or a gluLookAt whose eye is at its centre or whose up \
                 vector lies along the line of sight."
            ));
        }
    }
    if near_is_zero {
        found.push(String::from(
            "the projection has a near plane of 0, so every point gets the same depth and the depth \
             test cannot tell them apart. Give gluPerspective a near plane above 0, such as 0.1.",
        ));
    }
    found
}

fn textures(record: &Record, frame: &Frame) -> Vec<String> {
    let incomplete = |(name, why): &(u32, &str)| {
        format!("texture {name} is incomplete, so it is drawn as if texturing were off: {why}.")
    };
    let mut found: Vec<_> = frame.incomplete.iter().map(incomplete).collect();
    let unused = frame.sum(Kind::TEXTURE_UNUSED, ANY, |census| census.mapped);
    if unused > 0 && !record.habits.contains(Habits::SWITCHES_TEXTURING) {
        found.push(format!(
            "a texture is bound, and {unused} polygons have texture coordinates, but texturing is \
             not enabled. Call glEnable(GL_TEXTURE_2D)."
        ));
    }
    let polygons = frame.sum(Kind::TEXTURED, Kind::GENERATED, |census| census.polygons);
    let placed = frame.sum(Kind::TEXTURED, ANY, |census| census.with_texcoords);
    if polygons > 0 && placed == 0 && !frame.has(Kind::GENERATED, ANY) {
        found.push(format!(
            "{polygons} textured polygons have no texture coordinates, so each shows a single \
             texel. Call glTexCoord before each glVertex, or generate coordinates with glTexGen."
        ));
    }
    found
}

fn lighting(frame: &Frame) -> Vec<String> {
    let mut found = Vec::new();
    let lit = |count: fn(&Census) -> u64| frame.sum(Kind::LIT, ANY, count);
    let vertices = lit(|census| census.vertices);
    let none_has = |flag| vertices > 0 && !frame.has(Kind::LIT | flag, ANY);

    let dark = none_has(Kind::HAS_LIGHT);
    if dark && lit(|census| census.glowing) == 0 {
        found.push(format!(
            "lighting is enabled for {vertices} vertices, but no light is on, so they are nearly \
             black. Call glEnable(GL_LIGHT0)."
        ));
    }
    if !dark && lit(|census| census.slanted) > 0 && lit(|census| census.with_normals) == 0 {
        found.push(format!(
            "{vertices} lit vertices have no normals: all have the initial (0, 0, 1), so every \
             face is lit alike. Call glNormal for each face or vertex."
        ));
    }
    let scaled = lit(|census| census.scaled.0);
    if !dark && 2 * scaled > vertices {
        let mut lengths = Span::default();
        frame.select(Kind::LIT, ANY).for_each(|tally| lengths.join(tally.census.lock().scaled.1));
        let Span(shortest, longest) = lengths;
        found.push(format!(
            "{scaled} of {vertices} lit vertices have scaled normals, from {shortest:.2} to \
             {longest:.2} long where lighting needs 1, so they are too dark or too bright. glScale \
             scales normals too: call glEnable(GL_NORMALIZE)."
        ));
    }

    let colored = lit(|census| census.colored);
    // A colour that is left over from what is drawn unlit is no mistake.
    let is_left_over = frame.sum(ANY, Kind::LIT, |census| census.colored) > 0;
    let is_grey = none_has(Kind::COLOR_MATERIAL)
        && none_has(Kind::TEXTURED)
        && lit(|census| census.with_materials) == 0;
    if is_grey && 2 * colored > vertices && !is_left_over {
        found.push(format!(
            "glColor has no effect on {colored} lit vertices, which take the initial grey \
             material. Call glEnable(GL_COLOR_MATERIAL), or set colours with glMaterial."
        ));
    }
    found
}

fn depth(record: &Record, frame: &Frame) -> Option<String> {
    let tested =
        frame.sum(Kind::DEPTH_TESTED, Kind::OFF_SCREEN, |census| census.outcomes.iter().sum());
    let starts_afresh = frame.cleared_color && record.frames > 1;
    let has_cleared = record.habits.contains(Habits::CLEARS_DEPTH);
    let fault = match record.has_depth {
        _ if tested == 0 => return None,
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
            "the depth buffer is never cleared, so earlier frames hide this one. Add \
             GL_DEPTH_BUFFER_BIT to glClear."
        }
        true => return None,
    };
    Some(format!("the depth test is on for {tested} primitives, but {fault}"))
}

fn buffers(record: &Record, frame: &Frame) -> Vec<String> {
    let (draws, mut found) = (frame.draws, Vec::new());
    let is_excused = record.interrupted || record.habits.contains(Habits::READS_BACK);
    if is_excused || !frame.has(ANY, Kind::OFF_SCREEN) {
        return found;
    }
    if (1..=2).contains(&frame.late_clears) {
        found.push(format!(
            "glClear comes after the drawing, and wipes out all {draws} draws. Clear at the start \
             of the frame."
        ));
    }
    if record.swaps == 0 && record.double && !frame.has(Kind::FRONT, ANY) {
        found.push(format!(
            "{draws} draws went to the back buffer, and there was no swap, so they never show. End \
             the frame with glutSwapBuffers."
        ));
    } else if record.swaps == 0 && record.flushes == 0 {
        found.push(format!(
            "{draws} draws were never flushed. ferrogl shows them anyway; other drivers may not. \
             End the frame with glFlush."
        ));
    }
    found
}

fn stacks(record: &Record) -> Vec<String> {
    let mut found = Vec::new();
    for ((depth, frames), name) in record.stacks.into_iter().flatten().zip(MATRICES) {
        if frames >= 2 || frames == 1 && record.frames == 2 {
            found.push(format!(
                "the {name} matrix stack grows each frame, and is now {depth} deep. Each \
                 glPushMatrix needs its glPopMatrix."
            ));
        }
    }
    found
}
