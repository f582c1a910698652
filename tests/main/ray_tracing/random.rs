//! Scenes of random primitives and state.

use ferrogl::glam::Vec4;
use ferrogl::image::Rgba;

use super::*;

struct Dice(u64);

impl Dice {
    /// From 0 to 1.
    fn share(&mut self) -> f32 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f32 / (1 << 24) as f32
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.share() * choices.len() as f32) as usize]
    }

    fn sometimes<T>(&mut self, value: T) -> Option<T> {
        (self.share() < 0.25).then_some(value)
    }

    fn point(&mut self, reach: f32) -> Vec3 {
        (Vec3::new(self.share(), self.share(), self.share()) * 2.0 - 1.0) * reach
    }

    fn color(&mut self) -> Color {
        Color::rgba(self.share(), self.share(), self.share(), self.share())
    }

    fn material(&mut self) -> Material {
        let [reflectivity, transparency] = [0; 2].map(|_| self.pick(&[0.0, 0.0, 0.4, 1.0]));
        let glossy = Material::glossy(self.color(), self.pick(&[0.0, 40.0]));
        glossy
            .reflectivity(reflectivity)
            .transparency(transparency)
            .refractive_index(self.pick(&[0.6, 1.0, 1.5]))
    }
}

fn change_state(gl: &mut Context, dice: &mut Dice, textures: &[Texture]) -> Result {
    use Capability::*;
    let capability =
        dice.pick(&[Lighting, RayTracing, PolygonSmooth, LineSmooth, PointSmooth, ColorSum]);
    [Lighting, RayTracing, capability].into_iter().for_each(|it| gl.enable(it));
    dice.sometimes(capability).inspect(|&it| gl.disable(it));
    gl.set_light(
        dice.pick(&[0, 3, 7]),
        Light::point(dice.point(6.0)).radius(dice.pick(&[0.0, 0.0, 0.5])),
    )?;
    let [two_sided, separate] = [0; 2].map(|_| dice.pick(&[false, true]));
    gl.set_light_model(LightModel::default().two_sided(two_sided).separate_specular(separate))?;
    gl.set_color_material(Face::Front, dice.sometimes(ColorMaterial::Diffuse));
    gl.set_shade_model(dice.pick(&[ShadeModel::Flat, ShadeModel::Smooth, ShadeModel::PerPixel]));
    for unit in [0, 2] {
        gl.set_texture(unit, textures.get(dice.pick(&[0, 1, 9, 9])))?;
        gl.set_texture_env(unit, dice.pick(&[TextureEnv::Modulate, TextureEnv::NormalMap]))?;
    }
    gl.set_polygon_mode(Face::Back, dice.sometimes(PolygonMode::Line).unwrap_or(PolygonMode::Fill));
    gl.set_cull_face(dice.sometimes(Face::Back));
    gl.set_clip_plane(0, dice.sometimes(Vec4::new(1.0, 0.3, 0.0, 1.0)))?;
    gl.set_fog(dice.sometimes(Fog::exp(Color::GRAY, 0.1)))?;
    gl.set_alpha_test(dice.sometimes((CompareFunc::Greater, 0.3)));
    let blend = dice.pick(&[Blend::ALPHA, Blend::ADD]);
    gl.set_blend(dice.sometimes(blend))?;
    gl.set_depth_mask(dice.sometimes(()).is_none());
    gl.set_viewport(dice.sometimes(Rect::new(-9, 20, 70, 50)).unwrap_or(Rect::new(0, 0, 80, 72)));
    Ok(())
}

fn scene(seed: u64, threads: usize) -> Result<RgbaImage> {
    use Primitive::*;
    let dice = &mut Dice(seed);
    let builder = Context::builder(80, 72).ignore_environment(true).threads(threads);
    let builder = builder.multisample(seed % 4 == 1).supersample(1 + u32::from(seed % 8 == 2));
    let gl = &mut perspective(builder.reflect(0.2).occlusion(seed % 8 == 3).bounces(3))?;
    let image = RgbaImage::from_fn(8, 8, |_, _| Rgba(dice.color().to_rgba8()));
    let textures =
        [gl.create_texture(&image)?, gl.create_cube_map(&[0; 6].map(|_| image.clone()))?];
    for _ in 0..12 {
        change_state(gl, dice, &textures)?;
        // One in a few is so long that it is cut into several chunks.
        let (count, reach) = dice.pick(&[
            (0, 0.0),
            (4, 2.0),
            (4, 2.0),
            (9, 2.0),
            (9, 2.0),
            (60, 0.7),
            (13_000, 0.02),
        ]);
        let (mut at, primitive) =
            (dice.point(1.5), dice.pick(&[Points, LineLoop, Triangles, TriangleStrip, Quads]));
        gl.draw(primitive, |v| {
            for vertex in 0..count {
                if vertex % 5 == 0 && vertex < 100 {
                    v.material(dice.pick(&[Face::Front, Face::FrontAndBack]), dice.material())?;
                }
                at += dice.point(reach);
                v.color(dice.color())
                    .normal(dice.point(1.0))
                    .tex_coord(dice.point(2.0).truncate())
                    .vertex(at);
            }
            Ok::<_, Error>(())
        })?;
        if dice.sometimes(()).is_some() {
            gl.set_scissor(Rect::new(0, 0, 20, 30));
            gl.clear(dice.color());
            gl.set_scissor(None);
        }
    }
    Ok(gl.image())
}

#[test]
fn any_scene_is_traced_to_the_same_bytes_on_any_number_of_threads() -> Result {
    for seed in 0..48 {
        let image = scene(seed, 1)?;
        assert!(
            image == scene(seed, 3)? && image.pixels().any(|it| *it != image[(79, 0)]),
            "seed {seed}"
        );
    }
    Ok(())
}
