#version 330
layout(origin_upper_left) in vec4 gl_FragCoord;
struct Material { sampler2D map; vec4 tint; };
uniform Material materials[2];
uniform sampler2DShadow shadow;
uniform isampler2DArray ids;
in vec3 color;
noperspective centroid in vec2 place;
flat in uint kind;
layout(location = 1) out vec4 result;
out ivec2 id;
const vec2 TAPS[5] = vec2[](vec2(0), vec2(1, 0), vec2(0, 1), -vec2(1, 0), vec2(0, -1.5e0));
vec4 paint(Material material) { return texture(material.map, place, 0.5) * material.tint; }
float paint(float x) { while (bool more = x > 1.0) { x /= 2; if (more && x < 1.5) break; } return x; }
void main() {
    if (!gl_FrontFacing || any(isnan(color)) && paint(color.r) > 0.0) discard;
    switch (kind) {
    case 0u: float whole;
    case 2u: result.a = modf(fwidth(place.x), whole); break;
    default: result = paint(materials[1]);
    }
    for (int i = 0; i < 5; i++) {
        if (TAPS[i] == place) continue;
        result.rgb += color * textureProj(shadow, vec4(gl_FragCoord.xy + TAPS[i], 0.5, 2));
    }
    id = texelFetch(ids, ivec3(place, kind), 0).xy ^ ~textureSize(ids, 0).zz;
    gl_FragDepth = smoothstep(0.0, 1.0, atan(place.y, place.x));
}
