//! One scene, rasterized, traced, and traced with an area light and ambient occlusion.

use ferrogl::glam::Vec3;
use ferrogl::*;

const PANEL: [u32; 2] = [240, 240];

fn draw(gl: &mut Context, light_radius: f32) -> Result {
    gl.clear([0.1, 0.11, 0.14]);
    gl.set_perspective(30.0, gl.aspect(), 1.0, 30.0)?;
    gl.look_at([3.0, 5.0, 8.5], [0.0, 0.4, 0.0], Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_shade_model(ShadeModel::PerPixel);
    gl.set_light(0, Light::point([-5.0, 7.0, 2.0]).color(Color::gray(0.7)).radius(light_radius))?;
    gl.set_light_model(LightModel::default().ambient(Color::gray(0.45)))?;
    gl.set_material(Material::matte([0.85, 0.83, 0.78]).reflectivity(0.15))?;
    gl.draw(Primitive::Quads, |v| {
        for [x, z] in [[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]] {
            v.normal(Vec3::Y).vertex([20.0 * x, 0.0, 20.0 * z]);
        }
    });
    let ring = Shape::Torus { tube: 0.25, radius: 0.75, sides: 24, rings: 48 };
    let things = [
        (Shape::Teapot(1.0), [0.0, 0.78, 0.9], [0.85, 0.3, 0.2]),
        (ring, [-0.9, 1.0, -1.3], [0.2, 0.5, 0.85]),
        (Shape::Cube(0.9), [1.2, 0.45, -1.2], [0.9, 0.75, 0.25]),
    ];
    for (shape, place, color) in things {
        gl.set_material(Material::glossy(color, 60.0).reflectivity(0.15))?;
        gl.with_matrix(|gl| {
            gl.translate(place);
            gl.draw_solid(shape)
        })?;
    }
    Ok(())
}

fn main() -> Result {
    let mut page = Context::new(3 * PANEL[0], PANEL[1])?;
    page.set_color(Color::BLACK);
    let panels =
        [("Rasterized", None), ("Traced", Some(0.0)), ("Area light and occlusion", Some(1.5))];
    for ((name, radius), left) in panels.into_iter().zip((0..).step_by(PANEL[0] as usize)) {
        let builder = Context::builder(PANEL[0], PANEL[1]).supersample(3);
        let mut gl = builder.occlusion(radius > Some(0.0)).build()?;
        if radius.is_some() {
            gl.enable(Capability::RayTracing);
        }
        draw(&mut gl, radius.unwrap_or(0.0))?;
        page.draw_image(Anchor::Window([left as f32, 0.0].into()), &gl.image())?;
        page.draw_text(Anchor::Window([left as f32 + 10.0, 10.0].into()), Font::Helvetica12, name);
    }
    page.save_png("soft_shadows.png")
}
