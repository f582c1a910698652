//! State, draws and read-backs, against counted pixels.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ferrogl::glam::{Mat4, Vec2, Vec3, Vec4};
use ferrogl::image::{Rgba, RgbaImage};
use ferrogl::*;

use super::*;

#[test]
fn a_context_moves_between_threads_with_its_objects() -> Result {
    let mut gl = context();
    let list = gl.create_list(|gl| gl.draw_solid(Shape::Cube(8.0)))?;
    gl.set_ortho([-8.0, 8.0], [-8.0, 8.0], [-8.0, 8.0])?;
    let thread = std::thread::spawn(move || gl.call_list(&list).map(|()| gl));
    assert_eq!(count(&mut thread.join().unwrap()?, WHITE), 64);
    Ok(())
}

#[test]
fn bad_numbers_are_refused_in_words_and_change_nothing() -> Result {
    refused(Context::new(0, 4), "from 1 to 16384");
    refused(Context::new(4, u32::MAX), "from 1 to 16384");
    let mut gl = context();
    let projection = gl.projection();
    refused(gl.set_ortho([1.0, 1.0], [0.0, 1.0], [0.0, 1.0]), "must differ");
    refused(gl.set_frustum([0.0, 1.0], [0.0, 1.0], [0.0, 1.0]), "above 0");
    refused(gl.set_perspective(f32::NAN, 1.0, 1.0, 2.0), "angle");
    refused(gl.set_light(8, Light::point(Vec3::ZERO)), "no light 8");
    refused(gl.set_light(0, Light::spot(Vec3::ZERO, Vec3::X, 100.0)), "cutoff");
    refused(gl.set_material(Material::glossy(Color::BLACK, 200.0)), "shininess");
    refused(gl.set_fog(Fog::exp(Color::BLACK, -1.0)), "density");
    refused(gl.set_blend(Blend::new(BlendFactor::Zero, BlendFactor::SrcAlphaSaturate)), "SATURATE");
    refused(gl.set_clip_plane(6, Vec4::ZERO), "no clip plane 6");
    refused(gl.set_texture(8, None), "no texture unit 8");
    refused(gl.set_line_width(0.0), "above 0");
    refused(gl.read_colors(Rect::new(8, 8, 9, 1)), "within the framebuffer");
    refused(gl.draw_quadric(Quadric::sphere(-1.0)), "negative");
    refused(gl.accumulate(Accumulation::Load, 1.0), "accumulation buffer");
    refused(gl.save_png("no/such/folder.png"), "no/such/folder.png");
    assert_eq!(gl.projection(), projection);
    cover(&mut gl);
    assert_eq!(count(&mut gl, WHITE), 256);
    Ok(())
}

#[test]
fn scopes_end_after_an_error_or_a_panic() {
    fn nest(gl: &mut Context) -> Result {
        gl.translate(Vec3::X);
        gl.with_matrix(nest)
    }
    let mut gl = context();
    refused(gl.with_matrix(nest), "matrix stack is full");
    let list = gl.create_list(|gl| gl.with_state(|_| Ok(()))).unwrap();
    fn fill(gl: &mut Context, list: &List) -> Result {
        gl.call_list(list)?;
        gl.with_state(|gl| fill(gl, list))
    }
    refused(fill(&mut gl, &list), "attribute stack is full");
    let panicked = catch_unwind(AssertUnwindSafe(|| {
        gl.with_state(|gl| {
            gl.set_color(Color::BLACK);
            gl.with_matrix(|gl| {
                gl.scale(Vec3::ZERO);
                gl.draw(Primitive::Lines, |_| -> Result { panic!("on purpose") })
            })
        })
    }));
    assert!(panicked.is_err());
    assert_eq!(gl.modelview(), Mat4::IDENTITY);
    cover(&mut gl);
    assert_eq!(count(&mut gl, WHITE), 256);
}

#[test]
fn arrays_are_checked_before_anything_is_drawn() -> Result {
    let mut gl = context();
    let corners = [[0_i16, 0], [16, 0], [16, 8], [0, 8], [16, 16], [0, 16]];
    let arrays = || Arrays::new(&corners);
    let mut draw = |arrays: Arrays| gl.draw_arrays(Primitive::Quads, &arrays);
    refused(draw(arrays().indices(&[0_u8, 1, 2, 3, 3, 2, 4, 6])), "no vertex 6: there are 6");
    refused(draw(arrays().indices(&[u32::MAX])), "no vertex 4294967295");
    refused(draw(arrays().normals(&[Vec3::Z; 5])), "5 normals for 6 positions");
    refused(draw(arrays().tex_coords(8, &[Vec2::ZERO; 6])), "no texture unit 8");
    draw(Arrays::new(&[Vec3::ZERO; 0]).indices(&[0_u16; 0]))?;
    assert_eq!(count(&mut gl, BLACK), 256);

    let buffer =
        gl.create_buffer(&arrays().colors(&[RED; 6]).indices(&[0_u32, 1, 2, 3, 3, 2, 4, 5]))?;
    refused(gl.draw_buffer_range(Primitive::Quads, &buffer, 4..9), "no element 8");
    gl.draw_buffer_range(Primitive::Quads, &buffer, 4..8)?;
    assert_eq!((count(&mut gl, RED), gl.image()[(0, 0)].0), (128, RED));
    Ok(())
}

#[test]
fn each_fragment_test_keeps_the_pixels_that_it_should() -> Result {
    let kept = |set: &dyn Fn(&mut Context) -> Result| {
        let mut gl = context();
        set(&mut gl).unwrap();
        let samples = gl.count_samples(|gl| {
            cover(gl);
            Ok(())
        });
        assert_eq!(samples.unwrap(), count(&mut gl, WHITE) as u64);
        count(&mut gl, WHITE)
    };
    let set = |set: fn(&mut Context)| {
        kept(&|gl| {
            set(gl);
            Ok(())
        })
    };
    assert_eq!(set(|gl| gl.set_scissor(Rect::new(1, 2, 3, 4))), 12);
    assert_eq!(set(|gl| gl.set_viewport(Rect::new(1, 2, 5, 4))), 20);
    assert_eq!(set(|gl| gl.set_alpha_test((CompareFunc::Less, 0.5))), 0);
    assert_eq!(set(|gl| gl.set_depth_test(CompareFunc::Greater)), 0);
    assert_eq!(set(|gl| gl.set_cull_face(Face::Front)), 0);
    assert_eq!(set(|gl| gl.set_polygon_stipple([0xE000_0000; 32])), 48);
    assert_eq!(kept(&|gl| gl.set_clip_plane(5, Vec4::new(-1.0, 0.0, 0.0, 5.0))), 80);
    let stencilled = set(|gl| {
        gl.set_color(Color::BLACK);
        gl.set_stencil_test(Stencil::new(CompareFunc::Always, 7).on_pass(StencilOp::Replace));
        gl.draw_rect([0.0, 0.0], [3.0, 3.0]);
        assert_eq!(gl.read_stencil(Rect::new(2, 2, 1, 2)).unwrap().into_raw(), [0, 7]);
        gl.set_color(Color::WHITE);
        gl.set_stencil_test(Stencil::new(CompareFunc::Equal, 3).read_mask(3));
    });
    assert_eq!(stencilled, 9);
    Ok(())
}

#[test]
fn images_go_in_and_come_out_upright() -> Result {
    let image = RgbaImage::from_fn(16, 16, |x, y| Rgba([16 * x as u8, 16 * y as u8, 7, 255]));
    let mut gl = context();
    gl.draw_image(Anchor::Window(Vec2::ZERO), &image)?;
    assert_eq!(gl.image(), image);
    assert_eq!(gl.read_colors(Rect::new(1, 0, 1, 2))?[(0, 1)], image[(1, 15)]);

    let texture = gl.create_texture(&image)?;
    assert_eq!(gl.read_texture(&texture, 0)?, image);
    assert_eq!(gl.read_texture(&texture, 4)?[(0, 0)].0, [120, 120, 7, 255]);
    gl.clear(Color::BLACK);
    gl.set_texture(0, &texture)?;
    cover(&mut gl);
    assert_eq!(gl.image(), image);
    Ok(())
}

#[test]
fn picking_sorts_by_depth_and_agrees_with_projection() -> Result {
    let mut gl = Context::new(200, 100)?;
    let scene = |gl: &mut Context| {
        gl.set_perspective(60.0, gl.aspect(), 1.0, 20.0)?;
        for (name, z) in [(1, -9.0), (2, -6.0)] {
            gl.set_modelview(Mat4::from_translation(Vec3::new(0.0, -z / 3.0, z)));
            gl.with_name(7, |gl| gl.with_name(name, |gl| gl.draw_solid(Shape::Cube(1.0))))?;
        }
        Ok(())
    };
    gl.set_depth_test(CompareFunc::Less);
    gl.clear(Color::BLACK);
    scene(&mut gl)?;
    let (window, before) = (gl.project([0.0, 0.0, 0.5]).unwrap(), gl.image());
    assert!(gl.unproject(window).unwrap().abs_diff_eq(Vec3::Z / 2.0, 1e-4));
    let depth = gl.read_depths(Rect::new(window.x as i32, window.y as i32, 1, 1))?[(0, 0)][0];
    assert!((depth - window.z).abs() < 1e-5);

    let hits = gl.pick([window.x as i32, 100 - window.y as i32], 2.0, scene)?;
    assert_eq!(Vec::from_iter(hits.iter().map(|hit| &hit.names[..])), [[7, 2], [7, 1]]);
    assert!((hits[0].near - depth).abs() < 1e-5);
    assert_eq!(gl.pick([window.x as i32, window.y as i32], 2.0, scene)?, []);
    assert_eq!((gl.project([0.0, 0.0, 0.5]), gl.image()), (Some(window), before));
    Ok(())
}

#[test]
fn a_snapshot_fails_until_it_is_blessed_and_when_a_pixel_changes() -> Result {
    let (folder, mut gl) = (tempfile::tempdir().unwrap(), context());
    let path = |name| folder.path().join("new").join(name);
    let snapshot = || Snapshot::new(path("a.png")).bless(false);
    refused(snapshot().check(&gl.image()), "FERROGL_BLESS=1");
    assert!(!path("a.png").exists() && path("a.actual.png").exists());
    snapshot().bless(true).check(&gl.image())?;
    gl.assert_snapshot(path("a.png"));
    assert!(!path("a.actual.png").exists());

    gl.set_color(Color::gray(0.2));
    gl.draw_rect([0.0, 0.0], [2.0, 1.0]);
    refused(snapshot().tolerance(50).outliers(1).check(&gl.image()), "2 of 256 pixels differ");
    assert!(path("a.diff.png").exists());
    snapshot().tolerance(51).check(&gl.image())?;
    snapshot().outliers(2).check(&gl.image())
}

#[test]
fn no_number_makes_a_call_panic_or_leaves_the_context_broken() -> Result {
    let mut gl = Context::builder(16, 16).supersample(2).accumulation(true).build()?;
    let texture = gl.create_texture(&RgbaImage::new(3, 2))?;
    let list = gl.create_list(|gl| gl.draw_quadric(Quadric::disk(0.0, 1.0)))?;
    let floats = [f32::NAN, f32::INFINITY, -f32::MAX, 0.0];
    let wholes = [(i32::MIN, u32::MAX), (i32::MAX, u32::MAX), (i32::MAX, 0), (-1, 1)];
    for (x, (signed, count)) in floats.into_iter().zip(wholes) {
        let (vector, rect) = (Vec3::splat(x), Rect::new(signed, signed, count, count));
        let sampler = Sampler::SHADOW.lod_bias(x).shadow_bias(x).shadow_filter_size(count);
        let calls: &[&dyn Fn(&mut Context) -> Result] = &[
            &|gl| gl.set_light(0, Light::spot(vector, vector, 45.0).color(vector)),
            &|gl| gl.set_light_model(LightModel::default().exposure(x).ambient(vector)),
            &|gl| gl.set_fog(Fog::linear(vector, x, x)),
            &|gl| gl.set_sampler(&texture, sampler),
            &|gl| gl.set_texture_env(0, TextureEnv::HeightMap(x)),
            &|gl| gl.set_tex_gen(0, TexGen::projector(Mat4::from_scale(vector))),
            &|gl| gl.update_texture(&texture, count, [count; 2], &RgbaImage::new(1, 1)),
            &|gl| gl.copy_to_texture(&texture, [count; 2], Rect::new(0, 0, 2, 2)),
            &|gl| gl.call_list_displaced(&list, &texture, x, count.min(3)),
            &|gl| gl.draw_image(Anchor::Window(vector.truncate()), &RgbaImage::new(2, 2)),
            &|gl| gl.read_depths(rect).map(drop),
            &|gl| gl.accumulate(Accumulation::Return, x),
            &|gl| gl.pick([signed; 2], x.abs().max(1.0), |gl| gl.call_list(&list)).map(drop),
            &|gl| gl.draw_solid(Shape::Sphere { radius: x, slices: count, stacks: 2 }),
            &|gl| gl.create_framebuffer(count, count).map(drop),
            &|gl| {
                gl.set_viewport(rect);
                gl.set_scissor(rect);
                gl.clear(vector);
                gl.rotate(x, vector);
                gl.draw_text(Anchor::Object(vector), Font::Fixed8By13, "\0€\n");
                gl.unproject(gl.project(vector).unwrap_or(vector));
                gl.draw_stroke_text(StrokeFont::MonoRoman, "\0€\n")
            },
        ];
        for call in calls {
            gl.with_state(|gl| {
                gl.enable(Capability::Lighting);
                gl.set_texture(0, &texture)?;
                gl.with_matrix(call).ok();
                gl.call_list(&list)
            })?;
        }
    }
    gl.draw_rect([-1.0, -1.0], [1.0, 1.0]);
    assert_eq!(count(&mut gl, WHITE), 256);
    Ok(())
}
