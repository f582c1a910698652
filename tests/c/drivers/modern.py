"""Draws instanced triangles through moderngl with no display, and writes RGB bytes to a file."""
import math
import struct
import sys

import moderngl

SIZE = 640, 480

gl = moderngl.create_standalone_context(backend="egl")
program = gl.program(
    vertex_shader="""#version 330
        in vec2 corner;
        in float angle;
        out vec3 tint;
        uniform Camera { vec2 scale; };
        void main() {
            mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
            tint = 0.5 + 0.5 * cos(angle + corner.x * 3.0 + vec3(0, 2, 4));
            gl_Position = vec4(scale * (turn * corner), 0, 1);
        }""",
    fragment_shader="""#version 330
        in vec3 tint;
        out vec4 color;
        uniform sampler2D checks;
        void main() { color = vec4(tint * texture(checks, gl_FragCoord.xy / 40.0).r, 1); }""",
)


def floats(*values):
    return gl.buffer(struct.pack(f"{len(values)}f", *values))


corners, angles = floats(0.1, 0, 1, -0.2, 1, 0.2), floats(*(math.tau * i / 12 for i in range(12)))
blades = gl.vertex_array(program, [(corners, "2f", "corner"), (angles, "f/i", "angle")])
floats(0.7, 0.93, 0, 0).bind_to_uniform_block(0)
gl.texture((2, 2), 1, struct.pack("4e", 1, 0.5, 0.5, 1), dtype="f2").use()

multisampled, resolved = gl.simple_framebuffer(SIZE, samples=4), gl.simple_framebuffer(SIZE)
multisampled.use()
multisampled.clear(0.1, 0.1, 0.2)
blades.render(instances=12)
gl.copy_framebuffer(resolved, multisampled)
with open(sys.argv[1], "wb") as file:
    file.write(resolved.read())
print(gl.info["GL_VENDOR"])
