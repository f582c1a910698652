//! A shadow map: depths as the sun sees them, and then the scene, which compares with 16 of them.

use ferrogl::glam::{Mat4, Vec3};
use ferrogl::*;

const VERTEX: &str = "#version 330 compatibility
    out vec3 albedo, normal;
    out vec4 in_map;
    uniform mat4 model, sun;
    void main() {
        vec4 position = model * gl_Vertex;
        albedo = gl_Color.rgb;
        normal = mat3(model) * gl_Normal;
        // Looking a little way out along the normal keeps a surface from shading itself.
        in_map = sun * (position + vec4(0.04 * normal, 0));
        gl_Position = gl_ModelViewProjectionMatrix * position;
    }";

const FRAGMENT: &str = "#version 330 compatibility
    in vec3 albedo, normal;
    in vec4 in_map;
    out vec4 color;
    uniform sampler2DShadow depths;
    uniform vec3 to_sun;
    void main() {
        vec3 n = normalize(normal), place = in_map.xyz / in_map.w * 0.5 + 0.5;
        float lit = 0.0;
        for (int i = 0; i < 16; i++)
            lit += texture(depths, place + vec3(i % 4 - 1.5, i / 4 - 1.5, 0) / 1024.0) / 16.0;
        vec3 sky = vec3(0.1, 0.15, 0.28) * (0.6 + 0.4 * n.y);
        vec3 sunlight = vec3(1.5, 1.15, 0.75) * lit * max(dot(n, normalize(to_sun)), 0.0);
        color = vec4(pow(albedo * (sky + sunlight), vec3(1.0 / 2.2)), 1);
    }";

const SUN: Vec3 = Vec3::new(-16.0, 11.0, 6.0);

fn scene(gl: &mut Context, program: &Program) -> Result {
    let torus = Shape::Torus { tube: 0.22, radius: 0.6, sides: 24, rings: 48 };
    let ball = Shape::Sphere { radius: 0.45, slices: 48, stacks: 24 };
    gl.clear(Color::BLACK);
    for (shape, place, color) in [
        (Shape::Cube(30.0), [0.0, -15.0, 0.0], [0.7, 0.65, 0.6]),
        (Shape::Teapot(1.0), [0.3, 0.78, -0.3], [0.7, 0.1, 0.06]),
        (torus, [-2.1, 0.82, 0.6], [0.06, 0.25, 0.7]),
        (ball, [1.2, 0.45, 1.6], [0.9, 0.55, 0.05]),
    ] {
        gl.set_color(color);
        gl.set_uniform(program, "model", Mat4::from_translation(place.into()))?;
        gl.with_program(program, |gl| gl.draw_solid(shape))?;
    }
    Ok(())
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).multisample(true).build()?;
    gl.set_depth_test(CompareFunc::Less);
    let depth_only = gl.create_program(ShaderSources::default().vertex(VERTEX))?;
    let shading = gl.create_program(ShaderSources::new(VERTEX, FRAGMENT))?;

    let map = gl.create_framebuffer(1024, 1024)?;
    gl.set_perspective(24.0, 1.0, 2.0, 60.0)?;
    gl.look_at(SUN, Vec3::ZERO, Vec3::Y);
    gl.with_framebuffer(&map, |gl| scene(gl, &depth_only))?;

    gl.set_uniform(&shading, "sun", gl.projection() * gl.modelview())?;
    gl.set_uniform(&shading, "to_sun", SUN)?;
    gl.set_sampler(map.depth(), Sampler::SHADOW)?;
    gl.set_texture(0, map.depth())?;
    gl.set_perspective(28.0, gl.aspect(), 2.0, 60.0)?;
    gl.look_at([1.0, 4.5, 7.0], [0.0, 0.3, 0.0], Vec3::Y);
    scene(&mut gl, &shading)?;
    gl.save_png("glsl_shadow_map.png")
}
