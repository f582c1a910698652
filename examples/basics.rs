//! A lit, textured teapot in a PNG.

use ferrogl::image::{Rgb, RgbImage};
use ferrogl::{Capability, CompareFunc, Context, Light, LightModel, Material, Result, Shape};

fn main() -> Result {
    let mut gl = Context::new(480, 270)?;
    gl.set_perspective(24.0, gl.aspect(), 1.0, 20.0)?;
    gl.look_at([1.0, 2.5, 5.0], [0.1, -0.1, 0.0], [0.0, 1.0, 0.0]);
    gl.set_depth_test(CompareFunc::Less);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::point([-2.0, 5.0, 6.0]))?;
    gl.set_light_model(LightModel::default().separate_specular(true))?;
    gl.set_material(Material::glossy([1.0, 1.0, 1.0], 40.0))?;
    let glaze =
        |x: u32, y: u32| Rgb(if (x ^ y) & 32 == 0 { [240, 235, 220] } else { [40, 90, 170] });
    let checks = gl.create_texture(&RgbImage::from_fn(128, 128, glaze))?;
    gl.set_texture(0, &checks)?;
    gl.clear([0.1, 0.11, 0.14]);
    gl.draw_solid(Shape::Teapot(1.0))?;
    gl.save_png("basics.png")
}
