//! Blinn-Phong lighting with a normal map: a quilted teapot on tiles, between two lamps.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::image::{Rgb, RgbImage};
use ferrogl::*;

const VERTEX: &str = "#version 330 compatibility
    out vec3 position, normal;
    out vec2 uv;
    uniform float repeats;
    void main() {
        position = vec3(gl_ModelViewMatrix * gl_Vertex);
        normal = gl_NormalMatrix * gl_Normal;
        uv = gl_MultiTexCoord0.st * repeats;
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
    }";

const FRAGMENT: &str = "#version 330 compatibility
    in vec3 position, normal;
    in vec2 uv;
    out vec4 color;
    uniform sampler2D normals;
    uniform vec3 albedo;

    vec3 lamp(vec3 n, vec3 place, vec3 power) {
        vec3 l = normalize(place - position), h = normalize(l - normalize(position));
        vec3 reflected = albedo + 2.0 * sqrt(albedo) * pow(max(dot(n, h), 0.0), 80.0);
        return reflected * max(dot(n, l), 0.0) * power / dot(place - position, place - position);
    }

    void main() {
        // The tangent frame follows from how the position and uv change across the screen.
        vec3 n = normalize(normal), p = cross(dFdy(position), n), q = cross(n, dFdx(position));
        vec3 t = p * dFdx(uv.s) + q * dFdy(uv.s), b = p * dFdx(uv.t) + q * dFdy(uv.t);
        float scale = inversesqrt(max(max(dot(t, t), dot(b, b)), 1e-30));
        n = normalize(mat3(t * scale, b * scale, n) * (texture(normals, uv).xyz * 2.0 - 1.0));
        vec3 light = lamp(n, vec3(-2.5, 2.5, -3.5), vec3(14, 11, 8));
        light += lamp(n, vec3(3, 1, -6), vec3(1, 3, 7));
        color = vec4(pow(light + 0.01 * albedo, vec3(1.0 / 2.2)), 1);
    }";

/// The normals of a cushion: flat in the middle, and steeper towards its edges.
fn cushion(x: u32, y: u32) -> Rgb<u8> {
    let at = Vec2::new(x as f32 - 31.5, 31.5 - y as f32) / 32.0;
    Rgb((0.5 + 0.3 * at * at * at).extend(1.0).to_array().map(|part| (255.0 * part + 0.5) as u8))
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).multisample(true).build()?;
    gl.set_depth_test(CompareFunc::Less);
    gl.set_perspective(26.0, gl.aspect(), 2.0, 60.0)?;
    gl.look_at([1.5, 3.0, 5.5], Vec3::ZERO, Vec3::Y);
    let normals = gl.create_texture(&RgbImage::from_fn(64, 64, cushion))?;
    gl.set_texture(0, &normals)?;

    let program = gl.create_program(ShaderSources::new(VERTEX, FRAGMENT))?;
    gl.clear(Color::BLACK);
    gl.with_program(&program, |gl| {
        gl.set_uniform(&program, "albedo", [0.75, 0.25, 0.09])?;
        gl.set_uniform(&program, "repeats", 4.0)?;
        gl.draw_solid(Shape::Teapot(1.0))?;
        gl.set_uniform(&program, "albedo", [0.1, 0.12, 0.14])?;
        gl.set_uniform(&program, "repeats", 24.0)?;
        gl.draw(Primitive::Quads, |v| {
            for [s, t] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
                v.normal(Vec3::Y).tex_coord([s, t]).vertex([
                    24.0 * s - 12.0,
                    -0.79,
                    12.0 - 24.0 * t,
                ]);
            }
        });
        Ok(())
    })?;
    gl.save_png("glsl_normal_map.png")
}
