//! Instancing: 4,096 pillars from one cube and one draw.

use ferrogl::glam::{Vec2, Vec3};
use ferrogl::*;

const VERTEX: &str = "#version 330 core
    layout(location = 0) in vec3 corner;
    layout(location = 1) in vec3 top;
    out vec3 position;
    flat out vec3 albedo;
    void main() {
        position = vec3(top.x, 0, top.z) + corner * vec3(0.84, top.y, 0.84);
        albedo = 0.5 + 0.45 * cos(0.75 * top.y + vec3(2.6, 3.6, 4.9));
        // An isometric view.
        mat3 view = mat3(0.707, -0.408, -0.577, 0, 0.816, -0.577, -0.707, -0.408, -0.577);
        vec3 seen = view * position;
        gl_Position = vec4(seen.x / 21.0, (seen.y - 3.0) / 11.8, seen.z / 60.0, 1);
    }";

const FRAGMENT: &str = "#version 330 core
    in vec3 position;
    flat in vec3 albedo;
    out vec4 color;
    void main() {
        vec3 normal = normalize(cross(dFdx(position), dFdy(position)));
        float light = dot(normal, vec3(0.3, 1.0, 0.6)) * (0.25 + 0.11 * position.y);
        color = vec4(pow(albedo * albedo * light, vec3(1.0 / 2.2)), 1);
    }";

/// The three faces that can be seen, as a fan about their common corner.
const CORNERS: [[i16; 3]; 8] =
    [[1, 1, 1], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1], [1, 0, 0], [1, 1, 0]];

fn top(index: i16) -> Vec3 {
    let ground = Vec2::new((index % 64 - 32).into(), (index / 64 - 32).into());
    let ripple = 3.2 * (0.55 * ground.length()).cos() / (1.0 + 0.04 * ground.length());
    Vec3::new(ground.x, 3.5 + ripple, ground.y)
}

fn main() -> Result {
    let mut gl = Context::builder(480, 270).multisample(true).build()?;
    gl.set_depth_test(CompareFunc::Less);
    let program = gl.create_program(ShaderSources::new(VERTEX, FRAGMENT))?;
    let tops: Vec<_> = (0..4096).map(top).collect();
    let pillars = Arrays::new(&CORNERS).instance_attribute(1, &tops);
    gl.clear(Color::BLACK);
    gl.with_program(&program, |gl| gl.draw_arrays(Primitive::TriangleFan, &pillars))?;
    gl.save_png("glsl_instancing.png")
}
