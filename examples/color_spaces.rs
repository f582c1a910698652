//! The CIE chromaticity diagram with the gamut of sRGB, and the cone of hue, saturation and value.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::*;

/// Where the light of one wavelength lies in the diagram. The curves of the 1931 observer are sums of
/// lopsided bells, as fitted by Wyman, Sloan and Shirley (2013).
fn chromaticity(nanometres: f32) -> Vec2 {
    let bell = |[height, peak, below, above]: &[f32; 4]| {
        let width = if nanometres < *peak { below } else { above };
        height * (-0.5 * ((nanometres - peak) / width).powi(2)).exp()
    };
    let curves: [&[[f32; 4]]; 3] = [
        &[[1.056, 599.8, 37.9, 31.0], [0.362, 442.0, 16.0, 26.7], [-0.065, 501.1, 20.4, 26.2]],
        &[[0.821, 568.8, 46.9, 40.5], [0.286, 530.9, 16.3, 31.1]],
        &[[1.217, 437.0, 11.8, 36.0], [0.681, 459.0, 26.0, 13.8]],
    ];
    let xyz = Vec3::from(curves.map(|bells| bells.iter().map(bell).sum()));
    xyz.truncate() / xyz.element_sum()
}

/// The brightest colour that the screen has for a place in the diagram.
fn color_at(place: Vec2) -> Color {
    let light = Vec3::from(Color::from_xyy([place.x, place.y, 0.1]).to_linear()).max(Vec3::ZERO);
    Color::from_linear((light / light.max_element()).into())
}

/// Fills a surface whose two parameters run from 0 to 1.
fn surface(gl: &mut Context, point: impl Fn(f32, f32) -> (Vec3, Color)) {
    const STEPS: [u32; 2] = [24, 240];
    for ring in 0..STEPS[0] {
        gl.draw(Primitive::QuadStrip, |v| {
            for (ring, step) in (0..=STEPS[1]).flat_map(|step| [(ring, step), (ring + 1, step)]) {
                let (place, color) =
                    point(ring as f32 / STEPS[0] as f32, step as f32 / STEPS[1] as f32);
                v.color(color).vertex(place);
            }
        });
    }
}

fn diagram(gl: &mut Context) -> Result {
    gl.set_ortho([-0.1, 0.9], [-0.1, 0.9], [-1.0, 1.0])?;
    let place_of = |color: Color| Vec2::from_slice(&color.to_xyy());
    let [violet, red] = [430.0, 645.0];
    // The outline is the spectrum, closed by the line of purples.
    let outline = |share: f32| match share / 0.75 {
        part @ ..=1.0 => chromaticity(violet + (red - violet) * part),
        part => chromaticity(red).lerp(chromaticity(violet), 3.0 * (part - 1.0)),
    };
    surface(gl, |purity, around| {
        let place = place_of(Color::WHITE).lerp(outline(around), purity);
        (place.extend(0.0), color_at(place))
    });
    gl.set_color(Color::BLACK);
    gl.draw(Primitive::LineLoop, |v| {
        [Color::RED, Color::GREEN, Color::BLUE].into_iter().for_each(|it| v.vertex2(place_of(it)))
    });
    Ok(())
}

fn cone(gl: &mut Context) -> Result {
    gl.set_perspective(30.0, 1.0, 1.0, 20.0)?;
    gl.look_at([0.0, 3.6, 4.2], [0.0, 0.95, 0.0], Vec3::Y);
    gl.set_depth_test(CompareFunc::Less);
    let point = |hue: f32, saturation: f32, value: f32| {
        let across = Vec2::from_angle((hue + 135.0).to_radians()) * saturation * value;
        (Vec3::new(across.x, 1.6 * value, across.y), Color::from_hsv([hue, saturation, value]))
    };
    // A quarter is cut out, to show the grays along its axis.
    surface(gl, |saturation, around| point(270.0 * around, saturation, 1.0));
    surface(gl, |value, around| point(270.0 * around, 1.0, value));
    for hue in [0.0, 270.0] {
        surface(gl, |saturation, value| point(hue, saturation, value));
    }
    Ok(())
}

fn main() -> Result {
    let mut gl = Context::builder(640, 320).supersample(3).build()?;
    gl.clear([0.16, 0.17, 0.2]);
    gl.set_viewport(Rect::new(0, 0, 320, 320));
    diagram(&mut gl)?;
    gl.set_viewport(Rect::new(320, 0, 320, 320));
    cone(&mut gl)?;
    gl.set_color(Color::WHITE);
    for (name, left) in
        [("CIE xy, with the gamut of sRGB", 70.0), ("Hue, saturation and value", 410.0)]
    {
        gl.draw_text(Anchor::Window([left, 10.0].into()), Font::Helvetica12, name);
    }
    gl.save_png("color_spaces.png")
}
