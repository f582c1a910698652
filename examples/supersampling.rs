//! A star of thin wedges at four qualities, each magnified three times.

use ferrogl::glam::Vec2;
use ferrogl::*;

fn main() -> Result {
    let mut sheet = Context::new(720, 200)?;
    sheet.clear(Color::BLACK);
    sheet.set_pixel_zoom([3.0, 3.0]);

    let plain = Context::builder(56, 56);
    let panels = [
        ("One sample", plain),
        ("4 by 4, box", plain.supersample(4)),
        ("4 by 4, tent", plain.supersample(4).sample_filter(SampleFilter::Tent)),
        ("Tent, gamma 2.2", plain.supersample(4).sample_filter(SampleFilter::Tent).gamma(2.2)),
    ];
    for ((name, quality), x) in panels.into_iter().zip([6.0, 186.0, 366.0, 546.0]) {
        let mut gl = quality.build()?;
        gl.clear(Color::BLACK);
        gl.draw(Primitive::Triangles, |v| {
            let rim =
                |step: u8| 0.95 * Vec2::from_angle((9.0 * f32::from(step) + 2.0).to_radians());
            for step in (0..40).step_by(2) {
                [Vec2::ZERO, rim(step), rim(step + 1)].into_iter().for_each(|it| v.vertex2(it));
            }
        });
        sheet.draw_image(Anchor::Window([x, 28.0].into()), &gl.image())?;
        let left = x + 84.0 - Font::Helvetica12.text_width(name) / 2.0;
        sheet.draw_text(Anchor::Window([left, 12.0].into()), Font::Helvetica12, name);
    }
    sheet.save_png("supersampling.png")
}
