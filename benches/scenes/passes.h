/* Scenes that draw into textures with shaders, and then read them. */
#include "fragment_shaders.h"

/* A depth texture of 1024x1024, compared at nine texels. */
static void shadow_map(int frame) {
    enum { SIDE = 1024 };
    static const float far_away[] = {1, 1, 1, 1};
    static Program caster = {GLSL(
        layout(location = 0) in vec3 aPos;
        uniform mat4 lightSpace, model;
        void main() { gl_Position = lightSpace * model * vec4(aPos, 1.0); }), GLSL(void main() {})};
    static Program receiver = {MESH_VERTEX, GLSL(
        in vec3 FragPos, Normal;
        in vec2 TexCoords;
        out vec4 FragColor;
        uniform sampler2D diffuseMap, shadowMap;
        uniform mat4 lightSpace;
        uniform vec3 lightDir;
        float shadow(float bias) {
            vec4 inLight = lightSpace * vec4(FragPos, 1.0);
            vec3 coords = inLight.xyz / inLight.w * 0.5 + 0.5;
            vec2 texelSize = 1.0 / textureSize(shadowMap, 0);
            float sum = 0.0;
            for (int x = -1; x <= 1; ++x)
                for (int y = -1; y <= 1; ++y)
                    sum += coords.z - bias > texture(shadowMap, coords.xy + vec2(x, y) * texelSize).r ? 1.0 : 0.0;
            return sum / 9.0;
        }
        void main() {
            float diffuse = max(dot(normalize(Normal), lightDir), 0.0);
            float lit = 1.0 - shadow(max(0.02 * (1.0 - diffuse), 0.005));
            FragColor = vec4((0.25 + lit * diffuse) * texture(diffuseMap, TexCoords).rgb, 1.0);
        })};
    static GLuint target, depths;
    Matrix flatten = {{0.125f, 0, 0, 0, 0, 0.125f, 0, 0, 0, 0, -0.1f, 0, 0, 0, 0, 1}};
    Matrix light_space = product(flatten, pose(0, 0, 0, 0.4f, -0.3f, 1));
    if (!target) {
        target = framebuffer(), depths = attach_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIDE, SIDE, GL_NEAREST);
        sampling(GL_TEXTURE_2D, GL_NEAREST, GL_CLAMP_TO_BORDER), glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, far_away);
    }
    begin_pass(target, SIDE, SIDE), glEnable(GL_DEPTH_TEST);
    use(&caster), set_matrix("lightSpace", light_space), draw_still_life(frame);

    begin_pass(0, width, height), use(&receiver), set_camera(6), set_matrix("lightSpace", light_space);
    set_texture("diffuseMap", 0, GL_TEXTURE_2D, surface_texture()), set_texture("shadowMap", 1, GL_TEXTURE_2D, depths);
    glUniform3f(uniform("lightDir"), 0.3f, 0.37f, 0.88f), draw_still_life(frame);
}

/* A scene in half floats, blurred with nine taps across and then up. */
static void blur(int frame) {
    static Program program = {SCREEN_VERTEX, GLSL(
        in vec2 TexCoords;
        out vec4 FragColor;
        uniform sampler2D image;
        uniform bool horizontal;
        const float weight[5] = float[](0.227027, 0.1945946, 0.1216216, 0.054054, 0.016216);
        void main() {
            vec2 texel = 1.0 / textureSize(image, 0), offset = horizontal ? vec2(texel.x, 0.0) : vec2(0.0, texel.y);
            vec3 sum = texture(image, TexCoords).rgb * weight[0];
            for (int i = 1; i < 5; ++i) {
                sum += texture(image, TexCoords + offset * i).rgb * weight[i];
                sum += texture(image, TexCoords - offset * i).rgb * weight[i];
            }
            FragColor = vec4(sum, 1.0);
        })};
    static GLuint targets[2], images[2];
    for (int i = 0; i < 2 && !targets[i]; i++) {
        targets[i] = framebuffer(), images[i] = attach_texture(GL_COLOR_ATTACHMENT0, GL_RGBA16F, width, height, GL_LINEAR);
        if (i == 0) attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, width, height);
    }
    begin_pass(targets[0], width, height), blinn_phong(frame);
    use(&program), glDisable(GL_DEPTH_TEST);
    for (int pass = 0; pass < 2; pass++) {
        glBindFramebuffer(GL_FRAMEBUFFER, pass == 0 ? targets[1] : 0);
        set_texture("image", 0, GL_TEXTURE_2D, images[pass]), glUniform1i(uniform("horizontal"), pass == 0), draw_square();
    }
}

/* Positions, normals and colours into three targets, and then 16 lamps. */
static void deferred(int frame) {
    static const GLenum points[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
    static const char *const names[] = {"gPosition", "gNormal", "gAlbedo"};
    static Program surfaces = {MESH_VERTEX, GLSL(
        in vec3 FragPos, Normal;
        in vec2 TexCoords;
        layout(location = 0) out vec4 gPosition;
        layout(location = 1) out vec4 gNormal;
        layout(location = 2) out vec4 gAlbedo;
        uniform sampler2D diffuseMap;
        void main() {
            gPosition = vec4(FragPos, 1.0);
            gNormal = vec4(normalize(Normal), 0.0);
            gAlbedo = texture(diffuseMap, TexCoords);
        })};
    static Program lamps = {SCREEN_VERTEX, GLSL(
        in vec2 TexCoords;
        out vec4 FragColor;
        struct Light { vec3 position, color; };
        uniform Light lights[16];
        uniform sampler2D gPosition, gNormal, gAlbedo;
        uniform vec3 viewPos;
        void main() {
            vec3 position = texture(gPosition, TexCoords).xyz, normal = texture(gNormal, TexCoords).xyz;
            vec4 albedo = texture(gAlbedo, TexCoords);
            vec3 color = 0.1 * albedo.rgb, viewDir = normalize(viewPos - position);
            for (int i = 0; i < 16; ++i) {
                vec3 lightDir = normalize(lights[i].position - position);
                float diffuse = max(dot(normal, lightDir), 0.0);
                float specular = pow(max(dot(normal, normalize(lightDir + viewDir)), 0.0), 16.0);
                float distance = length(lights[i].position - position);
                color += (diffuse * albedo.rgb + specular * albedo.a) * lights[i].color / (1.0 + 0.7 * distance + 0.5 * distance * distance);
            }
            FragColor = vec4(color, 1.0);
        })};
    static GLuint target, images[3];
    if (!target) {
        target = framebuffer(), glDrawBuffers(3, points);
        for (int i = 0; i < 3; i++) images[i] = attach_texture(points[i], i < 2 ? GL_RGBA16F : GL_RGBA8, width, height, GL_NEAREST);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, width, height);
    }
    begin_pass(target, width, height), use(&surfaces), set_camera(6);
    set_texture("diffuseMap", 0, GL_TEXTURE_2D, surface_texture()), draw_still_life(frame);

    glBindFramebuffer(GL_FRAMEBUFFER, 0), use(&lamps), set_camera(6), glDisable(GL_DEPTH_TEST);
    for (int i = 0; i < 3; i++) set_texture(names[i], i, GL_TEXTURE_2D, images[i]);
    for (int i = 0; i < 16; i++) {
        char name[32];
        sprintf(name, "lights[%d].position", i), glUniform3f(uniform(name), i % 4 * 3 - 4.5f, i / 4 * 2 - 3 + 0.02f * frame, 2);
        sprintf(name, "lights[%d].color", i), glUniform3f(uniform(name), 0.4f + i % 3 * 0.4f, 0.4f + i % 5 * 0.2f, 0.4f + i % 2 * 0.8f);
    }
    draw_square();
}
