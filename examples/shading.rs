//! One coarse sphere, lit at each face, at each vertex and at each pixel.

use ferrogl::*;

fn main() -> Result {
    let mut gl = Context::builder(720, 200).supersample(3).build()?;
    gl.clear([0.1, 0.11, 0.14]);
    gl.set_perspective(26.0, 0.9, 1.0, 20.0)?;
    gl.look_at([0.0, -5.0, 2.5], [0.0, 0.0, -0.12], [0.0, 0.0, 1.0]);
    gl.set_cull_face(Face::Back);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::point([-2.5, -4.0, 4.5]))?;
    gl.set_material(Material::glossy([0.8, 0.2, 0.15], 40.0))?;

    let panels = [
        ("Flat", ShadeModel::Flat, SpecularModel::Blinn),
        ("Gouraud", ShadeModel::Smooth, SpecularModel::Blinn),
        ("Per pixel, Blinn", ShadeModel::PerPixel, SpecularModel::Blinn),
        ("Per pixel, Phong", ShadeModel::PerPixel, SpecularModel::Phong),
    ];
    for ((name, shading, specular), x) in panels.into_iter().zip((0..).step_by(180)) {
        gl.set_viewport(Rect::new(x, 0, 180, 200));
        gl.set_shade_model(shading);
        gl.set_light_model(LightModel::default().local_viewer(true).specular_model(specular))?;
        gl.draw_solid(Shape::Sphere { radius: 1.0, slices: 16, stacks: 10 })?;
        let left = x as f32 + 90.0 - Font::Helvetica12.text_width(name) / 2.0;
        gl.draw_text(Anchor::Window([left, 12.0].into()), Font::Helvetica12, name);
    }
    gl.save_png("shading.png")
}
