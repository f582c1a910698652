/* Shaders that link in any combination, since chance would never write one. */

#define GLSL(...) "#version 330 compatibility\n#extension GL_ARB_tessellation_shader : enable\n" #__VA_ARGS__
#define SAMPLING(sampler, lookup) GLSL(uniform sampler s; uniform ivec4 i; void main() { vec4 p = gl_TexCoord[0]; gl_FragColor = vec4(lookup); })
#define PASS_ON(i) gl_FrontColor = gl_in[i].gl_FrontColor; gl_TexCoord[0] = gl_in[i].gl_TexCoord[0];

static const char *const VERTEX_SHADERS[] = {
    GLSL(void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_TexCoord[0] = gl_MultiTexCoord0; }),
    GLSL(in vec4 a; in ivec2 b; uniform mat4 m[2]; uniform float f; void main() {
        gl_Position = a + m[b.x] * gl_Vertex; gl_PointSize = f; gl_ClipDistance[1] = a.x;
        gl_FrontColor = gl_LightSource[b.y].diffuse; gl_TexCoord[0] = a * float(gl_InstanceID + gl_VertexID); }),
    GLSL(uniform Block { vec4 v[4]; int n; }; uniform sampler2D s2; void main() {
        gl_Position = gl_Vertex + v[n]; gl_FrontColor = textureLod(s2, v[0].xy, v[1].x); gl_TexCoord[0] = gl_Vertex; }),
};

static const char *const CONTROL_SHADERS[] = {
    GLSL(layout(vertices = 3) out; uniform vec4 levels = vec4(2); void main() {
        gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
        for (int i = 0; i < 4; i++) gl_TessLevelOuter[i] = gl_TessLevelInner[i / 2] = min(levels[i], 6.0); }),
};

#define EVALUATION(...) GLSL(layout(__VA_ARGS__) in; void main() { gl_Position = gl_in[0].gl_Position + gl_TessCoord.xyzz; gl_FrontColor = gl_TexCoord[0] = gl_Position; })
static const char *const EVALUATION_SHADERS[] = {
    EVALUATION(triangles, fractional_odd_spacing), EVALUATION(quads, cw), EVALUATION(isolines, point_mode, fractional_even_spacing),
};

#define EXPANDED(...) GLSL(__VA_ARGS__)
#define GEOMETRY(from, to) EXPANDED(layout(from) in; layout(to, max_vertices = 4) out; uniform int layer; void main() { \
    for (int i = 0; i < 5; i++) { gl_Position = gl_in[0].gl_Position + vec4(i & 1, i / 2, 0, 0); gl_Layer = layer; PASS_ON(0) EmitVertex(); } })
static const char *const GEOMETRY_SHADERS[] = {
    GEOMETRY(points, triangle_strip), GEOMETRY(triangles, line_strip), GEOMETRY(lines_adjacency, points), GEOMETRY(triangles_adjacency, triangle_strip),
};

static const char *const FRAGMENT_SHADERS[] = {
    GLSL(uniform bool b; uniform vec3 c; void main() { if (b) discard; gl_FragData[0] = gl_FragData[1] = gl_Color; gl_FragDepth = c.x; }),
    GLSL(uniform uvec2 u; out uvec4 whole; void main() { whole = u.xyxy / uvec4(gl_FragCoord); }),
    GLSL(layout(location = 0, index = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b; void main() { a = b = fwidth(gl_PointCoord.xyxy); }),
    SAMPLING(sampler1D, texture(s, p.x, p.y)), SAMPLING(sampler2D, textureGrad(s, p.xy, p.zw, p.wz)), SAMPLING(sampler2D, texelFetch(s, i.xy, i.z)),
    SAMPLING(isampler3D, textureProj(s, p)), SAMPLING(samplerCube, texture(s, p.xyz)), SAMPLING(samplerCubeShadow, texture(s, p)),
    SAMPLING(sampler2DRect, texture(s, p.xy)), SAMPLING(sampler2DArrayShadow, texture(s, p)), SAMPLING(usampler1DArray, textureSize(s, i.x).xyxy),
    SAMPLING(samplerBuffer, texelFetch(s, i.x)), SAMPLING(sampler2DMS, texelFetch(s, i.xy, i.z)), SAMPLING(sampler2DMSArray, texelFetch(s, i.xyz, i.w)),
};

static void attach(GLuint program, GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    if (tracing) fprintf(stderr, "shader %s\n", source);
    glShaderSource(shader, 1, &source, NULL), glCompileShader(shader), glAttachShader(program, shader), glDeleteShader(shader);
}

static void use_program(void) {
    GLuint program = glCreateProgram();
    int has_vertex = below(4), is_tessellated = has_vertex && !below(4);
    if (has_vertex) attach(program, GL_VERTEX_SHADER, PICK(VERTEX_SHADERS));
    if (is_tessellated && below(2)) attach(program, GL_TESS_CONTROL_SHADER, PICK(CONTROL_SHADERS));
    if (is_tessellated) attach(program, GL_TESS_EVALUATION_SHADER, PICK(EVALUATION_SHADERS));
    if (has_vertex && !below(4)) attach(program, GL_GEOMETRY_SHADER, PICK(GEOMETRY_SHADERS));
    if (below(5)) attach(program, GL_FRAGMENT_SHADER, PICK(FRAGMENT_SHADERS));
    glTransformFeedbackVaryings(program, has_vertex ? below(3) : 0, (const char *[]){"gl_Position", "gl_FrontColor"}, GL_INTERLEAVED_ATTRIBS + below(2));
    glLinkProgram(program), glUseProgram(program);
}
