//! What is in the scene, and what stays as it was drawn.

use super::*;

fn ball_on_floor(gl: &mut Context) -> Result {
    floor(gl);
    ball(gl, Vec3::Y, 1.0)
}

/// The picture of `draw`, traced or lit at each pixel.
fn picture(traces: bool, draw: impl Fn(&mut Context) -> Result) -> Result<RgbaImage> {
    let mut gl = perspective(builder())?;
    if !traces {
        gl.disable(Capability::RayTracing);
        gl.set_shade_model(ShadeModel::PerPixel);
    }
    draw(&mut gl).map(|()| gl.image())
}

#[test]
fn with_nothing_to_shadow_or_reflect_the_picture_is_that_of_per_pixel_lighting() -> Result {
    let draw = |gl: &mut Context| {
        gl.clear([0.1, 0.2, 0.3]);
        gl.set_fog(Fog::exp(Color::GRAY, 0.05))?;
        gl.set_light_model(LightModel::default().exposure(2.0).tone_map(ToneMap::Reinhard))?;
        gl.set_material(Material::glossy([0.8, 0.4, 0.2], 30.0))?;
        gl.rotate(30.0, Vec3::ONE);
        gl.draw_solid(Shape::Cube(2.0))?;
        gl.draw_wire(Shape::Cube(3.0))?;
        gl.set_scissor(Rect::new(10, 10, 20, 20));
        gl.clear(Color::RED);
        gl.set_scissor(None);
        gl.draw_text(Anchor::Window([4.0, 4.0].into()), Font::Helvetica12, "as it was drawn");
        gl.set_depth_test(None);
        gl.set_blend(Blend::ALPHA)?;
        unlit(gl, Color::GREEN.with_alpha(0.5), |gl| ball(gl, Vec3::X, 0.5))
    };
    assert_eq!(differing(&picture(true, draw)?, &picture(false, draw)?, 0), 0);
    Ok(())
}

#[test]
fn flat_colours_stay_flat() -> Result {
    let mut gl = parallel(builder(), Light::directional(Vec3::Z))?;
    gl.set_color_material(Face::Front, ColorMaterial::Diffuse);
    gl.set_shade_model(ShadeModel::Flat);
    gl.draw(Primitive::QuadStrip, |v| {
        for (x, color) in [(-1.0, Color::WHITE), (0.0, Color::BLACK), (1.0, Color::WHITE)] {
            [1.0, -1.0].into_iter().for_each(|y| v.color(color).vertex2([x, y]));
        }
    });
    expect(&gl.image(), |at| f32::from(at.x > 0.0));
    Ok(())
}

#[test]
fn the_program_reads_back_what_it_would_without_tracing() -> Result {
    let whole = Rect::new(0, 0, SIDE, SIDE);
    let read = |traces: bool| {
        let mut gl = perspective(builder().supersample(2))?;
        if !traces {
            gl.disable(Capability::RayTracing);
        }
        let count = gl.count_samples(ball_on_floor)?;
        Ok::<_, Error>((gl.image(), (count, gl.read_colors(whole)?, gl.read_depths(whole)?)))
    };
    let (traced, plain) = (read(true)?, read(false)?);
    assert!(traced.1 == plain.1 && differing(&traced.0, &plain.0, 100) > 200);
    Ok(())
}

#[test]
fn sky_boxes_rooms_lamps_and_flattened_shadows_darken_nothing() -> Result {
    type Extra = fn(&mut Context) -> Result;
    fn inward_room(gl: &mut Context) -> Result {
        gl.enable(Capability::Normalize);
        for (axis, side) in (0..3).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]) {
            let [normal, across, up] = [0, 1, 2].map(|i| Vec3::AXES[(axis + i) % 3] * 20.0);
            sheet(gl, -normal * side, across * side, up);
        }
        Ok(())
    }
    let (sun, lamp) = (Light::directional([2.0, 6.0, 3.0]), Light::point([2.0, 6.0, 3.0]));
    let extras: [(&str, Light, Extra); 6] = [
        ("a sky box", sun, |gl| unlit(gl, Color::BLUE, |gl| gl.draw_solid(Shape::Cube(50.0)))),
        ("a lit dome", sun, |gl| ball(gl, Vec3::ZERO, 50.0)),
        ("a room", sun, inward_room),
        ("a bulb", lamp, |gl| ball(gl, [2.0, 6.0, 3.0], 0.3)),
        ("a bulb in a globe", lamp, |gl| {
            ball(gl, [2.0, 6.0, 3.0], 0.2).and(ball(gl, [2.0, 6.1, 3.0], 0.5))
        }),
        ("a flattened shadow", lamp, |gl| {
            gl.translate([1.0, 4.0, 1.0]);
            gl.scale([1.0, 0.0, 1.0]);
            ball(gl, Vec3::ZERO, 1.0)
        }),
    ];
    for (name, light, extra) in extras {
        let draw = |extra: Extra| {
            picture(true, |gl| gl.set_light(0, light).and(ball_on_floor(gl)).and(extra(gl)))
        };
        let [alone, with_extra] = [draw(|_| Ok(()))?, draw(extra)?].map(|image| {
            image::imageops::crop_imm(&image, 0, SIDE / 2 - 10, SIDE, SIDE / 2).to_image()
        });
        assert!(alone.pixels().filter(|pixel| pixel[0] == 0).count() > 100, "there is a shadow");
        assert_eq!(differing(&alone, &with_extra, 0), 0, "{name}");
    }
    Ok(())
}

#[test]
fn a_sky_that_is_drawn_first_with_no_depths_shows_in_a_mirror() -> Result {
    let image = picture(true, |gl| {
        gl.with_matrix(|gl| {
            gl.set_modelview(glam::Mat4::IDENTITY);
            gl.set_depth_mask(false);
            unlit(gl, Color::CYAN, |gl| gl.draw_solid(Shape::Cube(4.0)))
        })?;
        gl.set_depth_mask(true);
        gl.set_material(Material::matte(Color::BLACK).reflectivity(0.6))?;
        floor(gl);
        Ok(())
    })?;
    assert_eq!([image[(9, 0)].0, image[(9, SIDE - 9)].0], [[0, 255, 255, 255], [0, 153, 153, 255]]);
    Ok(())
}

#[test]
fn each_viewport_is_a_scene_of_its_own() -> Result {
    let draw = |gl: &mut Context, sides: &[i32]| {
        for &side in sides {
            gl.set_viewport(Rect::new(64 * side, 32, 64, 64));
            floor(gl);
            ball(gl, [side as f32 - 0.5, 1.0, 0.0], 0.7)?;
        }
        Ok(())
    };
    let mut apart = picture(true, |gl| draw(gl, &[0]))?;
    let right = picture(true, |gl| draw(gl, &[1]))?;
    apart.iter_mut().zip(&*right).for_each(|(left, right)| *left |= right);
    assert_eq!(differing(&picture(true, |gl| draw(gl, &[0, 1]))?, &apart, 0), 0);
    Ok(())
}

#[test]
fn what_is_drawn_with_tracing_off_casts_no_shadow_and_a_later_draw_is_traced_too() -> Result {
    let mut gl = perspective(builder())?;
    floor(&mut gl);
    let bare = gl.image();
    gl.disable(Capability::RayTracing);
    ball(&mut gl, [1.5, 4.5, 2.0], 0.3)?;
    assert_eq!(differing(&gl.image(), &bare, 0), 0);
    gl.enable(Capability::RayTracing);
    ball(&mut gl, [1.5, 4.5, 2.0], 0.3)?;
    assert!(differing(&gl.image(), &bare, 100) > 200);
    gl.clear(Color::BLACK);
    floor(&mut gl);
    assert_eq!(differing(&gl.image(), &bare, 0), 0);
    Ok(())
}

#[test]
fn coordinates_that_are_huge_or_not_numbers_harm_nothing_else() -> Result {
    let scene = |gl: &mut Context| {
        gl.set_material(white().reflectivity(0.3).transparency(0.3).refractive_index(1e-20))?;
        ball_on_floor(gl)
    };
    let with_strays = picture(true, |gl| {
        scene(gl)?;
        for stray in [f32::NAN, f32::INFINITY, -3e38, 1e20] {
            sheet(gl, [stray, -50.0, stray], Vec3::X, Vec3::Z);
        }
        sheet(gl, Vec3::Y * 3.0, Vec3::X, Vec3::X);
        Ok(())
    })?;
    assert_eq!(differing(&with_strays, &picture(true, scene)?, 0), 0);
    Ok(())
}
