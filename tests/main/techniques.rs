//! Each shading technique, against something that does not use it.

use std::f32::consts::{PI, TAU};

use ferrogl::glam::{Mat4, Vec2, Vec3};
use ferrogl::image::{GrayImage, Luma, Rgb, RgbImage, RgbaImage};
use ferrogl::*;

use crate::common::first_frame;
use crate::common::folder::Folder;

const SIDE: u32 = 64;

/// It sees from -1 to 1, and has one white light and a matt white material with no ambient light.
fn lit(light: Light) -> Result<Context> {
    let mut gl = Context::new(SIDE, SIDE)?;
    gl.set_ortho([-1.0, 1.0], [-1.0, 1.0], [-4.0, 4.0])?;
    gl.enable(Capability::Lighting);
    gl.set_shade_model(ShadeModel::PerPixel);
    gl.set_light(0, light)?;
    gl.set_material(Material::matte(Color::WHITE).ambient(Color::BLACK))?;
    gl.clear(Color::BLACK);
    Ok(gl)
}

/// The square from -1 to 1 in `cuts` by `cuts` quads, with texture coordinates from 0 to 1.
fn square(gl: &mut Context, cuts: u32) -> Result {
    gl.draw(Primitive::Quads, |v| {
        for cell in 0..cuts * cuts {
            for corner in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
                let at =
                    (Vec2::new((cell % cuts) as f32, (cell / cuts) as f32) + corner) / cuts as f32;
                v.normal(Vec3::Z).tex_coord(at).vertex2(2.0 * at - 1.0);
            }
        }
    });
    Ok(())
}

fn drawn(gl: &mut Context, cuts: u32) -> RgbaImage {
    square(gl, cuts).unwrap();
    gl.image()
}

fn largest_difference(a: &RgbaImage, b: &RgbaImage) -> u8 {
    a.iter().zip(b.iter()).map(|(a, b)| a.abs_diff(*b)).max().unwrap()
}

/// Checks red against `expected` of each pixel's centre, from -1 to 1, wherever that has an answer.
#[track_caller]
fn expect(image: &RgbaImage, tolerance: f32, expected: impl Fn(Vec2) -> Option<f32>) {
    let mut checked = 0;
    for (x, y, pixel) in image.enumerate_pixels() {
        let at = Vec2::new(x as f32 + 0.5, (SIDE - y) as f32 - 0.5) / (SIDE / 2) as f32 - 1.0;
        let Some(value) = expected(at).map(|it| 255.0 * it.clamp(0.0, 1.0)) else { continue };
        assert!((f32::from(pixel[0]) - value).abs() <= tolerance, "{pixel:?} at {at}, not {value}");
        checked += 1;
    }
    assert!(checked > SIDE * SIDE / 4);
}

#[test]
fn one_per_pixel_quad_matches_a_finely_divided_gouraud_one() -> Result {
    let mut gl = lit(Light::point([0.2, -0.1, 0.4]).attenuation([1.0, 0.3, 0.5]))?;
    gl.set_material(Material::glossy([0.6, 0.4, 0.2], 20.0).specular(Color::gray(0.3)))?;
    let per_pixel = drawn(&mut gl, 1);
    gl.set_shade_model(ShadeModel::Smooth);
    assert!(largest_difference(&per_pixel, &drawn(&mut gl, 128)) <= 1);
    assert!(largest_difference(&per_pixel, &drawn(&mut gl, 1)) > 100);
    Ok(())
}

#[test]
fn highlights_follow_blinn_or_phong() -> Result {
    let place = Vec3::new(0.3, 0.0, 0.8);
    let mut gl = lit(Light::point(place))?;
    gl.set_material(Material::glossy(Color::BLACK, 8.0))?;
    let to_light = |at: Vec2| (place - at.extend(0.0)).normalize();
    expect(&drawn(&mut gl, 1), 1.0, |at| Some((to_light(at) + Vec3::Z).normalize().z.powi(8)));
    gl.set_light_model(LightModel::default().specular_model(SpecularModel::Phong))?;
    expect(&drawn(&mut gl, 1), 1.0, |at| Some((-to_light(at)).reflect(Vec3::Z).z.powi(8)));
    Ok(())
}

#[test]
fn exposure_and_tone_mapping_come_before_the_clamp() -> Result {
    let mut gl = lit(Light::point(Vec3::Z / 2.0).color(Color::gray(5.0)))?;
    let light = |at: Vec2| 5.0 * at.extend(0.5).normalize().z;
    gl.set_light_model(LightModel::default().exposure(0.15))?;
    expect(&drawn(&mut gl, 1), 1.0, |at| Some(0.15 * light(at)));
    gl.set_light_model(LightModel::default().exposure(2.0).tone_map(ToneMap::Reinhard))?;
    expect(&drawn(&mut gl, 1), 1.0, |at| Some(2.0 * light(at) / (1.0 + 2.0 * light(at))));
    Ok(())
}

fn map(gl: &mut Context, env: TextureEnv, image: &impl Picture) -> Result {
    let texture = gl.create_texture(image)?;
    gl.set_texture(0, &texture)?;
    gl.set_texture_env(0, env)
}

#[test]
fn flat_maps_change_nothing() -> Result {
    let mut gl = lit(Light::point([1.0, 1.0, 2.0]))?;
    gl.set_material(Material::glossy([0.6, 0.4, 0.2], 50.0))?;
    gl.set_cull_face(Face::Back);
    let sphere = |gl: &mut Context| gl.draw_quadric(Quadric::sphere(0.9)).map(|()| gl.image());
    let plain = sphere(&mut gl)?;
    map(&mut gl, TextureEnv::NormalMap, &RgbImage::from_pixel(4, 4, Rgb([128, 128, 255])))?;
    assert_eq!(largest_difference(&plain, &sphere(&mut gl)?), 0);
    map(&mut gl, TextureEnv::HeightMap(0.5), &GrayImage::from_pixel(4, 4, Luma([77])))?;
    assert_eq!(largest_difference(&plain, &sphere(&mut gl)?), 0);
    Ok(())
}

#[test]
fn a_normal_map_tilts_along_derived_or_given_tangents() -> Result {
    let sun = Vec3::new(0.6, 0.2, 0.7).normalize();
    let mut gl = lit(Light::directional(sun))?;
    map(&mut gl, TextureEnv::NormalMap, &RgbImage::from_pixel(4, 4, Rgb([192, 96, 224])))?;
    let tilt = Vec3::new(64.0, -32.0, 96.0).normalize();
    expect(&drawn(&mut gl, 1), 1.5, |_| Some(sun.dot(tilt)));
    // With the tangent along y, the bitangent is -x, or x if it is mirrored.
    for mirror in [1.0, -1.0] {
        gl.set_tangent([0.0, 1.0, 0.0, mirror]);
        let normal = Vec3::new(-mirror * tilt.y, tilt.x, tilt.z);
        expect(&drawn(&mut gl, 1), 1.5, |_| Some(sun.dot(normal)));
    }
    Ok(())
}

/// Rises from 0 to 1 along s.
fn ramp() -> GrayImage {
    GrayImage::from_fn(256, 4, |x, _| Luma([x as u8]))
}

#[test]
fn a_ramp_of_heights_is_lit_as_the_slope_that_it_stands_for() -> Result {
    let sun = Vec3::new(-0.6, 0.3, 0.7).normalize();
    let on_slope =
        |at: Vec2| (at.x.abs() < 0.8).then(|| sun.dot(Vec3::new(-0.5, 0.0, 1.0).normalize()));
    let mut gl = lit(Light::directional(sun))?;
    let heights = gl.create_texture(&ramp())?;
    gl.set_sampler(&heights, Sampler::LINEAR.wrap(Wrap::ClampToEdge))?;
    let list = gl.create_list(|gl| square(gl, 1))?;
    gl.set_depth_test(CompareFunc::Always);
    gl.call_list_displaced(&list, &heights, 1.0, 16)?;
    expect(&gl.image(), 2.0, on_slope);
    // Depth falls by an eighth for each unit of height.
    let depths = gl.read_depths(Rect::new(8, 32, 48, 1))?;
    for (depth, x) in depths.iter().zip(8..) {
        assert!(((0.5 - depth) * 8.0 - (x as f32 + 0.5) / 64.0).abs() < 0.01, "{depth} at {x}");
    }

    map(&mut gl, TextureEnv::HeightMap(0.5), &ramp())?;
    expect(&drawn(&mut gl, 1), 2.0, on_slope);
    Ok(())
}

#[test]
fn displacement_opens_no_crack_at_seams_or_sharp_edges() -> Result {
    let mut gl = Context::new(128, 128)?;
    let noise = |x: u32, y: u32| Luma([((x * 97 + y * 57) * (x + 3 * y + 1)) as u8]);
    let heights = gl.create_texture(&GrayImage::from_fn(8, 8, noise))?;
    let cube = gl.create_list(|gl| {
        gl.draw(Primitive::Quads, |v| {
            for axis in 0..6 {
                let sign = if axis < 3 { 1.0 } else { -1.0 };
                let [n, s, t] = [0, 1, 2].map(|step| Vec3::AXES[(axis + step) % 3]);
                for at in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
                    let position = sign * (n / 2.0 + s * (at.x - 0.5)) + t * (at.y - 0.5);
                    v.normal(sign * n).tex_coord(at * 0.7).vertex(position);
                }
            }
        });
        Ok(())
    })?;
    let sphere = gl.create_list(|gl| gl.draw_quadric(Quadric::sphere(0.7).slices(9).stacks(5)))?;
    // A ray leaves a closed surface as often as it enters.
    let counting = |step| Stencil::new(CompareFunc::Always, 0).on_pass(step);
    gl.set_two_sided_stencil_test(
        counting(StencilOp::IncrementWrap),
        counting(StencilOp::DecrementWrap),
    );
    gl.set_ortho([-1.2, 1.2], [-1.2, 1.2], [-2.0, 2.0])?;
    for list in [&cube, &sphere, &cube, &sphere] {
        gl.rotate(50.0, [1.0, 2.0, 0.5]);
        gl.clear(Color::BLACK);
        let plain = gl.count_samples(|gl| gl.call_list(list))?;
        assert!(gl.count_samples(|gl| gl.call_list_displaced(list, &heights, 0.25, 7))? > plain);
        assert!(gl.read_stencil(gl.viewport())?.iter().all(|&crossings| crossings == 0));
    }
    Ok(())
}

#[test]
fn a_shadow_s_edge_lies_where_geometry_puts_it() -> Result {
    // A sheet at z = 1 ends at x = -0.1, so from here its shadow on z = 0 ends at x = 0.3.
    let (place, edge) = (Vec3::new(-0.5, 0.0, 2.0), 0.3);
    let mut gl = lit(Light::point(place))?;
    let (depths, projection) = (gl.create_framebuffer(64, 64)?, gl.projection());
    // A texel covers a sixteenth of a unit of the floor, and the edge falls 0.8 into one.
    gl.set_frustum([-0.5, 0.5], [-0.5, 0.5], [0.5, 4.0])?;
    gl.translate(-place);
    gl.set_depth_test(CompareFunc::LessEqual);
    let seen_from_light = gl.projection() * gl.modelview();
    gl.with_framebuffer(&depths, |gl| {
        gl.clear(Color::BLACK);
        gl.draw_rect([-9.0, -9.0], [9.0, 9.0]);
        gl.translate(Vec3::Z);
        gl.draw_rect([-9.0, -9.0], [-0.1, 9.0]);
        Ok(())
    })?;
    gl.set_depth_test(None);
    gl.set_projection(projection);
    gl.set_modelview(Mat4::IDENTITY);
    gl.set_texture(0, depths.depth())?;
    gl.set_texture_env(0, TextureEnv::ShadowMap(0))?;
    gl.set_tex_gen(0, TexGen::projector(seen_from_light))?;
    let light = |at: Vec2| (place - at.extend(0.0)).normalize().z;

    // A filter of n by n spreads the edge evenly over n texels. The map holds it to half a texel.
    for size in [1, 4, 9] {
        gl.set_sampler(
            depths.depth(),
            Sampler::SHADOW.shadow_bias(0.001).shadow_filter_size(size),
        )?;
        let held = (edge - place.x) * 16.0_f32;
        let share = |at: Vec2| 0.5 + ((at.x - place.x) * 16.0 - held.round()) / size as f32;
        expect(&drawn(&mut gl, 1), 3.0, |at| Some(light(at) * share(at).clamp(0.0, 1.0)));
    }
    // A bias of more than the gap lets the light through, and a negative one shades everything.
    for (bias, share) in [(0.5, 1.0), (-0.01, 0.0)] {
        gl.set_sampler(depths.depth(), Sampler::SHADOW.shadow_bias(bias))?;
        expect(&drawn(&mut gl, 1), 1.0, |at| Some(light(at) * share));
    }
    Ok(())
}

#[test]
fn projections_give_the_computed_coordinates_right_up_to_the_seam() -> Result {
    use TextureProjection::*;
    // It has no jump where it repeats. A smear, or a blurrier mipmap, would be gray.
    let wave = |s: f32| 0.5 + 0.5 * (TAU * s).cos();
    let texel = |index: u32| Luma([(255.0 * wave((index as f32 + 0.5) / 256.0)).round() as u8]);
    let images = [
        GrayImage::from_fn(256, 256, |x, _| texel(x)),
        GrayImage::from_fn(256, 256, |_, y| texel(y)),
    ];
    let mut gl = Context::new(SIDE, SIDE)?;
    // The square stands at z = -1.5, across the seam.
    gl.set_tex_gen(0, TexGen::ObjectLinear(Mat4::from_translation(-1.5 * Vec3::Z)))?;
    for (axis, image) in images.iter().enumerate() {
        map(&mut gl, TextureEnv::Replace, image)?;
        for projection in [Planar, Cylindrical, Spherical, Box] {
            gl.set_texture_projection(0, projection)?;
            expect(&drawn(&mut gl, 1), 2.5, |at| {
                let (point, round) = (at.extend(-1.5), 0.5 + at.x.atan2(-1.5) / TAU);
                let coords = match projection {
                    Planar => (at + 1.0) / 2.0,
                    Cylindrical => Vec2::new(round, (at.y + 1.0) / 2.0),
                    Spherical => Vec2::new(round, 0.5 + point.normalize().y.asin() / PI),
                    _ => (at * Vec2::new(-1.0, 1.0) + 1.0) / 2.0,
                };
                Some(wave(coords[axis]))
            });
        }
    }
    Ok(())
}

#[test]
fn environment_maps_show_what_a_mirror_would() -> Result {
    let mut gl = Context::new(SIDE, SIDE)?;
    let faces = [0, 1, 2, 3, 4, 5].map(|face| GrayImage::from_pixel(4, 4, Luma([51 * face])));
    let cube = gl.create_cube_map(&faces)?;
    gl.set_sampler(&cube, Sampler::NEAREST)?;
    // From so far away, the view is along -z.
    gl.set_ortho([-1.0, 1.0], [-1.0, 1.0], [900.0, 1100.0])?;
    gl.translate([0.0, 0.0, -1000.0]);
    gl.set_cull_face(Face::Back);
    let ball = Shape::Sphere { radius: 1.0, slices: 200, stacks: 200 };
    let normal =
        |at: Vec2| (at.length() < 0.9).then(|| at.extend((1.0 - at.length_squared()).sqrt()));

    gl.set_texture(0, &cube)?;
    gl.set_tex_gen(0, TexGen::ReflectionMap)?;
    gl.draw_solid(ball)?;
    expect(&gl.image(), 0.5, |at| {
        let ray = Vec3::NEG_Z.reflect(normal(at)?);
        let axis = ray.abs().max_position();
        let is_clear =
            (0..3).all(|other| other == axis || ray[other].abs() < ray[axis].abs() - 0.02);
        is_clear.then(|| (2 * axis + usize::from(ray[axis] < 0.0)) as f32 / 5.0)
    });

    // A mirror ball shows the picture of a mirror ball just as it is.
    map(&mut gl, TextureEnv::Replace, &ramp())?;
    gl.set_tex_gen(0, TexGen::SphereMap)?;
    gl.draw_solid(ball)?;
    expect(&gl.image(), 1.5, |at| normal(at).map(|_| (at.x + 1.0) / 2.0));
    Ok(())
}

/// White below the line y = 20.3 + 0.37 x, in pixels.
fn slope(builder: ContextBuilder) -> Result<Context> {
    let mut gl = builder.build()?;
    gl.set_ortho([0.0, 64.0], [0.0, 64.0], [-1.0, 1.0])?;
    gl.clear(Color::BLACK);
    gl.draw(Primitive::Triangles, |v| {
        [[-100.0, 20.3 - 37.0], [100.0, -100.0], [100.0, 20.3 + 37.0]].map(|it| v.vertex2(it))
    });
    Ok(gl)
}

#[test]
fn a_supersampled_edge_has_the_computed_coverage() -> Result {
    // The integral of a filter of this radius over the white side, in 64 by 64 steps.
    let coverage = |at: Vec2, radius: f32, weight: fn(Vec2) -> f32| {
        let offsets =
            (0..4096).map(|i| (Vec2::new((i % 64) as f32, (i / 64) as f32) - 31.5) / 32.0);
        let is_white = |offset: &Vec2| {
            let point = (at + 1.0) * 32.0 + radius * offset;
            point.y < 20.3 + 0.37 * point.x
        };
        offsets.clone().filter(is_white).map(weight).sum::<f32>() / offsets.map(weight).sum::<f32>()
    };
    let plain = Context::builder(SIDE, SIDE);
    let fine = plain.supersample(8);
    // Along this slope, 64 samples can miss an area by about one and a half of them.
    expect(&slope(fine)?.image(), 6.0, |at| Some(coverage(at, 0.5, |_| 1.0)));
    let tent = slope(fine.sample_filter(SampleFilter::Tent))?.image();
    // At the border, a part of the tent has no samples under it.
    expect(&tent, 3.0, |at| {
        (at.x.abs() < 0.97)
            .then(|| coverage(at, 1.0, |offset| (1.0 - offset.abs()).element_product()))
    });

    let (linear, corrected) = (slope(fine)?.image(), slope(fine.gamma(2.0))?.image());
    for (linear, corrected) in linear.iter().zip(corrected.iter()) {
        assert!((f32::from(*corrected).powi(2) / 255.0 - f32::from(*linear)).abs() <= 1.5);
    }
    let all = Rect::new(0, 0, SIDE, SIDE);
    assert!(slope(fine.gamma(2.0))?.read_colors(all)? == slope(plain)?.read_colors(all)?);
    Ok(())
}

#[test]
fn supersampling_keeps_the_sizes_of_lines_points_and_text() -> Result {
    let [plain, fine] = [1, 3].map(|samples| -> Result<_> {
        let mut gl = Context::builder(SIDE, SIDE).supersample(samples).build()?;
        gl.set_ortho([0.0, 64.0], [0.0, 64.0], [-1.0, 1.0])?;
        gl.set_scissor(Rect::new(8, 0, 48, 64));
        gl.set_line_width(3.0)?;
        gl.set_point_size(4.0)?;
        gl.draw(Primitive::Lines, |v| [[0.0, 10.5], [64.0, 10.5]].map(|it| v.vertex2(it)));
        gl.draw(Primitive::Points, |v| v.vertex2([30.0, 20.0]));
        gl.draw_text(Anchor::Window(Vec2::new(4.0, 40.0)), Font::Helvetica18, "Size");
        Ok(gl.image())
    });
    assert_eq!(largest_difference(&plain?, &fine?), 0);
    Ok(())
}

#[test]
fn premultiplied_layers_composite_by_porter_and_duff() -> Result {
    let mut gl = Context::builder(4, 4).alpha(Alpha::Premultiplied).build()?;
    gl.clear(Color::TRANSPARENT);
    gl.set_blend(Blend::PREMULTIPLIED)?;
    for color in [[1.0, 0.0, 0.0, 0.5], [0.0, 0.0, 1.0, 0.4]] {
        gl.set_color(Color(color).premultiplied());
        gl.draw_rect([-1.0, -1.0], [0.0, 1.0]);
    }
    // Alpha is 0.4 + 0.6 * 0.5, of which red has 0.3 and blue 0.4.
    let (image, expected) = (gl.image(), [0.3 / 0.7, 0.0, 0.4 / 0.7, 0.7]);
    for (found, expected) in image[(0, 0)].0.into_iter().zip(expected) {
        assert!((f32::from(found) - 255.0 * expected).abs() <= 1.5, "{:?}", image[(0, 0)]);
    }
    assert_eq!(image[(3, 0)].0, [0; 4]);
    Ok(())
}

#[test]
fn the_alpha_option_keeps_a_program_s_alpha_in_its_png() {
    let clear = "glClearColor(0.2f, 0.1f, 0, 0.4f); glClear(GL_COLOR_BUFFER_BIT);";
    let program = format!(
        "#include <GL/glut.h>
        void display(void) {{ {clear} glFlush(); }}
        int main(void) {{ glutCreateWindow(\"\"); glutDisplayFunc(display); glutMainLoop(); }}"
    );
    let folder = Folder::with(&[("a.c", &program)]);
    for (options, expected) in [
        ("--out a.png", &[51, 26, 0][..]),
        ("--out a.png --alpha straight", &[51, 26, 0, 102]),
        ("--out a.png --alpha premultiplied", &[128, 65, 0, 102]),
        ("--out a.png --alpha premultiplied --supersample 2", &[128, 65, 0, 102]),
        ("--out a.gif --alpha premultiplied", &[51, 26, 0, 255]),
    ] {
        folder.run(&format!("run {options} a.c")).expect(0, &[]);
        let picture = image::open(folder.path(&options[6..11])).unwrap();
        assert!(picture.as_bytes().chunks(expected.len()).all(|it| it == expected), "{options}");
    }
    folder.run("run --alpha yes a.c").expect(2, &["straight or premultiplied"]);
}

#[test]
fn the_shading_option_gives_an_unmodified_program_each_model() {
    let source = std::fs::read_to_string("c_examples/lights.c").unwrap();
    let draw = |model: &str, options: &[&str]| {
        let text =
            source.replace("glutDisplayFunc", &format!("glShadeModel({model}); glutDisplayFunc"));
        let folder = Folder::with(&[("a.c", &format!("#include <GL/ferrogl.h>\n{text}"))]);
        first_frame(&folder.path("a.c"), options)
    };
    let asked = ["GL_FLAT", "GL_SMOOTH", "FERROGL_PER_PIXEL"].map(|model| draw(model, &[]));
    assert!(asked[0] != asked[1] && asked[1] != asked[2]);
    assert!(draw("GL_SMOOTH", &["--shading", "flat"]) == asked[0]);
    assert!(draw("GL_FLAT", &["--shading", "gouraud"]) == asked[1]);
    assert!(draw("GL_FLAT", &["--shading", "phong"]) == asked[2]);
}
