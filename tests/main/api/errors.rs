//! Errors, colours, and what the environment may change.

use std::error::Error as _;
use std::process::Command;

use ferrogl::image::RgbaImage;
use ferrogl::*;

use super::{context, refused};
use crate::common::succeed;

#[test]
fn a_closure_returns_the_callers_own_errors() {
    let mut gl = context();
    let missing = gl.with_matrix(|_| Ok(std::fs::read("no/such/file")?)).unwrap_err();
    assert_eq!(missing.downcast::<std::io::Error>().unwrap().kind(), std::io::ErrorKind::NotFound);
    refused(gl.with_state(|_| Ok("x".parse::<f32>()?)), "invalid float literal");
    refused::<()>(gl.with_matrix(|_| Err(Error::other("out of cheese"))), "out of cheese");
    assert!(Error::ForeignHandle.downcast::<std::io::Error>().is_err());
}

#[test]
fn errors_have_their_source_and_debug_as_sentences() {
    let error = context().save_png("no/such/folder.png").unwrap_err();
    assert!(error.source().unwrap().is::<std::io::Error>());
    assert_eq!(format!("{error:?}"), error.to_string());
    assert!(Context::new(0, 0).unwrap_err().source().unwrap().is::<GlError>());
}

#[test]
fn errors_name_the_limit_that_was_passed() {
    fn nest(gl: &mut Context, scope: &str, depth: u32) -> Result {
        let body = |gl: &mut Context| nest(gl, scope, depth - 1);
        match scope {
            _ if depth == 0 => Ok(()),
            "with_matrix" => gl.with_matrix(body),
            "with_state" => gl.with_state(body),
            _ => gl.with_name(depth, body),
        }
    }
    let mut gl = context();
    for (scope, limit) in [("with_matrix", 31), ("with_state", 16), ("with_name", 128)] {
        let mut pick = |depth| gl.pick([0, 0], 1.0, |gl| nest(gl, scope, depth));
        pick(limit).unwrap();
        refused(pick(limit + 1), &format!("{scope} nests {limit} deep"));
    }
    refused(gl.create_texture(&RgbaImage::new(8193, 1)), "at most 8192");
    refused(gl.create_texture_3d(&[RgbaImage::new(513, 1)]), "at most 512");
    refused(gl.create_framebuffer_with(1, 1, &[ColorFormat::Rgba8; 9]), "1 to 8");
    refused(Context::builder(1, 1).threads(0).build(), "1 to 256");
}

#[test]
fn colours_of_8_bits_are_drawn_exactly() {
    let mut gl = context();
    for level in 0..=255 {
        let color = Color::rgb8(level, 255 - level, 7);
        gl.clear(color);
        assert_eq!(gl.image()[(0, 0)].0, [level, 255 - level, 7, 255]);
        assert_eq!(color.to_rgba8(), [level, 255 - level, 7, 255]);
    }
    assert_eq!(Color::hex(0x00FF_FF00), Color::YELLOW);
    assert_eq!(Color::rgba8(0, 0, 255, 51), Color::BLUE.with_alpha(0.2));
}

/// Variables are read once, so the test runs itself again with some set.
#[test]
fn a_context_can_ignore_the_environment() -> Result {
    if std::env::var_os("FERROGL_GAMMA").is_none() {
        let mut again = Command::new(std::env::current_exe()?);
        again.envs([("FERROGL_GAMMA", "2"), ("FERROGL_EXPOSURE", "2")]);
        assert!(succeed(again.arg("a_context_can_ignore_the_environment")).contains("1 passed"));
        return Ok(());
    }
    let level = |builder: ContextBuilder| -> Result<u8> {
        let mut gl = builder.build()?;
        gl.enable(Capability::Lighting);
        gl.set_shade_model(ShadeModel::PerPixel);
        gl.set_light_model(LightModel::default())?;
        gl.set_material(Material::matte(Color::BLACK).emission(Color::gray(0.32)))?;
        gl.draw_rect([-1.0, -1.0], [1.0, 1.0]);
        Ok(gl.image()[(0, 0)][0])
    };
    let builder = Context::builder(4, 4);
    assert_eq!(level(builder)?, 204, "the square root of twice 0.32");
    assert_eq!(level(builder.gamma(1.0))?, 163);
    assert_eq!(level(builder.ignore_environment(true).threads(3))?, 82);
    Ok(())
}
