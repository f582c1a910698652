//! Shadow rays, area lights and ambient occlusion.

use std::f32::consts::PI;

use ferrogl::image::Rgba;

use super::*;

const LAMP: Vec3 = Vec3::new(0.0, 0.0, 20.0);
/// Where the edge of `blocker` falls on the wall: 0.1, at 8 from the lamp, grows by 20 / 8.
const EDGE: f32 = 0.25;

fn light_on_wall(at: Vec2) -> f32 {
    (LAMP - at.extend(0.0)).normalize().z
}

/// It lies behind the eye, and covers all that is left of x = 0.1.
fn blocker(gl: &mut Context) {
    sheet(gl, [-1.9, 0.0, 12.0], Vec3::Y * 2.0, Vec3::X * 2.0);
}

#[test]
fn a_blocker_that_is_out_of_view_and_faces_away_casts_its_edge_where_it_should() -> Result {
    let mut gl = parallel(builder(), Light::point(LAMP))?;
    gl.set_cull_face(Face::Back);
    wall(&mut gl);
    blocker(&mut gl);
    expect(&gl.image(), |at| if at.x < EDGE { 0.0 } else { light_on_wall(at) });
    Ok(())
}

#[test]
fn a_penumbra_is_as_wide_as_the_light_makes_it() -> Result {
    let mut gl = parallel(builder(), Light::point(LAMP).radius(0.2))?;
    wall(&mut gl);
    blocker(&mut gl);
    let image = gl.image();
    for x in 0..SIDE {
        // The share of a disc that lies on one side of a chord.
        let chord = ((place(x, 0).x - EDGE) / (0.2 * 12.0 / 8.0)).clamp(-1.0, 1.0);
        let expected = ((-chord).acos() + chord * (1.0 - chord * chord).sqrt()) / PI;
        let share = |y| f32::from(image[(x, y)][0]) / 255.0 / light_on_wall(place(x, y));
        let mean = (0..SIDE).map(share).sum::<f32>() / SIDE as f32;
        assert!((mean - expected).abs() < 0.015, "{mean} in column {x}, not {expected}");
        assert!((0..SIDE).all(|y| (share(y) - expected).abs() < 0.15), "column {x} is noisy");
    }
    Ok(())
}

#[test]
fn what_is_blended_glassy_or_cut_away_lets_its_share_of_light_pass() -> Result {
    type Prepare = fn(&mut Context) -> Result;
    let cases: [(Prepare, f32); 4] = [
        (|gl| gl.set_material(Material::matte(Color::WHITE.with_alpha(0.25))), 0.0),
        (
            |gl| {
                gl.set_blend(Blend::ALPHA)?;
                gl.set_material(Material::matte(Color::WHITE.with_alpha(0.25)))
            },
            0.75,
        ),
        (|gl| gl.set_material(white().transparency(0.4)), 0.4),
        (|gl| gl.set_clip_plane(0, glam::Vec4::new(0.0, 0.0, -1.0, 11.0)), 1.0),
    ];
    for (prepare, share) in cases {
        let mut gl = parallel(builder(), Light::point(LAMP))?;
        wall(&mut gl);
        prepare(&mut gl)?;
        blocker(&mut gl);
        expect(&gl.image(), |at| light_on_wall(at) * if at.x < EDGE { share } else { 1.0 });
    }
    Ok(())
}

#[test]
fn the_alpha_test_cuts_a_shadow_to_the_shape_of_a_texture() -> Result {
    let mut gl = parallel(builder(), Light::directional(Vec3::Z))?;
    wall(&mut gl);
    let leaf =
        gl.create_texture(&RgbaImage::from_fn(2, 1, |x, _| Rgba([255, 255, 255, 255 * x as u8])))?;
    gl.set_sampler(&leaf, Sampler::NEAREST)?;
    gl.set_texture(0, &leaf)?;
    gl.set_alpha_test((CompareFunc::Greater, 0.5));
    sheet(&mut gl, [0.0, 0.0, 12.0], Vec3::X * 2.0, Vec3::Y * 2.0);
    expect(&gl.image(), |at| f32::from(at.x < 0.0));
    Ok(())
}

#[test]
fn no_light_leaks_between_the_triangles_of_a_blocker() -> Result {
    let mut gl = parallel(builder(), Light::directional(Vec3::Z))?;
    wall(&mut gl);
    // Every ray runs through a corner that six triangles share.
    let step = 1.0 / SIDE as f32;
    for cell in 0..(SIDE + 1).pow(2) {
        let centre =
            Vec2::new((cell % (SIDE + 1)) as f32, (cell / (SIDE + 1)) as f32) * 2.0 * step - 1.0;
        sheet(&mut gl, centre.extend(12.0), Vec3::X * step, Vec3::Y * step);
    }
    expect(&gl.image(), |_| 0.0);
    Ok(())
}

#[test]
fn a_coarse_sphere_has_no_acne_and_no_faceted_terminator() -> Result {
    for (size, side) in [(1e-3, 1.0), (1.0, 0.3), (1e4, -2.0)] {
        let draw = |traces: bool| {
            let mut gl = parallel(builder(), Light::directional([side, 1.0, 0.2]))?;
            gl.set_perspective(30.0, 1.0, size, 10.0 * size)?;
            gl.look_at(Vec3::new(1.0, 2.0, 3.0) * size, Vec3::ZERO, Vec3::Y);
            gl.set_shade_model(ShadeModel::PerPixel);
            if !traces {
                gl.disable(Capability::RayTracing);
            }
            gl.draw_solid(Shape::Sphere { radius: size, slices: 10, stacks: 7 })
                .map(|()| gl.image())
        };
        assert_eq!(differing(&draw(true)?, &draw(false)?, 1), 0, "at a size of {size}");
    }
    Ok(())
}

#[test]
fn occlusion_takes_half_of_the_ambient_light_beside_a_wall_and_none_in_the_open() -> Result {
    let mut gl =
        parallel(builder().occlusion(true), Light::directional(Vec3::Z).color(Color::BLACK))?;
    gl.set_light_model(LightModel::default().ambient(Color::WHITE))?;
    gl.set_material(Material::matte(Color::WHITE))?;
    wall(&mut gl);
    sheet(&mut gl, [-1.0, 0.0, 0.0], Vec3::Y * 4.0, Vec3::Z * 4.0);
    let image = gl.image();
    let mean =
        |x| (0..SIDE).map(|y| f32::from(image[(x, y)][0])).sum::<f32>() / SIDE as f32 / 255.0;
    assert!((mean(0) - 0.5).abs() < 0.03, "{}", mean(0));
    // Its range is a quarter of the height of the view.
    assert!((SIDE / 4..SIDE).all(|x| mean(x) == 1.0));
    Ok(())
}
