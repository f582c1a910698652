//! A light six times too bright for the screen: clamped, exposed for less, and tone-mapped.

use ferrogl::glam::Vec3;
use ferrogl::*;

fn main() -> Result {
    let mut gl = Context::builder(720, 200).supersample(2).build()?;
    gl.clear([0.1, 0.11, 0.14]);
    gl.set_perspective(30.0, 1.2, 1.0, 20.0)?;
    gl.look_at([0.5, 2.5, 5.5], [0.1, -0.2, 0.0], Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_shade_model(ShadeModel::PerPixel);
    gl.set_light(0, Light::directional([-1.0, 1.0, 0.7]).color(Color::gray(6.0)))?;
    gl.set_material(Material::glossy([0.7, 0.35, 0.15], 60.0))?;

    let model = LightModel::default().ambient(Color::gray(0.4));
    let panels = [
        ("Clamped", model),
        ("Exposure 0.2", model.exposure(0.2)),
        ("Reinhard", model.tone_map(ToneMap::Reinhard)),
    ];
    for ((name, model), x) in panels.into_iter().zip((0..).step_by(240)) {
        gl.set_viewport(Rect::new(x, 0, 240, 200));
        gl.set_light_model(model)?;
        gl.draw_solid(Shape::Teapot(1.0))?;
        let left = x as f32 + 120.0 - Font::Helvetica12.text_width(name) / 2.0;
        gl.draw_text(Anchor::Window([left, 12.0].into()), Font::Helvetica12, name);
    }
    gl.save_png("tone_mapping.png")
}
