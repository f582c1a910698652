//! Where the primitives and the fragments of a blank picture went. It is the reason of last resort,
//! and gives way to any cause that a rule has found.

use glam::{Mat4, Vec3};

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::{DrawKind as Kind, Draws};
use crate::diagnosis::summary::color;
use crate::gl::constants::*;
use crate::pipeline::fragment::Fate;
use crate::pipeline::geometry::Outcome::{self, *};
use crate::pipeline::geometry::Span;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let Some(harm) = evidence.blank.filter(|_| !evidence.draws.is_empty()) else {
        return Vec::new();
    };
    let draws = evidence.draws.such_that(|draw| (draw.passed() == 0) == (harm == Harm::Missing));
    let text = match harm {
        Harm::Missing => format!("nothing was drawn: {}.", missing(&draws)),
        _ => unseen(evidence, &draws.without(Kind::OFF_SCREEN)),
    };
    vec![Warning::new(Level::Symptom, harm, text).about(&draws)]
}

fn missing(draws: &Draws<'_>) -> String {
    const TESTS: [(Fate, &str); 5] = [
        (Fate::Scissor, "failed the scissor test"),
        (Fate::Discarded, "were discarded by the fragment shader. --pixel X,Y shows why"),
        (Fate::Alpha, "failed the alpha test"),
        (Fate::Stencil, "failed the stencil test"),
        (Fate::Depth, "failed the depth test"),
    ];
    let discard = draws.iter().find(|it| it.settings.is_on(GL_RASTERIZER_DISCARD));
    let failures = TESTS.map(|(fate, test)| (draws.fragments(fate), test));
    match (
        failures.into_iter().max(),
        discard.and_then(|it| it.settings.set_by(GL_RASTERIZER_DISCARD)),
    ) {
        (Some((count @ 1.., test)), _) => format!("{count} fragments {test}"),
        (_, Some(call)) => format!("{call} stops every primitive. Disable it to draw"),
        _ if draws.submitted() > 0 => lost_geometry(draws),
        _ if draws.has(Kind::RASTER) => "its bitmaps and images fall outside the window".into(),
        _ => too_few_vertices(draws).unwrap_or_else(|| {
            format!(
                "{} was given no whole primitive. Check the count of its vertices: the loop that \
                 gives them, or the last argument of glDrawArrays",
                draws.first().map(|draw| draw.label()).unwrap_or_default()
            )
        }),
    }
}

pub(super) fn too_few_vertices(draws: &Draws<'_>) -> Option<String> {
    let draw = draws.iter().find(|draw| draw.census.lock().vertices > 0)?;
    Some(format!(
        "{}{} was given too few vertices to make a primitive. A line needs 2, a triangle or a \
         polygon 3, and a quad 4",
        draw.what,
        draw.site.at()
    ))
}

fn unseen(evidence: &Evidence<'_>, draws: &Draws<'_>) -> String {
    let (count, clear) = (draws.passed(), color(evidence.record.clear_color));
    let colored = draws.without(Kind::COLORLESS);
    let advice = if colored.is_empty() {
        return format!(
            "none of the {count} fragments could change a colour. Choose a buffer with \
             glDrawBuffer, and have any fragment shader write its output."
        );
    } else if colored.iter().any(|draw| draw.program.is_some()) {
        "Check the uniforms and textures that the fragment shader's colour comes of: --pixel X,Y \
         lists its variables"
    } else {
        "Set another colour with glColor, or another background with glClearColor"
    };
    format!(
        "all {count} fragments were drawn in the clear colour, {clear}, so nothing shows. {advice}."
    )
}

/// What became of most of the primitives of draws that have no fragments.
pub(super) fn lost_geometry(draws: &Draws<'_>) -> String {
    /// Of those that are as common as each other, the last is told.
    #[rustfmt::skip]
    const OUTCOMES: [Outcome; 12] = [
        Kept, Collapsed, NotFinite, CutByClipPlane, Left, Right, Below, Above, BeyondFarPlane,
        BeforeNearPlane, BehindCamera, Culled,
    ];
    let count = |outcome: &Outcome| draws.primitives(&[*outcome]);
    let commonest = OUTCOMES.into_iter().max_by_key(count).unwrap_or(Kept);
    let (scene, is_shaded) = (Scene::of(draws), draws.has(Kind::SHADED));
    let outside = |test: &str| {
        format!(
            "lie outside the view: their gl_Position has {test}. Check the matrices that the vertex \
             shader multiplies by, that they are not transposed, and their order, which is usually \
             projection * view * model"
        )
    };
    let cause = match commonest {
        BehindCamera if is_shaded => outside("a w that is not above 0"),
        BeforeNearPlane if is_shaded => outside("z below -w"),
        BeyondFarPlane if is_shaded => outside("z above w"),
        Left | Right if is_shaded => outside("x beyond w or -w"),
        Below | Above if is_shaded => outside("y beyond w or -w"),
        BehindCamera => format!(
            "are behind the camera, which looks along -z. {}. Move them in front with \
             glTranslatef(0, 0, -distance), or aim with gluLookAt",
            scene.depths()
        ),
        BeforeNearPlane => format!(
            "are closer than the near plane. {}. Move them away with glTranslatef or gluLookAt, or \
             bring the near plane closer",
            scene.depths()
        ),
        BeyondFarPlane => format!(
            "are beyond the far plane. {}. Move them closer, or the far plane out",
            scene.depths()
        ),
        Left => scene.aside("left of", 0),
        Right => scene.aside("right of", 0),
        Below => scene.aside("below", 1),
        Above => scene.aside("above", 1),
        CutByClipPlane => "are cut away by a clip plane".into(),
        NotFinite => "have coordinates that are not finite. Look for a division by zero, or a \
                      variable that was never set"
            .into(),
        Culled => "were culled, since they face away".into(),
        Collapsed if is_shaded => "have all their vertices at one point. Check the data and the \
                                   layout of the positions, and the matrices"
            .into(),
        Collapsed => "have all their vertices at one point. Look for fractions given to \
                      glVertex2i, a division of integers, or a size of 0"
            .into(),
        Kept => "cover no pixel: they are tiny, edge on or just out of view. Check their size \
                 against the projection"
            .into(),
    };
    format!("{} of {} primitives {cause}", count(&commonest), draws.submitted())
}

/// Where some geometry lies in eye coordinates, and the projection that it was drawn with.
pub(super) struct Scene {
    extent: [Span; 3],
    projection: Mat4,
    /// " of CALL", or nothing.
    maker: String,
}

impl Scene {
    /// The ways to be outside the view.
    pub const OUTSIDE: [Outcome; 7] =
        [BehindCamera, BeforeNearPlane, BeyondFarPlane, Left, Right, Below, Above];

    pub fn of(draws: &Draws<'_>) -> Self {
        let draw = draws.iter().max_by_key(|draw| draw.census.lock().vertices);
        let maker = draw.and_then(|draw| draw.origins[1].projection.as_ref());
        Self {
            extent: draws.extent(),
            projection: draw.map_or(Mat4::IDENTITY, |draw| draw.inputs.transform.projection),
            maker: maker.map(|call| format!(" of {call}")).unwrap_or_default(),
        }
    }

    /// "x from 0 to 1, y …".
    pub fn reach(&self) -> String {
        let [x, y, z] = self.extent.map(|span| between(span.low, span.high));
        format!("x {x}, y {y} and z {z}")
    }

    /// Sets the geometry's range along an axis against the range that the projection shows, which
    /// lies between two points of normalized device coordinates.
    fn ranges(&self, axis: usize, shown: [Vec3; 2]) -> [String; 2] {
        let [low, high] = shown.map(|point| self.projection.inverse().project_point3(point)[axis]);
        [between(self.extent[axis].low, self.extent[axis].high), between(low, high)]
    }

    fn depths(&self) -> String {
        let ([has, shows], maker) = (self.ranges(2, [Vec3::NEG_Z, Vec3::Z]), &self.maker);
        format!(
            "In eye coordinates the geometry has z {has}, and the projection{maker} shows z {shows}"
        )
    }

    fn aside(&self, side: &str, axis: usize) -> String {
        let middle = Vec3::Z * (self.extent[2].low + self.extent[2].high) / 2.0;
        let depth = self.projection.project_point3(middle).z;
        let [has, shows] = self.ranges(axis, [-1.0, 1.0].map(|edge| Vec3::new(edge, edge, depth)));
        let (name, maker) = (["x", "y"][axis], &self.maker);
        format!(
            "are off to one side, {side} the view. In eye coordinates the geometry has {name} \
             {has}, and at its depth the projection{maker} shows {name} {shows}. Move it, or widen \
             the view with gluOrtho2D, glOrtho or gluLookAt"
        )
    }
}

fn between(a: f32, b: f32) -> String {
    // Adding 0 turns -0 into 0.
    let rounded = |value: f32| (f64::from(value) * 100.0).round() / 100.0 + 0.0;
    format!("from {} to {}", rounded(a.min(b)), rounded(a.max(b)))
}
