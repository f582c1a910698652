#version 150
layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
in vec3 shade[];
out vec3 color;
noperspective centroid out vec2 place;
flat out uint kind;
void main() {
    for (int i = 0; i < gl_in.length(); i++) {
        gl_Position = gl_in[i].gl_Position;
        gl_ClipDistance[1] = gl_Position.zyx[i];
        color = shade[i], place = vec2(i) / 2, kind = uint(gl_PrimitiveIDIn) << 1u;
        gl_Layer = i;
        EmitVertex();
    }
    EndPrimitive();
}
