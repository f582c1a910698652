//! The ray tracer, against computed values and against the rasterizer.

mod controls;
mod optics;
mod random;
mod rules;
mod shadows;
mod whitted;

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::image::RgbaImage;
use ferrogl::*;

const SIDE: u32 = 128;

fn builder<'a>() -> ContextBuilder<'a> {
    Context::builder(SIDE, SIDE).ignore_environment(true)
}

/// It traces what it sees along -z, from -1 to 1 and as far as 10 either way. It has one white light,
/// and a matt white material with no ambient light.
fn parallel(builder: ContextBuilder, light: Light) -> Result<Context> {
    let mut gl = builder.build()?;
    gl.set_ortho([-1.0, 1.0], [-1.0, 1.0], [-10.0, 10.0])?;
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::RayTracing);
    gl.enable(Capability::Lighting);
    gl.set_light(0, light)?;
    gl.set_material(white())?;
    gl.clear(Color::BLACK);
    Ok(gl)
}

/// It traces the origin from above and in front, with a light over that.
fn perspective(builder: ContextBuilder) -> Result<Context> {
    let mut gl = parallel(builder, Light::directional(Vec3::Y))?;
    gl.set_perspective(40.0, 1.0, 1.0, 200.0)?;
    gl.look_at([0.0, 3.0, 7.0], Vec3::ZERO, Vec3::Y);
    gl.set_light(0, Light::point([2.0, 6.0, 3.0]))?;
    Ok(gl)
}

fn white() -> Material {
    Material::matte(Color::WHITE).ambient(Color::BLACK)
}

/// A parallelogram that reaches `across` and `up` each way from its centre, and faces their cross product.
fn sheet(gl: &mut Context, centre: impl Into<Vec3>, across: Vec3, up: Vec3) {
    let centre = centre.into();
    gl.draw(Primitive::Quads, |v| {
        for corner in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
            let at = 2.0 * corner - 1.0;
            v.normal(across.cross(up).normalize()).tex_coord(corner);
            v.vertex(centre + across * at.x + up * at.y);
        }
    });
}

/// It fills the parallel view, at z = 0.
fn wall(gl: &mut Context) {
    sheet(gl, Vec3::ZERO, Vec3::X, Vec3::Y);
}

fn floor(gl: &mut Context) {
    sheet(gl, Vec3::ZERO, Vec3::Z * 5.0, Vec3::X * 5.0);
}

fn ball(gl: &mut Context, centre: impl Into<Vec3>, radius: f32) -> Result {
    gl.with_matrix(|gl| {
        gl.translate(centre);
        gl.draw_solid(Shape::Sphere { radius, slices: 24, stacks: 16 })
    })
}

fn unlit(gl: &mut Context, color: Color, draw: impl FnOnce(&mut Context) -> Result) -> Result {
    gl.with_state(|gl| {
        gl.disable(Capability::Lighting);
        gl.set_color(color);
        gl.set_material(Material::default())?;
        draw(gl)
    })
}

/// The centre of a pixel in the parallel view.
fn place(x: u32, y: u32) -> Vec2 {
    Vec2::new(x as f32 + 0.5, (SIDE - y) as f32 - 0.5) / (SIDE / 2) as f32 - 1.0
}

/// Checks red against `expected` of each pixel's centre, to within a step and a half.
#[track_caller]
fn expect(image: &RgbaImage, expected: impl Fn(Vec2) -> f32) {
    for (x, y, pixel) in image.enumerate_pixels() {
        let value = 255.0 * expected(place(x, y));
        assert!((f32::from(pixel[0]) - value).abs() <= 1.5, "{pixel:?} at {x},{y}, not {value}");
    }
}

/// How many pixels differ by more than `tolerance` in some channel.
fn differing(a: &RgbaImage, b: &RgbaImage, tolerance: u8) -> usize {
    let differs =
        |(a, b): &(&[u8], &[u8])| a.iter().zip(*b).any(|(a, b)| a.abs_diff(*b) > tolerance);
    a.chunks(4).zip(b.chunks(4)).filter(differs).count()
}
