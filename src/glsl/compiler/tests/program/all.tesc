#version 400
layout(vertices = 3) out;
in Vertex { vec3 normal; float extra[3]; } corners[];
out vec3 normals[];
patch out float mean;
void main() {
    float own = corners[gl_InvocationID].extra[gl_PrimitiveID];
    normals[gl_InvocationID] = corners[gl_InvocationID].normal * own;
    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
    barrier();
    if (gl_InvocationID != 0) return;
    mean = fma(own, normals[1].x, normals[gl_PatchVerticesIn - 1].y);
    gl_TessLevelOuter = float[4](1, 2, 3, bitCount(gl_PrimitiveID));
    gl_TessLevelInner[0] = distance(gl_out[0].gl_Position, gl_out[1].gl_Position);
}
