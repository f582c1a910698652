//! Shadows in two passes: depths as the light sees them, and then the scene, which looks them up.

use ferrogl::glam::Vec3;
use ferrogl::*;

const LIGHT: Vec3 = Vec3::new(-5.0, 7.0, 3.0);

fn scene(gl: &mut Context) -> Result {
    let torus = Shape::Torus { tube: 0.22, radius: 0.6, sides: 24, rings: 48 };
    let ball = Shape::Sphere { radius: 0.45, slices: 48, stacks: 24 };
    for (shape, place, color) in [
        (Shape::Cube(40.0), [0.0, -20.0, 0.0], [0.8, 0.78, 0.72]),
        (Shape::Teapot(1.0), [0.3, 0.78, -0.3], [0.85, 0.3, 0.2]),
        (torus, [-1.9, 0.82, 0.7], [0.25, 0.5, 0.85]),
        (ball, [1.7, 0.45, 1.3], [0.95, 0.75, 0.2]),
    ] {
        gl.set_material(Material::glossy(color, 80.0).specular(Color::gray(0.5)))?;
        gl.with_matrix(|gl| {
            gl.translate(place);
            gl.draw_solid(shape)
        })?;
    }
    Ok(())
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).supersample(2).build()?;
    gl.set_depth_test(CompareFunc::Less);

    let map = gl.create_framebuffer(1024, 1024)?;
    gl.set_perspective(60.0, 1.0, 4.0, 30.0)?;
    gl.look_at(LIGHT, Vec3::ZERO, Vec3::Y);
    let seen_from_light = gl.projection() * gl.modelview();
    gl.with_framebuffer(&map, |gl| {
        gl.clear(Color::BLACK);
        // The offset grows with a surface's slope, and with the bias keeps it from shading itself.
        gl.set_polygon_offset(PolygonMode::Fill, (4.0, 0.0));
        scene(gl)
    })?;
    gl.set_polygon_offset(PolygonMode::Fill, None);

    gl.set_perspective(28.0, gl.aspect(), 1.0, 40.0)?;
    gl.look_at([1.0, 4.5, 7.0], [0.1, 0.4, 0.0], Vec3::Y);
    gl.enable(Capability::Lighting);
    gl.set_light(0, Light::spot(LIGHT, -LIGHT, 30.0).exponent(20.0))?;
    gl.set_light_model(LightModel::default().ambient([0.25, 0.27, 0.33]))?;
    gl.set_sampler(map.depth(), Sampler::SHADOW.shadow_bias(0.0005).shadow_filter_size(5))?;
    gl.set_texture(0, map.depth())?;
    gl.set_texture_env(0, TextureEnv::ShadowMap(0))?;
    gl.set_tex_gen(0, TexGen::projector(seen_from_light))?;
    gl.clear(Color::BLACK);
    scene(&mut gl)?;
    gl.save_png("shadow_map.png")
}
