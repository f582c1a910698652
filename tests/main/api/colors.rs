//! Colour spaces, and filters on pictures.

use ferrogl::glam::{Mat4, Vec4};
use ferrogl::image::{GrayImage, Luma, Rgba, RgbaImage};
use ferrogl::{Color, Convolution, apply_color_matrix};

use super::refused;

#[track_caller]
fn near(found: [f32; 3], expected: [f32; 3]) {
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-3), "{found:?}");
}

#[test]
fn colours_have_their_known_coordinates() {
    near(Color::ORANGE.to_hsv(), [30.0, 1.0, 1.0]);
    near(Color::rgb(0.5, 0.25, 0.375).to_hsv(), [330.0, 0.5, 0.5]);
    near(Color::GRAY.to_hsv(), [0.0, 0.0, 0.5]);
    assert_eq!(Color::from_hsv([-120.0, 1.0, 1.0]), Color::BLUE);
    near(Color::ORANGE.to_cmy(), [0.0, 0.5, 1.0]);
    near(Color::GRAY.to_linear(), [0.214; 3]);
    near(Color::WHITE.to_xyz(), [0.9505, 1.0, 1.089]);
    near(Color::RED.to_xyy(), [0.64, 0.33, 0.2126]);
    near(Color::BLACK.to_xyy(), [0.3127, 0.329, 0.0]);
}

#[test]
fn each_space_gives_the_colour_back() {
    for code in (0..1 << 24).step_by(40_507) {
        let color = Color::hex(code);
        let returned = [
            Color::from_hsv(color.to_hsv()),
            Color::from_cmy(color.to_cmy()),
            Color::from_linear(color.to_linear()),
            Color::from_xyz(color.to_xyz()),
            Color::from_xyy(color.to_xyy()),
        ];
        assert_eq!(returned.map(Color::to_rgba8), [color.to_rgba8(); 5]);
    }
}

#[test]
fn a_convolution_weighs_the_neighbours() -> ferrogl::Result {
    let dot = GrayImage::from_fn(3, 3, |x, y| Luma([if (x, y) == (1, 1) { 48 } else { 0 }]));
    let reds = |filter: Convolution| -> Vec<u8> {
        filter.apply(&dot).unwrap().pixels().map(|pixel| pixel[0]).collect()
    };
    assert_eq!(reds(Convolution::gaussian_blur()), [3, 6, 3, 6, 12, 6, 3, 6, 3]);
    assert_eq!(reds(Convolution::box_blur()), [5; 9]);
    assert_eq!(reds(Convolution::sharpen()), [0, 0, 0, 0, 240, 0, 0, 0, 0]);
    assert_eq!(reds(Convolution::edges())[4], 192);
    // Each pixel takes the one above it.
    assert_eq!(reds(Convolution::new(&[[1.0], [0.0], [0.0]])?), [0, 0, 0, 0, 0, 0, 0, 48, 0]);

    let flat = RgbaImage::from_pixel(2, 2, Rgba([10, 20, 30, 40]));
    assert_eq!(Convolution::edges().apply(&flat)?[(0, 0)].0, [0, 0, 0, 40]);
    assert!(Convolution::edges().apply(&GrayImage::new(0, 0))?.is_empty());
    refused(Convolution::new(&[[0.5, 0.5]]), "must be odd");
    Ok(())
}

#[test]
fn a_colour_matrix_mixes_the_components() {
    let picture = RgbaImage::from_pixel(1, 1, Rgba([10, 20, 30, 40]));
    let matrix = Mat4::from_cols(Vec4::Y * 2.0, Vec4::X, Vec4::Z * 10.0, Vec4::W);
    assert_eq!(apply_color_matrix(&picture, matrix)[(0, 0)].0, [20, 20, 255, 40]);
}
