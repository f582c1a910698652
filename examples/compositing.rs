//! Three glassy discs are drawn once on a clear layer, which is then laid over two backgrounds and
//! over nothing. With premultiplied alpha that is the same as drawing them on each.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::*;

fn main() -> Result {
    let mut gl = Context::builder(600, 200).alpha(Alpha::Premultiplied).build()?;
    gl.set_blend(Blend::PREMULTIPLIED)?;

    let layer = gl.create_framebuffer(400, 400)?;
    gl.with_framebuffer(&layer, |gl| {
        gl.clear(Color::TRANSPARENT);
        for color in [[1.0, 0.2, 0.2, 0.6], [0.1, 0.8, 0.3, 0.6], [0.2, 0.4, 1.0, 0.6]] {
            gl.set_color(Color(color).premultiplied());
            gl.rotate(120.0, Vec3::Z);
            gl.with_matrix(|gl| {
                gl.translate([0.0, 0.32, 0.0]);
                gl.draw_quadric(Quadric::disk(0.0, 0.52).slices(96).stacks(1))
            })?;
        }
        Ok(())
    })?;

    gl.set_texture(0, layer.color())?;
    gl.set_texture_env(0, TextureEnv::Replace)?;
    for (background, x) in
        [(Color::gray(0.1), 0), (Color::gray(0.9), 200), (Color::TRANSPARENT, 400)]
    {
        let panel = Rect::new(x, 0, 200, 200);
        gl.set_viewport(panel);
        gl.set_scissor(panel);
        gl.clear(background);
        gl.draw(Primitive::Quads, |v| {
            for corner in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
                v.tex_coord(corner).vertex2(2.0 * corner - 1.0);
            }
        });
    }
    gl.save_png("compositing.png")
}
