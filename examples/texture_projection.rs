//! Four ways to wrap a texture round a shape that has no texture coordinates.

use ferrogl::glam::Vec3;
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

/// Checks that go from blue to orange along s, so that the seam is where the two meet.
fn chart(x: u32, y: u32) -> Rgb<u8> {
    Rgb(if (x ^ y) & 32 == 0 { [x as u8, 120, 255 - x as u8] } else { [245; 3] })
}

fn main() -> Result {
    let mut gl = Context::builder(720, 200).supersample(2).build()?;
    gl.clear([0.1, 0.11, 0.14]);
    gl.set_perspective(26.0, 0.9, 1.0, 20.0)?;
    gl.look_at([2.8, 2.8, -4.0], [0.0, -0.12, 0.0], Vec3::Y);
    gl.set_cull_face(Face::Back);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::directional([1.0, 1.5, -2.0]))?;
    gl.set_material(Material::matte(Color::WHITE))?;
    let texture = gl.create_texture(&RgbImage::from_fn(256, 256, chart))?;

    use TextureProjection::*;
    for (projection, x) in [Planar, Cylindrical, Spherical, Box].into_iter().zip((0..).step_by(180))
    {
        gl.set_viewport(Rect::new(x, 0, 180, 200));
        gl.with_state(|gl| {
            gl.set_texture(0, &texture)?;
            gl.set_texture_projection(0, projection)?;
            gl.draw_solid(Shape::Sphere { radius: 1.0, slices: 48, stacks: 24 })
        })?;
        let name = format!("{projection:?}");
        let left = x as f32 + 90.0 - Font::Helvetica12.text_width(&name) / 2.0;
        gl.draw_text(Anchor::Window([left, 12.0].into()), Font::Helvetica12, &name);
    }
    gl.save_png("texture_projection.png")
}
