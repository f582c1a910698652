//! Reflection, refraction and the end of a ray.

use ferrogl::glam::Quat;
use ferrogl::image::{Rgb, RgbImage};

use super::*;

fn glass() -> Material {
    white().transparency(1.0).refractive_index(1.5)
}

/// Fresnel's share for unpolarised light, in the form that has the two angles.
fn reflectance(incident: f32, [from, to]: [f32; 2]) -> f32 {
    let refracted = (incident.sin() * from / to).asin();
    let (less, more) = (incident - refracted, incident + refracted);
    let share = ((less.sin() / more.sin()).powi(2) + (less.tan() / more.tan()).powi(2)) / 2.0;
    if refracted.is_nan() { 1.0 } else { share }
}

#[test]
fn a_mirror_shows_what_the_rasterizer_draws_of_the_mirrored_geometry() -> Result {
    let draw = |has_mirror: bool| {
        let mut gl = perspective(builder())?;
        let sky = Color::rgb(0.2, 0.3, 0.5);
        gl.clear(sky);
        gl.set_fog(Fog::linear(sky, 5.0, 14.0))?;
        gl.set_shade_model(ShadeModel::PerPixel);
        gl.set_light_model(LightModel::default().local_viewer(true).separate_specular(true))?;
        if has_mirror {
            gl.set_material(white().reflectivity(1.0))?;
            floor(&mut gl);
        } else {
            gl.disable(Capability::RayTracing);
        }
        let ramps =
            RgbImage::from_fn(32, 32, |x, y| Rgb([120 + 4 * x as u8, 120 + 4 * y as u8, 200]));
        let texture = gl.create_texture(&ramps)?;
        gl.set_texture(0, &texture)?;
        gl.set_material(Material::glossy([0.9, 0.7, 0.4], 12.0))?;
        for &side in &[1.0, -1.0][..2 - usize::from(has_mirror)] {
            gl.with_matrix(|gl| {
                gl.scale([1.0, side, 1.0]);
                gl.set_light(0, Light::point([2.0, 0.5, 5.0]))?;
                gl.translate([0.0, 1.2, 0.0]);
                // The texture has no one size at the poles, so they are turned out of sight.
                gl.rotate(90.0, Vec3::Y);
                gl.draw_quadric(Quadric::sphere(1.0))
            })?;
        }
        Ok::<_, Error>(gl.image())
    };
    let (traced, drawn) = (draw(true)?, draw(false)?);
    let in_mirror = |(_, y, pixel): &(u32, u32, &_)| *y > SIDE * 5 / 8 && **pixel != drawn[(0, 0)];
    assert!(drawn.enumerate_pixels().filter(in_mirror).count() > 1000);
    assert!(differing(&traced, &drawn, 2) < 10, "{}", differing(&traced, &drawn, 2));
    Ok(())
}

#[test]
fn a_slab_shifts_what_lies_behind_it_as_snells_law_says() -> Result {
    let (tilt, thickness) = (50_f32.to_radians(), 1.2);
    let mut gl = parallel(builder().bounces(2), Light::directional(Vec3::Z))?;
    unlit(&mut gl, Color::WHITE, |gl| {
        sheet(gl, [3.0, 0.0, -9.0], Vec3::X * 3.0, Vec3::Y * 3.0);
        Ok(())
    })?;
    gl.set_material(glass())?;
    let turn = Quat::from_rotation_y(tilt);
    for side in [1.0, -1.0] {
        sheet(
            &mut gl,
            turn * Vec3::Z * side * thickness / 2.0,
            turn * Vec3::X * 4.0 * side,
            Vec3::Y * 4.0,
        );
    }
    let inside = (tilt.sin() / 1.5).asin();
    let shift = thickness * (tilt - inside).sin() / inside.cos();
    let passed = (1.0 - reflectance(tilt, [1.0, 1.5])).powi(2);
    assert!(shift > 0.4);
    expect(&gl.image(), |at| if at.x > shift { passed } else { 0.0 });
    Ok(())
}

/// The shares of red and of green in a surface that is tilted so far, between a red sheet before it
/// and a green one behind. If `from_inside`, its normal points away from the eye.
fn shares(material: Material, degrees: f32, from_inside: bool) -> Result<[f32; 3]> {
    let mut gl = parallel(builder(), Light::directional(Vec3::Z).color(Color::BLACK))?;
    let turn = Quat::from_rotation_y(degrees.to_radians());
    let (across, up, normal) = (turn * Vec3::X * 100.0, Vec3::Y * 100.0, turn * Vec3::Z);
    gl.set_material(material.emission(Color::BLUE))?;
    sheet(&mut gl, Vec3::ZERO, if from_inside { -across } else { across }, up);
    gl.set_cull_face(Face::Back);
    for (color, side) in [(Color::RED, 1.0), (Color::GREEN, -1.0)] {
        unlit(&mut gl, color, |gl| {
            sheet(gl, normal * side, across * -side, up);
            Ok(())
        })?;
    }
    let pixel = gl.image()[(SIDE / 2, SIDE / 2)];
    Ok([0, 1, 2].map(|channel| f32::from(pixel[channel]) / 255.0))
}

#[track_caller]
fn assert_near(found: [f32; 3], expected: [f32; 3]) {
    assert!(Vec3::from(found).abs_diff_eq(expected.into(), 0.005), "{found:?}, not {expected:?}");
}

#[test]
fn glass_shares_light_by_fresnels_equations() -> Result {
    for degrees in [1.0_f32, 30.0, 56.3, 70.0, 82.0] {
        let share = reflectance(degrees.to_radians(), [1.0, 1.5]);
        assert_near(shares(glass(), degrees, false)?, [share, 1.0 - share, 0.0]);
        let mixed = glass().reflectivity(0.2).transparency(0.5);
        assert_near(shares(mixed, degrees, false)?, [0.2 + 0.5 * share, 0.5 * (1.0 - share), 0.3]);
    }
    Ok(())
}

#[test]
fn past_the_critical_angle_all_is_reflected() -> Result {
    let critical = (1.0_f32 / 1.5).asin().to_degrees();
    for degrees in [20.0, critical - 0.2] {
        let share = reflectance(degrees.to_radians(), [1.5, 1.0]);
        assert!(share < 0.7);
        assert_near(shares(glass(), degrees, true)?, [share, 1.0 - share, 0.0]);
    }
    assert_near(shares(glass(), critical + 0.02, true)?, [1.0, 0.0, 0.0]);
    Ok(())
}

#[test]
fn a_ray_between_two_mirrors_ends_in_the_clear_colour_after_its_bounces() -> Result {
    for bounces in [0, 1, 2, 5, 32] {
        let mut gl =
            parallel(builder().bounces(bounces), Light::directional(Vec3::Z).color(Color::BLACK))?;
        gl.clear(Color::GREEN);
        gl.set_material(white().emission(Color::RED).reflectivity(0.7))?;
        wall(&mut gl);
        sheet(&mut gl, [0.0, 0.0, 12.0], Vec3::Y * 2.0, Vec3::X * 2.0);
        let (image, left) = (gl.image(), 0.7_f32.powi(bounces as i32 + 1));
        expect(&image, |_| 1.0 - left);
        assert!((f32::from(image[(9, 9)][1]) - 255.0 * left).abs() < 1.0);
    }
    Ok(())
}

#[test]
fn a_mirror_needs_no_lighting_and_shows_what_was_flushed_before_it() -> Result {
    let mut gl = parallel(builder(), Light::directional(Vec3::Z))?;
    gl.disable(Capability::Lighting);
    sheet(&mut gl, [1.0, 0.0, 12.0], Vec3::X, Vec3::Y);
    gl.finish();
    gl.set_color(Color::BLACK);
    gl.set_normal(Vec3::X);
    gl.set_material(white().reflectivity(0.8))?;
    gl.draw_rect([-1.0, -1.0], [1.0, 1.0]);
    expect(&gl.image(), |at| if at.x > 0.0 { 0.8 } else { 0.0 });
    Ok(())
}

#[test]
fn reflect_makes_a_mirror_of_the_specular_colour() -> Result {
    let mut gl = parallel(builder().reflect(0.5), Light::directional(Vec3::Z).color(Color::BLACK))?;
    gl.clear(Color::WHITE);
    gl.set_material(white().specular([0.8, 0.4, 0.0]))?;
    wall(&mut gl);
    assert_eq!(gl.image()[(9, 9)].0, [102, 51, 0, 255]);
    Ok(())
}

#[test]
fn a_reflected_texture_is_filtered_by_its_size_in_the_picture() -> Result {
    let contrast = |texels: u32| {
        let mut gl = parallel(builder(), Light::directional(Vec3::Z))?;
        gl.set_material(white().reflectivity(1.0))?;
        wall(&mut gl);
        let squares = RgbImage::from_fn(texels, texels, |x, y| Rgb([255 * ((x + y) % 2) as u8; 3]));
        let texture = gl.create_texture(&squares)?;
        gl.set_texture(0, &texture)?;
        unlit(&mut gl, Color::WHITE, |gl| {
            sheet(gl, [0.0, 0.0, 12.0], Vec3::X * 1.1, Vec3::Y * 1.1);
            Ok(())
        })?;
        Ok::<_, Error>(gl.image().pixels().map(|pixel| pixel[0].abs_diff(128)).max().unwrap())
    };
    assert!(contrast(16)? > 120 && contrast(512)? <= 1);
    Ok(())
}
