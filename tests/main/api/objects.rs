//! Textures, lists, buffers and framebuffers: who owns them, and for how long.

use ferrogl::glam::Vec3;
use ferrogl::image::{GrayImage, Rgba, RgbaImage};
use ferrogl::*;

use super::*;

fn plain(color: [u8; 4]) -> RgbaImage {
    RgbaImage::from_pixel(3, 5, Rgba(color))
}

#[test]
fn handles_serve_related_contexts_and_no_others() -> Result {
    let mut gl = context();
    let texture = gl.create_texture(&plain(RED))?;
    let list = gl.create_list(|gl| gl.draw_solid(Shape::Cube(1.0)))?;
    let buffer = gl.create_buffer(&Arrays::new(&[Vec3::ZERO]))?;
    let framebuffer = gl.create_framebuffer(4, 4)?;
    let uses = |gl: &mut Context| {
        [
            gl.set_texture(0, &texture),
            gl.set_sampler(&texture, Sampler::NEAREST),
            gl.call_list(&list),
            gl.draw_buffer(Primitive::Points, &buffer),
            gl.with_framebuffer(&framebuffer, |_| Ok(())),
        ]
    };
    // Its own first texture has the same name.
    let mut stranger = context();
    let _own = stranger.create_texture(&plain(GREEN))?;
    assert!(uses(&mut stranger).iter().all(|it| matches!(it, Err(Error::ForeignHandle))));

    let mut relative = Context::builder(16, 16).share(&gl).build()?;
    drop(gl);
    uses(&mut relative).into_iter().collect::<Result>()?;
    assert_eq!(count(&mut relative, RED), 64);
    Ok(())
}

#[test]
fn units_lists_and_saved_state_keep_their_textures() -> Result {
    let mut gl = context();
    let shows = |gl: &mut Context, color| {
        gl.clear(Color::BLACK);
        cover(gl);
        assert_eq!(count(gl, color), 256);
    };
    let [red, green] = [RED, GREEN].map(|color| gl.create_texture(&plain(color)).unwrap());
    let inner = gl.create_list(|gl| gl.set_texture(0, &green))?;
    let outer = gl.create_list(|gl| gl.call_list(&inner))?;
    gl.set_texture(0, &red)?;
    drop((red, green, inner));
    shows(&mut gl, RED);
    gl.with_state(|gl| {
        gl.call_list(&outer)?;
        drop(outer);
        shows(gl, GREEN);
        Ok(())
    })?;
    shows(&mut gl, RED);
    gl.set_texture(0, None)?;
    shows(&mut gl, WHITE);
    Ok(())
}

#[test]
fn a_sampler_chooses_the_filter() -> Result {
    let mut gl = context();
    let texture = gl.create_texture(&GrayImage::from_raw(2, 1, vec![0, 255]).unwrap())?;
    gl.set_texture(0, &texture)?;
    let clamped = Sampler::LINEAR.wrap(Wrap::ClampToEdge);
    for (sampler, columns) in [(Sampler::NEAREST, 8), (Sampler::LINEAR, 0), (clamped, 4)] {
        gl.set_sampler(&texture, sampler)?;
        cover(&mut gl);
        assert_eq!(count(&mut gl, WHITE), 16 * columns);
    }
    Ok(())
}

#[test]
fn a_list_draws_nothing_until_called_and_refuses_what_it_cannot_hold() -> Result {
    let mut gl = context();
    refused(gl.create_list(|gl| gl.create_texture(&plain(RED)).map(drop)), "a list cannot hold");
    refused(gl.create_list(|gl| gl.create_list(|_| Ok(())).map(drop)), "a list cannot hold");
    let list = gl.create_list(|gl| {
        gl.set_material(Material::glossy(Color::WHITE, -1.0))?;
        cover(gl);
        Ok(())
    });
    assert_eq!(count(&mut gl, BLACK), 256);
    refused(list.and_then(|list| gl.call_list(&list)), "shininess");
    Ok(())
}

#[test]
fn a_framebuffer_becomes_a_texture() -> Result {
    let mut gl = context();
    let framebuffer = gl.create_framebuffer(64, 64)?;
    gl.set_sampler(framebuffer.color(), Sampler::default())?;
    gl.with_framebuffer(&framebuffer, |gl| {
        assert_eq!((gl.size(), gl.viewport()), ([64, 64], Rect::new(0, 0, 64, 64)));
        gl.clear(Rgba(GREEN));
        gl.draw_rect([0.0, 12.0], [16.0, 16.0]);
        Ok(())
    })?;
    assert_eq!(count(&mut gl, BLACK), 256);
    gl.set_texture(0, framebuffer.color())?;
    drop(framebuffer);
    cover(&mut gl);
    assert_eq!((count(&mut gl, GREEN), gl.image()[(0, 3)].0), (192, WHITE));
    refused(gl.create_framebuffer(9000, 1), "side");
    refused(gl.create_texture(&RgbaImage::new(0, 4)), "at least one texel");
    refused(gl.create_texture_3d(&[plain(RED), RgbaImage::new(1, 1)]), "one size");
    refused(gl.create_cube_map(&[RED; 6].map(plain)), "square");
    Ok(())
}

#[test]
fn every_shape_of_texture_draws_and_units_combine() -> Result {
    let mut gl = context();
    let square = |color| RgbaImage::from_pixel(1, 1, Rgba(color));
    for texture in [
        gl.create_cube_map(&[RED; 6].map(square))?,
        gl.create_texture_3d(&[plain(RED), plain(RED)])?,
        gl.create_srgb_texture(&plain(RED))?,
        gl.create_texture_1d(&square(RED))?,
    ] {
        gl.clear(Color::BLACK);
        gl.set_texture(0, &texture)?;
        cover(&mut gl);
        assert_eq!(count(&mut gl, RED), 256);
    }
    let second = gl.create_texture(&square(BLACK))?;
    gl.update_texture(&second, 0, [0, 0], &square([255, 255, 0, 255]))?;
    refused(gl.update_texture(&second, 0, [1, 0], &square(RED)), "within the image");
    gl.set_texture(7, &second)?;
    let [color, alpha] = [CombineFunction::Subtract, CombineFunction::Replace].map(Combiner::new);
    gl.set_texture_env(7, TextureEnv::Combine { color, alpha, constant: Color::BLACK })?;
    cover(&mut gl);
    assert_eq!(count(&mut gl, GREEN), 256);
    Ok(())
}

#[test]
#[cfg(target_os = "linux")]
fn dropped_objects_give_their_memory_back() -> Result {
    let megabytes = || {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        let size = status.split_whitespace().skip_while(|word| *word != "VmRSS:").nth(1);
        size.unwrap().parse::<i64>().unwrap() / 1024
    };
    let (mut gl, before) = (context(), megabytes());
    // They come to a gigabyte, far more than the other tests in this process take.
    for _ in 0..64 {
        let framebuffer = gl.create_framebuffer(1024, 1024)?;
        gl.with_framebuffer(&framebuffer, |gl| gl.draw_solid(Shape::Cube(1.0)))?;
        let list = gl.create_list(|gl| gl.set_texture(1, framebuffer.depth()))?;
        gl.call_list(&list)?;
        gl.set_texture(0, framebuffer.color())?;
    }
    assert!(megabytes() - before < 400);
    Ok(())
}
