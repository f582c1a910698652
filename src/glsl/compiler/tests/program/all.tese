#version 150
#extension GL_ARB_tessellation_shader : require
#extension GL_ARB_shading_language_420pack : enable
layout(triangles, fractional_odd_spacing, cw) in;
layout(binding = 2) uniform sampler2D heights;
in vec3 normals[];
patch in float mean;
out vec3 shade;
void main() {
    mat3 basis = {normals[0], normals[1], {mean, 0, mean.x}};
    shade = basis * gl_TessCoord + textureLodOffset(heights, gl_TessCoord.st, 1, ivec2(-1, 2)).rgb;
    int i = 0;
    do gl_Position += gl_in[i].gl_Position * gl_TessCoord[i]; while (++i < gl_PatchVerticesIn);
}
