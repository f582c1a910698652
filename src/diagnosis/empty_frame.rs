//! Why a frame that has geometry shows none of it.

use glam::{Mat4, Vec3};

use super::record::{DrawKind as Kind, Frame, Habits, Record};
use super::report::color;
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::{Outcome, Span};

/// Each test, and what to do when it stops everything.
const TESTS: [(Fate, &str); 4] = [
    (
        Fate::Scissor,
        "scissor test. Make the box of glScissor cover what you draw, or disable GL_SCISSOR_TEST",
    ),
    (
        Fate::Alpha,
        "alpha test. Check the function and the reference of glAlphaFunc against the alpha that \
         you draw",
    ),
    (Fate::Stencil, "stencil test. Check glStencilFunc against what is in the stencil buffer"),
    (
        Fate::Depth,
        "depth test. Clear GL_DEPTH_BUFFER_BIT in each frame, and check glDepthFunc and \
         glClearDepth",
    ),
];

/// `None` if the frame shows something, or has no draws.
pub(super) fn explain(record: &Record, frame: &Frame) -> Option<String> {
    if frame.shows_something() {
        return None;
    }
    if frame.submitted() == 0 {
        return too_few_vertices(frame).filter(|_| !record.interrupted);
    }
    if frame.drawn() > 0 {
        return Some(unseen_fragments(record, frame));
    }
    let (failed, test) =
        TESTS.map(|(fate, test)| (frame.fragments(&[fate]), test)).into_iter().max()?;
    Some(match failed {
        0 => drifted_away(record, frame).unwrap_or_else(|| lost_geometry(frame)),
        _ => format!("nothing was drawn: {failed} fragments failed the {test}."),
    })
}

fn too_few_vertices(frame: &Frame) -> Option<String> {
    let vertices = frame.sum(Kind::empty(), Kind::SHADED, |census| census.vertices);
    (vertices > 0 && frame.first_draw.starts_with("GL_")).then(|| {
        format!(
            "nothing was drawn: {} was given too few vertices to make a primitive. A line needs 2, \
             a triangle or a polygon 3, and a quad 4.",
            frame.first_draw
        )
    })
}

/// A scene that each frame has moved a little further, until it left the view.
fn drifted_away(record: &Record, frame: &Frame) -> Option<String> {
    let is_fixed = frame.has(Kind::empty(), Kind::SHADED);
    let is_stack_level = record.stacks.is_some_and(|[(_, frames_grown), ..]| frames_grown == 0);
    let is_drifting = !record.habits.contains(Habits::RELOADS_MODELVIEW) && record.modelview_drifts;
    (record.began_well && is_fixed && is_stack_level && is_drifting).then(|| {
        "the first frame showed the scene, and the last does not: each frame's transforms are \
         multiplied onto those of the frame before. Begin each frame with glLoadIdentity."
            .into()
    })
}

fn unseen_fragments(record: &Record, frame: &Frame) -> String {
    let (count, clear) = (frame.drawn(), color(record.clear_color));
    if frame.has(Kind::SHADED, Kind::COLORLESS) {
        format!(
            "all {count} fragments were drawn in the clear colour, {clear}, so nothing shows. Check \
             the uniforms and textures that the fragment shader's colour comes of."
        )
    } else if frame.has(Kind::empty(), Kind::COLORLESS) {
        format!(
            "all {count} fragments were drawn in the clear colour, {clear}, so nothing shows. Set \
             another colour with glColor, or another background with glClearColor; if lighting, a \
             texture or blending is on, it decides the colour."
        )
    } else {
        format!(
            "none of the {count} fragments could change a colour. Turn colours back on with \
             glColorMask, or choose a buffer with glDrawBuffer."
        )
    }
}

fn lost_geometry(frame: &Frame) -> String {
    use Outcome::*;
    /// Of those that are as common as each other, the last is told.
    #[rustfmt::skip]
    const OUTCOMES: [Outcome; 11] = [
        Kept, NotFinite, CutByClipPlane, Left, Right, Below, Above, BeyondFarPlane, BeforeNearPlane,
        BehindCamera, Culled,
    ];
    let count = |outcome: &Outcome| frame.primitives(&[*outcome]);
    let commonest = OUTCOMES.into_iter().max_by_key(count).unwrap_or(Kept);
    let scene = Scene::of(frame);
    let depths = scene.depths();
    let is_shaded = frame.has(Kind::SHADED, Kind::empty());
    let outside = |test: &str| {
        format!(
            "lie outside the view: their gl_Position has {test}. Check the matrices that the vertex \
             shader multiplies by, and their order, which is usually projection * view * model"
        )
    };
    let cause = match commonest {
        BehindCamera if is_shaded => outside("a w that is not above 0"),
        BeforeNearPlane if is_shaded => outside("z below -w"),
        BeyondFarPlane if is_shaded => outside("z above w"),
        Left | Right if is_shaded => outside("x beyond w or -w"),
        Below | Above if is_shaded => outside("y beyond w or -w"),
        BeforeNearPlane | BeyondFarPlane if scene.projection == Mat4::IDENTITY => format!(
            "are out of the range of depths, since there is no projection. {depths}. In \
             glMatrixMode(GL_PROJECTION), call gluPerspective or glOrtho"
        ),
        BehindCamera => format!(
            "are behind the camera, which looks along -z. {depths}. Move the scene in front with \
             glTranslatef(0, 0, -distance), or aim with gluLookAt"
        ),
        BeforeNearPlane => format!(
            "are closer than the near plane. {depths}. Move the scene away, or bring the near plane \
             closer"
        ),
        BeyondFarPlane => format!(
            "are beyond the far plane. {depths}. Move the scene closer, or the far plane out"
        ),
        Left => scene.aside("left of", 0),
        Right => scene.aside("right of", 0),
        Below => scene.aside("below", 1),
        Above => scene.aside("above", 1),
        CutByClipPlane => String::from(
            "are cut away by a clip plane. The side that glClipPlane keeps is where its equation is \
             positive",
        ),
        NotFinite => String::from(
            "have coordinates that are not finite. Look for a division by zero, or a variable that \
             was never set",
        ),
        Culled => String::from(
            "were culled, since they face away. Give their vertices counter-clockwise as seen from \
             the front, or change glFrontFace or glCullFace",
        ),
        Kept => String::from(
            "cover no pixel: they are tiny, edge on or just out of view. Check their size against \
             the projection, and that glViewport is not empty",
        ),
    };
    format!("nothing was drawn: {} of {} primitives {cause}.", count(&commonest), frame.submitted())
}

/// Where a frame's geometry lies in eye coordinates, and a projection that it was drawn with.
struct Scene {
    extent: [Span; 3],
    projection: Mat4,
}

impl Scene {
    fn of(frame: &Frame) -> Self {
        let censuses = frame.tallies.values().map(|tally| tally.census.lock());
        let mut projections =
            censuses.filter(|it| it.vertices > 0).map(|it| it.transform.projection);
        Self {
            projection: projections.next_back().unwrap_or(Mat4::IDENTITY),
            extent: frame.extent(),
        }
    }

    fn unproject(&self, point: Vec3) -> Vec3 {
        self.projection.inverse().project_point3(point)
    }

    /// Sets the geometry's range along an axis against the range that the projection shows.
    fn ranges(&self, axis: usize, shown: [Vec3; 2]) -> [String; 2] {
        let [low, high] = shown.map(|point| self.unproject(point)[axis]);
        [between(self.extent[axis].0, self.extent[axis].1), between(low, high)]
    }

    fn depths(&self) -> String {
        let [has, shows] = self.ranges(2, [Vec3::NEG_Z, Vec3::Z]);
        format!("In eye coordinates the geometry has z {has}, and the projection shows z {shows}")
    }

    fn aside(&self, side: &str, axis: usize) -> String {
        let middle = Vec3::Z * (self.extent[2].0 + self.extent[2].1) / 2.0;
        let depth = self.projection.project_point3(middle).z;
        let [has, shows] = self.ranges(axis, [-1.0, 1.0].map(|edge| Vec3::new(edge, edge, depth)));
        let name = ["x", "y"][axis];
        format!(
            "are off to one side, {side} the view. In eye coordinates the geometry has {name} \
             {has}, and at its depth the projection shows {name} {shows}. Move it, or widen the \
             view with gluOrtho2D, glOrtho or gluLookAt"
        )
    }
}

fn between(a: f32, b: f32) -> String {
    // Adding 0 turns -0 into 0.
    let rounded = |value: f32| (f64::from(value) * 100.0).round() / 100.0 + 0.0;
    format!("from {} to {}", rounded(a.min(b)), rounded(a.max(b)))
}
