//! A ball of glass and a mirror ball over a chequered floor, after Whitted's picture of 1980.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

fn main() -> Result {
    let mut gl = Context::builder(720, 400).supersample(3).build()?;
    let sky = Color::rgb(0.36, 0.56, 0.86);
    gl.clear(sky);
    gl.set_perspective(32.0, gl.aspect(), 1.0, 100.0)?;
    gl.look_at([0.0, 2.4, 8.0], [0.2, 1.1, 0.0], Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.enable(Capability::RayTracing);
    gl.set_light(0, Light::point([5.0, 10.0, 5.0]).radius(0.4))?;
    gl.set_light_model(LightModel::default().ambient(Color::gray(0.3)).local_viewer(true))?;
    gl.set_fog(Fog::exp2(sky, 0.03))?;

    let colors = [Rgb([225, 50, 30]), Rgb([245, 220, 70])];
    let squares = RgbImage::from_fn(128, 128, |x, y| colors[((x ^ y) / 64) as usize]);
    let texture = gl.create_texture(&squares)?;
    gl.set_texture(0, &texture)?;
    gl.set_material(Material::matte(Color::gray(0.9)))?;
    gl.draw(Primitive::Quads, |v| {
        for corner in [[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]].map(Vec2::from) {
            // OpenGL's fog takes the distance at each vertex, so none may lie behind the eye.
            let at = (corner - Vec2::Y) * 60.0 + Vec2::Y * 6.0;
            v.normal(Vec3::Y).tex_coord(at / 2.0).vertex([at.x, 0.0, at.y]);
        }
    });
    gl.set_texture(0, None)?;

    // A highlight is a part of a surface's own colour, and these keep little of that.
    let shiny = Material::glossy(Color::gray(0.5), 128.0);
    let glass = shiny.transparency(0.92).refractive_index(1.5);
    for (centre, material) in
        [([1.5, 1.2, -1.2], shiny.reflectivity(0.75)), ([-0.9, 1.5, 1.2], glass)]
    {
        gl.set_material(material)?;
        gl.with_matrix(|gl| {
            gl.translate(centre);
            gl.draw_solid(Shape::Sphere { radius: 1.2, slices: 96, stacks: 48 })
        })?;
    }
    gl.save_png("ray_tracing.png")
}
