//! A skybox. The teapot mirrors it through the same cube map, and the ring through a sphere map.

use ferrogl::glam::{Mat3, Mat4, Vec2, Vec3};
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

/// What lies in a direction: an evening sky over a chequered floor.
fn world(toward: Vec3) -> Vec3 {
    let (toward, haze) = (toward.normalize(), Vec3::new(1.0, 0.75, 0.5));
    let sun = toward.dot(Vec3::new(0.6, 0.48, 0.64)).max(0.0).powi(80);
    let tile = (toward / toward.y * 1.5).floor().element_sum().rem_euclid(2.0);
    let far =
        if toward.y > 0.0 { Vec3::new(0.1, 0.3, 0.7) } else { Vec3::splat(0.12 + 0.4 * tile) };
    far.lerp(haze, (1.0 - toward.y.abs()).powi(6)) + sun
}

/// A picture of the world, given the direction for each place from -1 to 1, rightwards and upwards.
fn picture(toward: impl Fn(Vec2) -> Vec3) -> RgbImage {
    RgbImage::from_fn(768, 768, |x, y| {
        let color = world(toward(Vec2::new(x as f32 - 383.5, 383.5 - y as f32) / 384.0));
        Rgb((255.0 * color).to_array().map(|part| part as u8))
    })
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).supersample(2).build()?;
    gl.set_perspective(40.0, gl.aspect(), 0.1, 20.0)?;
    gl.look_at([1.5, 0.9, 4.6], Vec3::ZERO, Vec3::Y);
    let camera = gl.modelview();
    let to_world = Mat3::from_mat4(camera).transpose();

    // Each face's direction, and the one at its top.
    let (x, y, z) = (Vec3::X, Vec3::Y, Vec3::Z);
    let faces = [(x, y), (-x, y), (y, -z), (-y, z), (z, y), (-z, y)]
        .map(|(ahead, up)| picture(|at| ahead + up.cross(ahead) * at.x + up * at.y));
    let cube_map = gl.create_cube_map(&faces)?;
    let ball = |at: Vec2| at.extend((1.0 - at.length_squared()).max(0.0).sqrt()).normalize();
    let sphere_map = gl.create_texture(&picture(|at| to_world * (-z).reflect(ball(at))))?;

    // The sky is a cube round the eye, whose positions are its texture coordinates.
    gl.clear(Color::BLACK);
    gl.set_texture(0, &cube_map)?;
    gl.set_tex_gen(0, TexGen::ObjectLinear(Mat4::IDENTITY))?;
    gl.set_modelview(Mat4::from_mat3(to_world.transpose()));
    gl.draw_solid(Shape::Cube(2.0))?;

    // Reflections are in eye coordinates, and the texture matrix turns them back to the world's.
    gl.set_depth_test(CompareFunc::Less);
    gl.set_tex_gen(0, TexGen::ReflectionMap)?;
    gl.set_texture_matrix(0, Mat4::from_mat3(to_world))?;
    gl.set_modelview(camera * Mat4::from_translation(-x));
    gl.draw_solid(Shape::Teapot(1.1))?;

    gl.set_texture(0, &sphere_map)?;
    gl.set_tex_gen(0, TexGen::SphereMap)?;
    gl.set_texture_matrix(0, Mat4::IDENTITY)?;
    gl.set_color([1.0, 0.85, 0.45]);
    gl.translate([2.7, 0.0, 0.0]);
    gl.draw_solid(Shape::Torus { tube: 0.25, radius: 0.55, sides: 48, rings: 96 })?;
    gl.save_png("environment_map.png")
}
