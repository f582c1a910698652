//! One picture, through three convolutions and a colour matrix.

use ferrogl::glam::{Mat4, Vec3, Vec4};
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

/// The side of the picture. It is shown twice as large, so that single pixels can be seen.
const SIDE: u32 = 72;

fn main() -> Result {
    let mut gl = Context::builder(SIDE, SIDE).supersample(3).build()?;
    gl.clear([0.25, 0.3, 0.4]);
    gl.set_perspective(34.0, 1.0, 1.0, 20.0)?;
    gl.look_at([2.0, 3.0, 4.5], [0.1, -0.2, 0.0], Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::directional([-0.3, 1.0, 1.0]))?;
    gl.set_material(Material::matte(Color::WHITE))?;
    let stripes =
        RgbImage::from_fn(32, 1, |x, _| Rgb([[250, 140, 40], [60, 170, 200]][x as usize / 16]));
    let texture = gl.create_texture(&stripes)?;
    gl.set_texture(0, &texture)?;
    gl.draw_solid(Shape::Teapot(1.0))?;
    let picture = gl.image();

    // Each column is what one of red, green and blue gives to all three: its share of the luma.
    let [red, green, blue] = [0.299, 0.587, 0.114].map(|share| Vec3::splat(share).extend(0.0));
    let panels = [
        ("As drawn", picture.clone()),
        ("Gaussian blur", Convolution::gaussian_blur().apply(&picture)?),
        ("Sharpen", Convolution::sharpen().apply(&picture)?),
        ("Edges", Convolution::edges().apply(&picture)?),
        ("Colour matrix", apply_color_matrix(&picture, Mat4::from_cols(red, green, blue, Vec4::W))),
    ];
    let mut page = Context::new(2 * SIDE * panels.len() as u32, 2 * SIDE)?;
    page.set_pixel_zoom([2.0, 2.0]);
    for ((name, panel), left) in panels.iter().zip((0..).step_by(2 * SIDE as usize)) {
        page.draw_image(Anchor::Window([left as f32, 0.0].into()), panel)?;
        page.draw_text(Anchor::Window([left as f32 + 6.0, 6.0].into()), Font::Helvetica12, name);
    }
    page.save_png("image_filters.png")
}
