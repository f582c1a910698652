//! A geometry shader that shows normals: it passes each triangle on, and adds a spike at one corner.

use ferrogl::glam::Vec3;
use ferrogl::*;

const VERTEX: &str = "#version 330 compatibility
    out vec3 normal;
    void main() {
        normal = normalize(gl_NormalMatrix * gl_Normal);
        gl_Position = gl_ModelViewMatrix * gl_Vertex;
    }";

const GEOMETRY: &str = "#version 330 compatibility
    layout(triangles) in;
    layout(triangle_strip, max_vertices = 6) out;
    in vec3 normal[];
    out vec3 tint;

    void emit(int corner, vec3 offset, vec3 color) {
        gl_Position = gl_ProjectionMatrix * (gl_in[corner].gl_Position + vec4(offset, 0));
        tint = color;
        EmitVertex();
    }

    void main() {
        for (int i = 0; i < 3; i++)
            emit(i, vec3(0), vec3(0.25, 0.35, 0.5) * (0.7 + dot(normal[i], vec3(-0.3, 0.5, 0.4))));
        EndPrimitive();
        vec3 across = 0.012 * normalize(vec3(normal[0].y, -normal[0].x, 1e-3));
        emit(0, across, vec3(1, 0.45, 0.1));
        emit(0, -across, vec3(1, 0.45, 0.1));
        emit(0, 0.3 * normal[0], vec3(1, 1, 0.6));
        EndPrimitive();
    }";

const FRAGMENT: &str = "#version 330 compatibility
    in vec3 tint;
    out vec4 color;
    void main() { color = vec4(tint, 1); }";

fn main() -> Result {
    let mut gl = Context::builder(480, 270).multisample(true).build()?;
    gl.set_depth_test(CompareFunc::Less);
    gl.set_perspective(28.0, gl.aspect(), 2.0, 60.0)?;
    gl.look_at([0.0, -6.0, 4.5], [0.0, -0.25, 0.0], Vec3::Y);
    let program = gl.create_program(ShaderSources::new(VERTEX, FRAGMENT).geometry(GEOMETRY))?;
    let torus = Shape::Torus { tube: 0.5, radius: 1.4, sides: 14, rings: 40 };
    gl.clear([0.06, 0.07, 0.1]);
    gl.with_program(&program, |gl| gl.draw_solid(torus))?;
    gl.save_png("glsl_normals.png")
}
