//! The reference picture of `whitted.c`, against a plain recursive tracer of true spheres.

use ferrogl::glam::DVec3;

const EYE: DVec3 = DVec3::new(0.0, 2.2, 7.0);
const LIGHT: DVec3 = DVec3::new(3.0, 9.0, 6.0);
const SKY: DVec3 = DVec3::new(0.25, 0.45, 0.8);

/// The centre of a ball of radius 1, its colour, its reflectivity and its transparency.
const BALLS: [(DVec3, DVec3, f64, f64); 2] = [
    (DVec3::new(1.2, 1.1, -1.0), DVec3::new(0.7, 0.7, 0.75), 0.7, 0.0),
    (DVec3::new(-0.5, 1.6, 1.5), DVec3::ONE, 0.0, 0.9),
];

/// The nearest point that a ray hits, and the ball that it lies on, unless it is on the floor.
fn nearest(from: DVec3, way: DVec3) -> Option<(DVec3, Option<usize>)> {
    let on_ball = |(ball, side): (usize, f64)| {
        let (offset, along) = (from - BALLS[ball].0, (from - BALLS[ball].0).dot(way));
        (-along + side * (along * along - offset.length_squared() + 1.0).sqrt(), Some(ball))
    };
    let on_floor = from - way * from.y / way.y;
    let is_on_floor = on_floor.x.abs() < 5.0 && (-10.0..4.0).contains(&on_floor.z);
    let balls = [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)].map(on_ball).into_iter();
    let hits =
        balls.chain(is_on_floor.then_some((-from.y / way.y, None))).filter(|hit| hit.0 > 1e-6);
    hits.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(distance, ball)| (from + way * distance, ball))
}

fn light_at(point: DVec3) -> f64 {
    nearest(point, (LIGHT - point).normalize())
        .map_or(1.0, |(next, ball)| ball.map_or(0.0, |ball| BALLS[ball].3 * light_at(next)))
}

/// `to_viewer` is that of highlights, which for the eye's own rays is OpenGL's distant viewer.
fn color(from: DVec3, way: DVec3, to_viewer: DVec3, bounces: i32) -> DVec3 {
    let Some((point, ball)) = nearest(from, way).filter(|_| bounces >= 0) else { return SKY };
    let green = if (point.x.floor() + point.z.floor()) % 2.0 == 0.0 { 0.15 } else { 0.85 };
    let floor = (point - DVec3::Y, DVec3::new(0.9, green, 0.1), 0.0, 0.0);
    let (centre, paint, reflectivity, transparency) = ball.map_or(floor, |ball| BALLS[ball]);
    let (normal, to_light) = (point - centre, (LIGHT - point).normalize());
    let light = if normal.dot(to_light) > 0.0 { light_at(point) } else { 0.0 };
    let highlight = normal.dot((to_light + to_viewer).normalize()).max(0.0).powi(100);
    let own = paint * (0.2 + light * normal.dot(to_light))
        + light * highlight * f64::from(ball.is_some());

    let (normal, ratio) = if normal.dot(way) < 0.0 { (normal, 1.0 / 1.5) } else { (-normal, 1.5) };
    let (reflected, refracted) = (way.reflect(normal), way.refract(normal, ratio));
    let (incident, bent) = (-way.dot(normal), -refracted.dot(normal));
    let amplitude = |a: f64, b: f64| ((a - b) / (a + b)).powi(2);
    let fresnel = (amplitude(ratio * incident, bent) + amplitude(incident, ratio * bent)) / 2.0;
    let rays = [
        (reflected, reflectivity + transparency * fresnel),
        (refracted, transparency * (1.0 - fresnel)),
    ];
    let followed = rays.into_iter().filter(|(_, share)| *share > 0.0);
    own.min(DVec3::ONE) * (1.0 - reflectivity - transparency)
        + followed.map(|(way, share)| color(point, way, -way, bounces - 1) * share).sum::<DVec3>()
}

#[test]
fn the_reference_of_the_example_is_what_the_recursion_gives() {
    let picture = crate::common::load("c_examples/references/whitted.png".as_ref());
    let ahead = (DVec3::new(0.0, 1.3, 0.0) - EYE).normalize();
    let (up, step) = (DVec3::X.cross(ahead), 2.0 * 19_f64.to_radians().tan() / 280.0);
    let is_near = |(x, y, pixel): &(u32, u32, &ferrogl::image::Rgb<u8>)| {
        let way =
            ahead + (DVec3::X * (f64::from(*x) - 159.5) - up * (f64::from(*y) - 139.5)) * step;
        let expected = color(EYE, way.normalize(), -ahead, 5) * 255.0;
        DVec3::from(pixel.0.map(f64::from)).abs_diff_eq(expected, 3.0)
    };
    // The balls of the example have facets, which move outlines and the edges of squares a little.
    let near = picture.enumerate_pixels().filter(is_near).count();
    assert!(near > 320 * 280 * 98 / 100, "{near}");
}
