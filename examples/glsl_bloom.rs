//! HDR with bloom: neon rings in a half-float texture, blurred at half the size, and tone mapped.

use ferrogl::glam::Vec3;
use ferrogl::*;

const RING_VERTEX: &str = "#version 330 compatibility
    out vec3 normal;
    void main() {
        normal = gl_NormalMatrix * gl_Normal;
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
    }";

const RING_FRAGMENT: &str = "#version 330 compatibility
    in vec3 normal;
    out vec4 color;
    uniform vec3 radiance;
    void main() { color = vec4(radiance * pow(max(normalize(normal).z, 0.0), 3.0), 1); }";

const WHOLE_SCREEN: &str = "#version 330 compatibility
    out vec2 uv;
    void main() {
        uv = gl_Vertex.xy * 0.5 + 0.5;
        gl_Position = gl_Vertex;
    }";

const GAUSSIAN: &str = "#version 330 compatibility
    in vec2 uv;
    out vec4 color;
    uniform sampler2D source;
    uniform vec2 stride;
    void main() {
        color = vec4(0);
        for (float i = -12.0; i <= 12.0; i++)
            color += texture(source, uv + i * stride) * exp(-i * i / 50.0) / 12.4;
    }";

const TONE_MAP: &str = "#version 330 compatibility
    in vec2 uv;
    out vec4 color;
    uniform sampler2D source, glow;
    void main() {
        vec3 night = vec3(0.001, 0.001, 0.004);
        vec3 light = night + texture(source, uv).rgb + 0.25 * texture(glow, uv).rgb;
        color = vec4(pow(1.0 - exp(-light), vec3(1.0 / 2.2)), 1);
    }";

fn neon(gl: &mut Context) -> Result {
    let program = gl.create_program(ShaderSources::new(RING_VERTEX, RING_FRAGMENT))?;
    gl.set_blend(Blend::new(BlendFactor::One, BlendFactor::One))?;
    gl.set_perspective(26.0, gl.aspect(), 2.0, 60.0)?;
    for (x, tilt, radiance) in [
        (-1.3, 25.0, [14.0, 0.4, 1.6]),
        (0.0, -55.0, [0.3, 4.0, 14.0]),
        (1.3, 25.0, [14.0, 5.0, 0.3]),
    ] {
        gl.look_at([0.0, 1.0, 7.0], Vec3::ZERO, Vec3::Y);
        gl.translate([x, 0.0, 0.0]);
        gl.rotate(tilt, [1.0, 0.6, 0.0]);
        gl.set_uniform(&program, "radiance", radiance)?;
        let ring = Shape::Torus { tube: 0.035, radius: 1.0, sides: 16, rings: 96 };
        gl.with_program(&program, |gl| gl.draw_solid(ring))?;
    }
    gl.set_blend(None)
}

/// Covers the framebuffer with what `program` makes of `source`.
fn filter(gl: &mut Context, program: &Program, source: &Framebuffer) -> Result {
    gl.set_texture(0, source.color())?;
    gl.with_program(program, |gl| {
        gl.draw_rect([-1.0, -1.0], [1.0, 1.0]);
        Ok(())
    })
}

fn main() -> Result {
    let mut gl = Context::new(480, 270)?;
    let mut target =
        |width, height| gl.create_framebuffer_with(width, height, &[ColorFormat::Rgba16F]);
    let [scene, smear, glow] = [target(960, 540)?, target(240, 135)?, target(240, 135)?];
    gl.with_framebuffer(&scene, |gl| {
        gl.clear(Color::BLACK);
        neon(gl)
    })?;

    let blur = gl.create_program(ShaderSources::new(WHOLE_SCREEN, GAUSSIAN))?;
    for (from, to, stride) in
        [(&scene, &smear, [1.0 / 240.0, 0.0]), (&smear, &glow, [0.0, 1.0 / 135.0])]
    {
        gl.set_uniform(&blur, "stride", stride)?;
        gl.with_framebuffer(to, |gl| filter(gl, &blur, from))?;
    }

    let finish = gl.create_program(ShaderSources::new(WHOLE_SCREEN, TONE_MAP))?;
    gl.set_texture(1, glow.color())?;
    gl.set_uniform(&finish, "glow", 1)?;
    filter(&mut gl, &finish, &scene)?;
    gl.save_png("glsl_bloom.png")
}
