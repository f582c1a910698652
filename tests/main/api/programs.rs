//! Programs, their uniforms and attributes, and float targets.

use ferrogl::glam::{IVec2, Mat4, Vec2, Vec3};
use ferrogl::image::{Rgba, Rgba32FImage};
use ferrogl::*;

use super::{BLACK, GREEN, RED, WHITE, context, count, cover, refused};

const VERTEX: &str = "#version 330 compatibility
    void main() { gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; }";

/// A program whose fragment shader has these declarations, and this expression for its colour.
fn painter(gl: &mut Context, declarations: &str, color: &str) -> Result<Program> {
    let fragment = format!(
        "#version 330\n{declarations}\nlayout(location = 0) out vec4 color;
        void main() {{ color = {color}; }}"
    );
    gl.create_program(ShaderSources::new(VERTEX, &fragment))
}

fn paint(gl: &mut Context, program: &Program) -> Result {
    gl.with_program(program, |gl| {
        cover(gl);
        Ok(())
    })
}

/// The colour that `program` gives a float target.
fn floats(gl: &mut Context, program: &Program) -> Result<[f32; 4]> {
    let target = gl.create_framebuffer_with(16, 16, &[ColorFormat::Rgba32F])?;
    gl.with_framebuffer(&target, |gl| {
        paint(gl, program)?;
        Ok(gl.read_float_colors(Rect::new(3, 3, 1, 1))?[(0, 0)].0)
    })
}

#[test]
fn uniforms_of_each_type_reach_a_float_target() -> Result {
    let mut gl = context();
    let declarations = "uniform float f; uniform ivec2 i; uniform uint u; uniform bool b;
        uniform mat4 m; uniform mat2x3 n; uniform vec3 tints[2]; uniform float weights[3];
        struct Lamp { vec4 color; }; uniform Lamp lamps[2];";
    let color = "vec4(b ? f + i.y + u : 0, m[3].y + n[1].z, tints[1].g + lamps[1].color.a,
        weights[0] + 10 * weights[2])";
    let program = painter(&mut gl, declarations, color)?;
    gl.set_uniform(&program, "f", 0.5)?;
    gl.set_uniform(&program, "i", IVec2::new(1, -30))?;
    gl.set_uniform(&program, "u", 4_u32)?;
    gl.set_uniform(&program, "b", true)?;
    gl.set_uniform(&program, "m", Mat4::from_translation(Vec3::new(1.0, 200.0, 3.0)))?;
    gl.set_uniform(&program, "n", [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]])?;
    gl.set_uniform(&program, "tints", [Color::RED, Color::GREEN])?;
    gl.set_uniform(&program, "lamps[1].color", Color::BLACK.with_alpha(0.25))?;
    gl.set_uniform(&program, "weights", [1.0, 2.0, 3.0])?;
    gl.set_uniform(&program, "weights[2]", 7.0)?;
    assert_eq!(floats(&mut gl, &program)?, [-25.5, 206.0, 1.25, 71.0]);

    refused(gl.set_uniform(&program, "f", 1), "`f` has the type float, and the value int");
    refused(gl.set_uniform(&program, "tnits", Vec3::ONE), "no uniform `tnits`; it uses ");
    refused(gl.set_uniform(&program, "weights[1]", [0.0; 3]), "there are 3");
    refused(context().set_uniform(&program, "f", 1.0), "unrelated context");
    assert!(program.has_uniform("weights[2]") && !program.has_uniform("weights[3]"));
    Ok(())
}

#[test]
fn mistakes_in_shaders_are_errors_that_show_the_line() {
    let mut gl = context();
    let error = painter(&mut gl, "", "vec4(glow)").unwrap_err();
    assert!(matches!(error, Error::Compile { stage: ShaderStage::Fragment, .. }));
    let text = format!("{error:?}");
    assert!(text.starts_with("the fragment shader does not compile:\n0:4("), "{text}");
    assert!(text.contains("color = vec4(glow);") && text.contains('^'), "{text}");
    refused(painter(&mut gl, "in vec4 tint;", "tint"), "the shaders do not link:\n");
    refused(gl.create_program(ShaderSources::default()), "at least one shader");
}

#[test]
fn scopes_nest_and_give_the_fixed_pipeline_back() -> Result {
    let mut gl = context();
    let red = painter(&mut gl, "", "vec4(1, 0, 0, 1)")?;
    let green = painter(&mut gl, "", "vec4(0, 1, 0, 1)")?;
    gl.with_program(&red, |gl| {
        paint(gl, &green)?;
        gl.draw_rect([0.0, 0.0], [16.0, 4.0]);
        Ok(())
    })?;
    drop((red, green));
    gl.draw_rect([0.0, 0.0], [16.0, 1.0]);
    assert_eq!([WHITE, RED, GREEN].map(|color| count(&mut gl, color)), [16, 48, 192]);
    Ok(())
}

#[test]
fn attributes_feed_vertices_and_instances() -> Result {
    let vertex = "#version 330
        layout(location = 0) in vec2 corner;
        in vec3 tint;
        layout(location = 2) in int row;
        layout(location = 3) in mat4 model;
        out vec4 shade;
        void main() {
            vec2 at = (model * vec4(corner, 0, 1)).xy + vec2(gl_InstanceID, row);
            shade = vec4(tint, 1);
            gl_Position = vec4(at / 8.0 - 1.0, 0, 1);
        }";
    let fragment = "#version 330\nin vec4 shade; out vec4 color; void main() { color = shade; }";
    let mut gl = context();
    let program = gl.create_program(ShaderSources::new(vertex, fragment))?;
    let models = [1.0, 2.0, 3.0].map(|height| Mat4::from_scale(Vec3::new(1.0, height, 1.0)));
    let squares = Arrays::new(&[Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y])
        .attribute(program.attribute_location("tint").unwrap(), &[[255_u8, 0, 0]; 4])
        .instance_attribute(2, &[0, 5, 13])
        .instance_attribute(3, &models);
    let buffer = gl.create_buffer(&squares)?;
    gl.with_program(&program, |gl| gl.draw_buffer(Primitive::Quads, &buffer))?;
    let picture = gl.image();
    assert_eq!([(0, 15), (1, 9), (2, 0)].map(|at| picture[at].0), [RED; 3]);
    assert_eq!(count(&mut gl, RED), 1 + 2 + 3);

    let mut draw = |arrays: Arrays| gl.draw_arrays(Primitive::Quads, &arrays);
    refused(draw(squares.clone().instances(4)), "no value for instance 3: there are 3");
    refused(draw(squares.clone().instance_attribute(13, &models)), "no attribute location 16");
    refused(draw(squares.attribute(1, &[0.0_f32; 3])), "3 values of an attribute for 4 positions");
    Ok(())
}

#[test]
fn five_stages_draw_patches_and_refuse_all_else() -> Result {
    let header = "#version 330\n#extension GL_ARB_tessellation_shader : require\n";
    let [control, evaluation, geometry, fragment] = [
        "layout(vertices = 1) out;
        void main() { gl_TessLevelOuter = float[4](1., 4., 1., 1.); }",
        "layout(isolines, point_mode) in;
        void main() { gl_Position = vec4(gl_TessCoord.x - 0.9375, -0.9375, 0, 1); }",
        "layout(points) in; layout(points, max_vertices = 2) out;
        void main() {
            for (int i = 0; i < 2; i++) {
                gl_Position = gl_in[0].gl_Position + vec4(0, i, 0, 0);
                EmitVertex();
            }
        }",
        "out vec4 color; void main() { color = vec4(0, 1, 0, 1); }",
    ]
    .map(|body| format!("{header}{body}"));
    let sources = ShaderSources::new(VERTEX, &fragment).geometry(&geometry);
    let mut gl = context();
    let program = gl.create_program(sources.tess_control(&control).tess_evaluation(&evaluation))?;
    gl.set_patch_vertices(1)?;
    gl.with_program(&program, |gl| gl.draw_arrays(Primitive::Patches, &Arrays::new(&[0.0_f32])))?;
    assert_eq!(count(&mut gl, GREEN), 5 * 2);

    refused(paint(&mut gl, &program), "GL_PATCHES");
    refused(gl.set_patch_vertices(33), "1 to 32");
    assert_eq!(count(&mut gl, BLACK), 256 - 10);
    Ok(())
}

#[test]
fn outputs_go_to_their_buffers_and_come_back_as_textures() -> Result {
    let mut gl = context();
    let source = gl.create_float_texture(&Rgba32FImage::from_pixel(2, 2, Rgba([-3.0; 4])))?;
    let declarations = "uniform sampler2D source; layout(location = 1) out vec4 second;";
    let split = painter(&mut gl, declarations, "(second = 100 * texture(source, vec2(0))) / -300")?;
    let target = gl.create_framebuffer_with(16, 16, &[ColorFormat::Rgba8, ColorFormat::Rgba16F])?;
    gl.set_texture(0, &source)?;
    gl.with_framebuffer(&target, |gl| paint(gl, &split))?;
    assert_eq!(gl.read_texture(target.color(), 0)?[(0, 0)].0, WHITE);

    let copy = painter(&mut gl, "uniform sampler2D source;", "texture(source, vec2(0.5))")?;
    gl.set_texture(5, &target.colors()[1])?;
    gl.set_uniform(&copy, "source", 5)?;
    assert_eq!(floats(&mut gl, &copy)?, [-300.0; 4]);
    Ok(())
}
