//! The same scenes through Rust and through C.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::image::{DynamicImage, Rgb, RgbImage};
use ferrogl::*;

use crate::common::{first_frame, load, mismatch};

/// The scene of `tests/c/api/twin.c`.
#[test]
fn the_same_scene_through_rust_and_through_c_is_the_same_bytes() -> Result {
    let mut gl = Context::new(240, 160)?;
    gl.clear([0.1, 0.2, 0.3]);
    gl.set_perspective(45.0, gl.aspect(), 1.0, 30.0)?;
    gl.look_at([1.0, 3.0, 6.0], Vec3::ZERO, Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    gl.set_fog(Fog::linear([0.1, 0.2, 0.3], 5.0, 12.0))?;

    let texels = RgbImage::from_fn(16, 16, |x, y| Rgb([16 * x as u8, 16 * (15 - y as u8), 200]));
    let texture = gl.create_texture(&texels)?;
    gl.with_state(|gl| {
        gl.enable(Capability::Lighting);
        gl.set_light(0, Light::point([2.0, 4.0, 3.0]).attenuation([1.0, 0.05, 0.0]))?;
        gl.set_light(1, Light::spot([-3.0, 3.0, 0.0], [1.0, -2.0, 0.0], 30.0).exponent(8.0))?;
        gl.set_light_model(LightModel::default().local_viewer(true).separate_specular(true))?;
        gl.set_material(Material::glossy([0.9, 0.8, 0.7], 30.0))?;
        gl.set_texture(0, &texture)?;
        let teapot = gl.create_list(|gl| gl.draw_solid(Shape::Teapot(1.0)))?;
        gl.call_list(&teapot)?;
        gl.with_matrix(|gl| {
            gl.translate([-2.5, 0.0, 0.0]);
            gl.rotate(70.0, [1.0, 0.5, 0.0]);
            gl.draw_quadric(Quadric::sphere(0.75))?;
            gl.set_tex_gen(0, TexGen::SphereMap)?;
            gl.set_texture_env(0, TextureEnv::Add)?;
            gl.draw_solid(Shape::Torus { tube: 0.125, radius: 1.0, sides: 8, rings: 24 })
        })
    })?;

    let corners = [[-4.0_f32, -1.0, 3.0], [4.0, -1.0, 3.0], [4.0, -1.0, -6.0], [-4.0, -1.0, -6.0]];
    let colors = [[255_u8, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0]];
    let floor = Arrays::new(&corners).colors(&colors).indices(&[0_u16, 1, 2, 0, 2, 3]);
    gl.draw_arrays(Primitive::Triangles, &floor)?;

    gl.set_blend(Blend::ALPHA)?;
    gl.set_line_width(3.0)?;
    gl.set_line_stipple((2, 0x0F3F));
    for primitive in [Primitive::Triangles, Primitive::LineLoop] {
        gl.draw(primitive, |v| {
            v.color([1.0, 1.0, 1.0, 0.25]).vertex([0.0, -0.5, 2.0]);
            v.color([1.0, 0.5, 0.0, 0.75]).vertex([3.0, -0.5, 1.0]);
            v.vertex([2.0, 2.0, 1.0]);
        });
    }
    gl.draw_text(Anchor::Window(Vec2::new(8.0, 140.0)), Font::Helvetica12, "Déjà\nvu");
    gl.scale(Vec3::splat(0.01));
    gl.draw_stroke_text(StrokeFont::Roman, "GL")?;

    let ours = DynamicImage::from(gl.image()).into_rgb8();
    assert!(ours == first_frame("tests/c/api/twin.c".as_ref(), &[]));
    let colors = std::collections::HashSet::<_>::from_iter(ours.pixels());
    assert!(colors.len() > 5000);
    Ok(())
}

/// The C programs are in turn compared with Mesa, by the outside tests.
#[test]
fn the_gallery_pictures_of_the_rust_shader_examples_are_those_of_the_c_ones() {
    for name in ["bloom", "instancing", "normal_map", "normals", "shadow_map", "terrain"] {
        let rust = load(format!("docs/gallery/glsl_{name}.png").as_ref());
        let c = first_frame(format!("c_examples/glsl_{name}.c").as_ref(), &[]);
        let share = mismatch(&rust, &c, 3);
        assert!(share < 0.001, "{name}: {share}");
    }
}
