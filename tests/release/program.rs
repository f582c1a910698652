//! A program on the Rust API of version 0.1.0, with every name that it exported. It is never
//! edited: if it stops compiling, or finds other values, so do users' programs.

use std::time::Duration;

use ferrogl::glam::{Mat4, Vec2, Vec3, Vec4};
use ferrogl::image::{Rgb, RgbImage};
#[allow(unused_imports, reason = "each name must go on being there")]
use ferrogl::{
    Accumulation, Alpha, Anchor, Arrays, Blend, BlendEquation, BlendFactor, Buffer, Buffers,
    Button, Capability, Color, ColorMaterial, CombineFunction, Combiner, CompareFunc, Context,
    ContextBuilder, DepthImage, Element, Error, Event, Face, Filter, Fog, Font, Frame, Framebuffer,
    GlError, Hit, Index, Key, Light, LightModel, List, LogicOp, Material, MinFilter, Modifiers,
    Operand, Picture, PolygonMode, Primitive, Quadric, Rect, Result, SampleFilter, Sampler,
    ShadeModel, Shape, Snapshot, Source, SpecularModel, Stencil, StencilOp, StrokeFont, TexGen,
    Texture, TextureEnv, TextureProjection, ToneMap, Vertices, Winding, Window, Wrap,
};

const WHOLE: Rect = Rect { x: 0, y: 0, width: 8, height: 8 };

pub fn main() -> Result {
    let mut gl = Context::builder(8, 8).supersample(1).gamma(1.0).accumulation(true).build()?;
    gl.with_state(|gl| gl.with_matrix(set_everything))?;
    objects(&mut gl)?;
    window(&mut gl)?;
    assert!(matches!(gl.set_light(8, None), Err(Error::OutOfRange { index: 8, count: 8, .. })));
    assert!(matches!(gl.set_line_width(-1.0), Err(Error::Gl(GlError::InvalidValue(_)))));
    Ok(())
}

fn set_everything(gl: &mut Context) -> Result {
    gl.look_at([0.0, 0.0, 3.0], Vec3::ZERO, Vec3::Y);
    gl.translate([0.0, 0.0, -1.0]);
    assert_eq!(gl.modelview(), Mat4::from_translation(Vec3::new(0.0, 0.0, -4.0)));
    gl.rotate(30.0, Vec3::X);
    gl.scale([1.0; 3]);
    gl.enable(Capability::Lighting);
    assert!(gl.is_enabled(Capability::Lighting));
    gl.set_light(0, Light::spot(Vec3::Z, -Vec3::Z, 40.0).color(Color::gray(0.5)))?;
    gl.set_face_material(Face::Back, Material::glossy(Color::WHITE, 9.0))?;
    gl.set_color_material(Face::Front, ColorMaterial::Diffuse);
    gl.set_light_model(LightModel::default().two_sided(true).tone_map(ToneMap::Reinhard))?;
    gl.set_shade_model(ShadeModel::PerPixel);
    gl.set_fog(Fog::linear(Color::BLACK, 1.0, 9.0))?;
    gl.set_scissor(Rect::new(0, 0, 4, 4));
    gl.set_alpha_test((CompareFunc::Greater, 0.5));
    gl.set_stencil_test(Stencil::new(CompareFunc::Always, 1).on_pass(StencilOp::Replace));
    gl.set_depth_test(CompareFunc::Less);
    gl.set_blend(Blend::new(BlendFactor::One, BlendFactor::One).equation(BlendEquation::Max))?;
    gl.set_logic_op(LogicOp::Xor);
    gl.set_color_mask([true; 4]);
    gl.set_clip_plane(0, Vec4::X)?;
    gl.set_line_stipple((1, 0xf0f0));
    gl.set_front_face(Winding::Clockwise);
    gl.set_cull_face(Face::Back);
    gl.set_polygon_offset(PolygonMode::Fill, (1.0, 1.0));
    gl.set_tex_gen(0, TexGen::SphereMap)?;
    gl.set_texture_env(0, TextureEnv::Blend(Color::TRANSPARENT))?;
    gl.draw_solid(Shape::Torus { tube: 0.2, radius: 1.0, sides: 4, rings: 4 })?;
    gl.draw_quadric(Quadric::disk(0.0, 1.0).slices(4))?;
    gl.draw_text(Anchor::Window(Vec2::ZERO), Font::Helvetica12, "a");
    gl.draw_stroke_text(StrokeFont::Roman, "a")
}

fn objects(gl: &mut Context) -> Result {
    let texture: Texture = gl.create_texture(&RgbImage::from_pixel(2, 2, Rgb([0, 255, 255])))?;
    gl.set_sampler(&texture, Sampler::NEAREST.wrap(Wrap::Repeat).mag_filter(Filter::Linear))?;
    let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0_f32, 1.0]];
    let buffer: Buffer = gl.create_buffer(&Arrays::new(&corners).indices(&[0_u16, 1, 2, 3]))?;
    let list: List = gl.create_list(|gl| gl.draw_buffer(Primitive::Quads, &buffer))?;

    gl.clear([0.0, 0.0, 1.0]);
    gl.set_color(Color::rgb(1.0, 1.0, 0.0));
    gl.set_texture(0, &texture)?;
    assert_eq!(gl.count_samples(|gl| gl.call_list(&list))?, 16);
    gl.set_texture(0, None)?;
    let picture = gl.read_colors(WHOLE)?;
    assert_eq!([picture[(7, 0)].0, picture[(0, 7)].0], [[0, 255, 0, 255], [0, 0, 255, 255]]);

    let hits: Vec<Hit> = gl.pick([6, 1], 1.0, |gl| gl.with_name(7, |gl| gl.call_list(&list)))?;
    assert_eq!(hits[0].names, [7]);
    let target: Framebuffer = gl.create_framebuffer(2, 2)?;
    gl.with_framebuffer(&target, |gl| {
        gl.draw(Primitive::Triangles, |v: &mut Vertices| {
            for corner in [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]] {
                v.color(Color([1.0, 0.0, 0.0, 1.0])).normal(Vec3::Z).vertex2(corner);
            }
        });
        Ok(())
    })?;
    assert_eq!(gl.read_texture(target.color(), 0)?[(1, 1)].0, [255, 0, 0, 255]);
    assert!(matches!(Context::new(1, 1)?.call_list(&list), Err(Error::ForeignHandle)));
    Ok(())
}

/// The closure's type of error is left to be inferred, as users leave it.
fn window(gl: &mut Context) -> Result {
    let mut times = Vec::<Duration>::new();
    let ran = Window::new("").headless(true).frames(9).run(gl, |_, frame| {
        let events: &[Event] = frame.events();
        assert!(!events.contains(&Event::KeyUp(Key::Escape, frame.modifiers())));
        assert!(!frame.is_button_down(Button::Left));
        times.push(frame.time());
        if frame.number() == 2 {
            frame.close();
        }
        Ok(())
    });
    assert!(ran.is_ok());
    assert_eq!(times.iter().map(Duration::as_millis).collect::<Vec<_>>(), [0, 16, 33]);
    Window::new("").headless(true).frames(1).run(gl, |_, _| Ok(()))?;
    Ok(())
}
