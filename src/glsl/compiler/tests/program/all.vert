#version 330 compatibility
#define SQUARE(x) ((x) * (x))
#define JOIN(a, b) a ## b
#if defined(GL_core_profile) || __VERSION__ < 330
#error this is a compatibility shader
#endif
struct Bone { mat4 pose; float weights[2]; bool used; };
uniform Bone bones[5];
layout(std140, row_major) uniform Camera { mat4 view; mat3x2 skew; vec3 eye[2]; } camera;
uniform float scale = SQUARE(2.0);
layout(location = 1) in vec3 normal;
in ivec2 joints;
in mat2 twist;
out Vertex { vec3 normal; float extra[3]; } vertex;
out float unread;
const int COUNT = int[](1, 2, 3).length() - 1;
float total = scale * 2;
void skin(inout vec4 point, const in Bone bone, out float weight) {
    weight = 0;
    if (!bone.used) return;
    point = bone.pose * point;
    weight = bone.weights[joints.y & 1];
}
void main() {
    vec4 point = gl_Vertex;
    for (int i = 0; i < COUNT; ++i) {
        skin(point, bones[joints[i]], vertex.extra[i]);
        total += bones[joints[i]].weights[i];
    }
    vertex.normal = normalize(transpose(inverse(mat3(camera.view))) * normal) + camera.eye[gl_VertexID % 2];
    point.JOIN(z, x) *= twist * (camera.skew * point.xyz);
    unread = total--;
    gl_Position = gl_InstanceID > 0 ? gl_ModelViewProjectionMatrix * point : ftransform();
}
