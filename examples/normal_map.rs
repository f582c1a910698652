//! One flat quad, which a map of normals turns into a studded plate.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

/// A dome on a tile with bevelled edges. Red is along s and green along t, which runs upwards.
fn stud(x: u32, y: u32) -> Rgb<u8> {
    let at = Vec2::new(x as f32 - 63.5, 63.5 - y as f32) / 64.0;
    let normal = match at.abs().max_element() {
        _ if at.length() < 0.5 => at.extend((0.3 - at.length_squared()).sqrt()),
        edge if edge > 0.86 => (at / edge).trunc().extend(1.0),
        _ => Vec3::Z,
    };
    Rgb((normal.normalize() * 127.0 + 128.5).to_array().map(|part| part as u8))
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).supersample(2).build()?;
    gl.set_perspective(35.0, gl.aspect(), 1.0, 30.0)?;
    gl.look_at([1.0, -3.5, 4.0], Vec3::ZERO, Vec3::Z);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::point([-1.0, 0.5, 1.6]).attenuation([0.7, 0.0, 0.06]))?;
    gl.set_light_model(LightModel::default().local_viewer(true))?;
    gl.set_material(Material::glossy([0.8, 0.5, 0.2], 60.0))?;

    let normals = gl.create_texture(&RgbImage::from_fn(128, 128, stud))?;
    gl.set_texture(0, &normals)?;
    gl.set_texture_env(0, TextureEnv::NormalMap)?;
    gl.clear(Color::BLACK);
    gl.draw(Primitive::Quads, |v| {
        // Without a tangent, one would follow from the texture coordinates.
        v.normal(Vec3::Z).tangent([1.0, 0.0, 0.0, 1.0]);
        for corner in [[-8.0, -8.0], [8.0, -8.0], [8.0, 8.0], [-8.0, 8.0]] {
            v.tex_coord(corner).vertex2(corner);
        }
    });
    gl.save_png("normal_map.png")
}
