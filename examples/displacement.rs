//! One map of heights on one sphere. On the left it tilts the normals, as a bump map, and the
//! outline stays round. On the right it moves the surface.

use ferrogl::glam::Vec3;
use ferrogl::image::{GrayImage, Luma};
use ferrogl::*;

/// Knobs, which fade out toward the poles.
fn height(x: u32, y: u32) -> Luma<u8> {
    let [s, t] =
        [(x as f32 + 0.5) / 512.0, (y as f32 + 0.5) / 256.0].map(|it| it * std::f32::consts::PI);
    let knob = ((20.0 * s).sin() * (10.0 * t).sin()).max(0.0).powi(2);
    Luma([(255.0 * knob * t.sin()) as u8])
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).supersample(2).build()?;
    gl.clear([0.1, 0.11, 0.14]);
    gl.set_perspective(26.0, 240.0 / 270.0, 1.0, 20.0)?;
    gl.look_at([0.0, -5.8, 2.0], Vec3::ZERO, Vec3::Z);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_shade_model(ShadeModel::PerPixel);
    gl.set_light(0, Light::directional([-1.0, -1.2, 1.3]))?;
    gl.set_material(Material::glossy([0.2, 0.7, 0.55], 50.0).specular(Color::gray(0.6)))?;

    let heights = gl.create_texture(&GrayImage::from_fn(512, 256, height))?;
    let sphere =
        gl.create_list(|gl| gl.draw_quadric(Quadric::sphere(1.0).slices(160).stacks(80)))?;

    gl.set_viewport(Rect::new(240, 0, 240, 270));
    gl.call_list_displaced(&sphere, &heights, 0.16, 2)?;

    gl.set_viewport(Rect::new(0, 0, 240, 270));
    gl.set_texture(0, &heights)?;
    // The texture is as wide as the equator is long.
    gl.set_texture_env(0, TextureEnv::HeightMap(0.16 / std::f32::consts::TAU))?;
    gl.call_list(&sphere)?;
    gl.save_png("displacement.png")
}
