/* Scenes of one pass, whose time goes on their fragment shaders. */
#pragma once
#include "programs.h"

static void blinn_phong(int frame) {
    static Program program = {MESH_VERTEX, GLSL(
        in vec3 FragPos, Normal;
        in vec2 TexCoords;
        out vec4 FragColor;
        uniform sampler2D diffuseMap;
        uniform vec3 lightPos, lightColor, viewPos;
        uniform float shininess;
        void main() {
            vec3 color = texture(diffuseMap, TexCoords).rgb;
            vec3 normal = normalize(Normal), lightDir = normalize(lightPos - FragPos);
            vec3 halfway = normalize(lightDir + normalize(viewPos - FragPos));
            float diffuse = max(dot(normal, lightDir), 0.0);
            float specular = pow(max(dot(normal, halfway), 0.0), shininess);
            float distance = length(lightPos - FragPos);
            float attenuation = 1.0 / (1.0 + 0.02 * distance + 0.005 * distance * distance);
            FragColor = vec4(0.1 * color + (diffuse * color + 0.5 * specular) * lightColor * attenuation, 1.0);
        })};
    use(&program), set_camera(6), set_texture("diffuseMap", 0, GL_TEXTURE_2D, surface_texture());
    glUniform3f(uniform("lightPos"), 2, 3, 5), glUniform3f(uniform("lightColor"), 1.2f, 1.1f, 1);
    glUniform1f(uniform("shininess"), 32);
    draw_still_life(frame);
}

/* Cook and Torrance's model with GGX, under four lamps and a cube map. */
static void microfacet(int frame) {
    static const float lamps[4][3] = {{-6, 4, 6}, {6, 4, 6}, {-6, -4, 6}, {6, -4, 6}};
    static Program program = {MESH_VERTEX, GLSL(
        in vec3 FragPos, Normal;
        out vec4 FragColor;
        uniform samplerCube environment;
        uniform vec3 albedo, viewPos, lightPositions[4];
        uniform float metallic, roughness;
        const float PI = 3.14159265359;
        float distribution(vec3 N, vec3 H) {
            float a2 = roughness * roughness * roughness * roughness, NdotH = max(dot(N, H), 0.0);
            float denominator = NdotH * NdotH * (a2 - 1.0) + 1.0;
            return a2 / (PI * denominator * denominator);
        }
        float masking(float cosine) {
            float k = (roughness + 1.0) * (roughness + 1.0) / 8.0;
            return cosine / (cosine * (1.0 - k) + k);
        }
        vec3 fresnel(float cosine, vec3 F0) { return F0 + (1.0 - F0) * pow(clamp(1.0 - cosine, 0.0, 1.0), 5.0); }
        void main() {
            vec3 N = normalize(Normal), V = normalize(viewPos - FragPos);
            vec3 F0 = mix(vec3(0.04), albedo, metallic), color = vec3(0.0);
            float NdotV = max(dot(N, V), 0.0);
            for (int i = 0; i < 4; ++i) {
                vec3 L = normalize(lightPositions[i] - FragPos), H = normalize(V + L);
                float distance = length(lightPositions[i] - FragPos), NdotL = max(dot(N, L), 0.0);
                vec3 F = fresnel(max(dot(H, V), 0.0), F0);
                vec3 specular = distribution(N, H) * masking(NdotV) * masking(NdotL) * F / (4.0 * NdotV * NdotL + 0.0001);
                color += ((1.0 - F) * (1.0 - metallic) * albedo / PI + specular) * 80.0 / (distance * distance) * NdotL;
            }
            color += textureLod(environment, reflect(-V, N), roughness * 4.0).rgb * fresnel(NdotV, F0);
            FragColor = vec4(pow(color / (color + 1.0), vec3(1.0 / 2.2)), 1.0);
        })};
    static GLuint environment;
    if (!environment) environment = cube_map();
    use(&program), set_camera(6), set_texture("environment", 0, GL_TEXTURE_CUBE_MAP, environment);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glUniform3fv(uniform("lightPositions"), 4, *lamps), glUniform3f(uniform("albedo"), 0.9f, 0.6f, 0.3f);
    glUniform1f(uniform("metallic"), 0.7f), glUniform1f(uniform("roughness"), 0.35f);
    draw_still_life(frame);
}

static void ray_march(int frame) {
    static Program program = {SCREEN_VERTEX, GLSL(
        out vec4 FragColor;
        uniform vec2 resolution;
        uniform float time;
        float smoothMin(float a, float b) {
            float h = clamp(0.5 + (b - a), 0.0, 1.0);
            return mix(b, a, h) - 0.5 * h * (1.0 - h);
        }
        float scene(vec3 p) {
            float ball = length(p - vec3(sin(time), 0.2, 0.0)) - 0.8;
            float ring = length(vec2(length(p.xz) - 1.6, p.y + 0.3)) - 0.3;
            float box = length(max(abs(p - vec3(-1.5, 0.5, -1.5)) - 0.6, 0.0)) - 0.05;
            return min(smoothMin(smoothMin(ball, ring), box), p.y + 1.0);
        }
        void main() {
            vec3 origin = vec3(0.0, 1.0, 4.5);
            vec3 ray = normalize(vec3((2.0 * gl_FragCoord.xy - resolution) / resolution.y - vec2(0.0, 0.5), -1.8));
            float t = 0.0;
            for (int i = 0; i < 48; ++i) {
                float d = scene(origin + ray * t);
                if (d < 0.002 || t > 20.0) break;
                t += d;
            }
            vec3 sky = vec3(0.5, 0.7, 0.9) - 0.3 * ray.y, color = sky;
            if (t < 20.0) {
                vec3 p = origin + ray * t;
                vec2 e = vec2(0.01, 0.0);
                vec3 normal = normalize(vec3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - scene(p));
                float light = 0.15 + max(dot(normal, vec3(0.6, 0.7, 0.4)), 0.0);
                color = mix(sky, vec3(0.9, 0.6, 0.4) * light, exp(-0.01 * t * t));
            }
            FragColor = vec4(sqrt(color), 1.0);
        })};
    use(&program), glDisable(GL_DEPTH_TEST);
    glUniform2f(uniform("resolution"), width, height), glUniform1f(uniform("time"), 0.05f * frame);
    draw_square();
}

/* 600 leaves that are cut out of a texture, in no order. */
static void discard(int frame) {
    static Program program = {MESH_VERTEX, GLSL(
        in vec3 Normal;
        in vec2 TexCoords;
        out vec4 FragColor;
        uniform sampler2D leaf;
        void main() {
            vec4 color = texture(leaf, TexCoords / vec2(4.0, 2.0));
            if (color.a < 0.2) discard;
            FragColor = vec4(color.rgb * (0.3 + 0.7 * abs(normalize(Normal).z)), 1.0);
        })};
    use(&program), set_camera(12), set_texture("leaf", 0, GL_TEXTURE_2D, surface_texture());
    for (int i = 0; i < 600; i++) {
        float x = 24 * chance() - 12, y = 14 * chance() - 7, z = 8 * chance() - 6, yaw = chance() - 0.5f;
        set_matrix("model", pose(x, y, z, 0.3f * sinf(i + 0.1f * frame), yaw, 0.8f)), draw_square();
    }
}
