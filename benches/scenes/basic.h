/* The commonest uses of the fixed pipeline. */
#include "fixed_function.h"

/* From GL/ferrogl.h. */
#define FERROGL_PER_PIXEL 0x7F000

static void polygons(int frame) {
    for (int i = 0; i < 300; i++) {
        float x = 2 * chance() - 1, y = 2 * chance() - 1, radius = 0.05f + 0.2f * chance();
        random_color(1);
        glBegin(GL_POLYGON);
        for (int k = 0; k < 6; k++) {
            float angle = k * TURN / 6 + frame * 0.05f;
            glVertex2f(x + radius * cosf(angle), y + radius * sinf(angle));
        }
        glEnd();
    }
}

static void points(int frame) {
    glOrtho(0, width, 0, height, -1, 1);
    for (int i = 0; i < 60000; i++) {
        glColor3ub(i, i >> 8, 200);
        glBegin(GL_POINTS);
        glVertex2f((i % 300 * 2 + frame) % width + 0.5f, i / 300 * 3 + 0.5f);
        glEnd();
    }
}

static void lists(int frame) {
    if (frame == 0) glNewList(1, GL_COMPILE), torus(torus_points(12), 12), glEndList();
    lit_camera(32);
    for (int i = 0; i < 160; i++) place(i, 16, 10, 3, frame), glCallList(1), glPopMatrix();
}

static void cubes(int frame) {
    static const float normals[6][3] = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    static const char corners[] = "137504622673015445760231";
    lit_camera(70);
    for (int i = 0; i < 3000; i++) {
        place(i, 75, 40, 1.6f, frame);
        glBegin(GL_QUADS);
        for (int k = 0; k < 24; k++) {
            if (k % 4 == 0) glNormal3fv(normals[k / 4]);
            glVertex3f((corners[k] & 1) - 0.5f, (corners[k] >> 1 & 1) - 0.5f, (corners[k] >> 2 & 1) - 0.5f);
        }
        glEnd();
        glPopMatrix();
    }
}

static void immediate(int frame) {
    static float(*mesh)[6];
    if (frame == 0) mesh = torus_points(113);
    lit_camera(7);
    for (int i = 0; i < 8; i++) place(i, 4, 2, 2.9f, frame), torus(mesh, 113), glPopMatrix();
}

static void wireframe(int frame) {
    static float(*mesh)[6];
    if (frame == 0) mesh = torus_points(40);
    camera(7);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int i = 0; i < 8; i++) place(i, 4, 2, 2.9f, frame), torus(mesh, 40), glPopMatrix();
}

static void indexed(int frame) {
    enum { N = 708 };
    static GLuint indices[6 * N * N];
    if (frame == 0) {
        static const int steps[] = {0, N + 1, 1, 1, N + 1, N + 2};
        float(*mesh)[6] = torus_points(N);
        for (int i = 0; i < COUNT(indices); i++) indices[i] = i / 6 + i / 6 / N + steps[i % 6];
        glNormalPointer(GL_FLOAT, sizeof *mesh, mesh[0]), glEnableClientState(GL_NORMAL_ARRAY);
        glVertexPointer(3, GL_FLOAT, sizeof *mesh, mesh[0] + 3), glEnableClientState(GL_VERTEX_ARRAY);
    }
    lit_camera(3.4f);
    place(0, 1, 1, 0, frame);
    glDrawElements(GL_TRIANGLES, COUNT(indices), GL_UNSIGNED_INT, indices);
    glPopMatrix();
}

static void overdraw(int frame) {
    glEnable(GL_DEPTH_TEST);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 100; i++) {
        float start = TURN * chance() + frame * 0.02f, x = chance() - 0.5f, z = chance() - 0.5f;
        for (int k = 0; k < 3; k++) {
            random_color(1);
            glVertex3f(x + 0.8f * cosf(start + k * TURN / 3), sinf(start + k * TURN / 3), z + 0.1f * k);
        }
    }
    glEnd();
}

static void nearest(int frame) {
    if (frame == 0) texture(GL_NEAREST);
    corridor(frame);
}

static void trilinear(int frame) {
    if (frame == 0) texture(GL_LINEAR_MIPMAP_LINEAR);
    corridor(frame);
}

/* Two textures and fog. */
static void fogged(int frame) {
    if (frame == 0) {
        static const float plane[2][4] = {{0.1f, 0, 0.03f, 0}, {0, 0.1f, 0.02f, 0}};
        glActiveTexture(GL_TEXTURE1), glBindTexture(GL_TEXTURE_2D, 1), texture(GL_LINEAR);
        for (int i = 0; i < 2; i++) {
            glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
            glTexGenfv(GL_S + i, GL_OBJECT_PLANE, plane[i]), glEnable(GL_TEXTURE_GEN_S + i);
        }
        glActiveTexture(GL_TEXTURE0);
    }
    glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, 0.08f);
    trilinear(frame);
}

static void sprites(int frame) {
    if (frame == 0) texture(GL_LINEAR_MIPMAP_NEAREST);
    glOrtho(0, width, 0, height, -1, 1);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_QUADS);
    for (int i = 0; i < 5000; i++) {
        float x = chance() * width + frame - 32, y = chance() * height - 16;
        random_color(0.8f);
        glTexCoord2f(0, 0), glVertex2f(x, y);
        glTexCoord2f(1, 0), glVertex2f(x + 32, y);
        glTexCoord2f(1, 1), glVertex2f(x + 32, y + 32);
        glTexCoord2f(0, 1), glVertex2f(x, y + 32);
    }
    glEnd();
}

/* Shadow volumes, counted in the stencil buffer and then darkened. */
static void shadows(int frame) {
    lit_camera(7);
    glClear(GL_STENCIL_BUFFER_BIT);
    tori(frame);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDisable(GL_LIGHTING), glEnable(GL_STENCIL_TEST), glDepthMask(0), glColorMask(0, 0, 0, 0);
    for (int back = 0; back < 2; back++) {
        glCullFace(back ? GL_FRONT : GL_BACK), glStencilOp(GL_KEEP, GL_KEEP, back ? GL_DECR_WRAP : GL_INCR_WRAP);
        for (int i = 0; i < 12; i++) {
            glBegin(GL_QUAD_STRIP);
            for (int k = 0; k < 14; k++)
                glVertex3f(i - 5.5f + k % 2 * 2 + 0.7f * sinf(k / 2 * TURN / 6), k % 2 ? -5 : 5, 0.7f * cosf(k / 2 * TURN / 6));
            glEnd();
        }
    }
    glColorMask(1, 1, 1, 1), glDisable(GL_DEPTH_TEST), glDisable(GL_CULL_FACE), glStencilFunc(GL_NOTEQUAL, 0, 255);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA), glColor4f(0, 0, 0, 0.6f);
    glRectf(-9, -9, 9, 9);
    glPopAttrib();
}

static void lit_tori(int frame) { lit_camera(7), tori(frame); }
static void multisample(int frame) { with_four_samples(lit_tori, frame); }

static void smooth_lines(int frame) {
    glEnable(GL_LINE_SMOOTH), glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineWidth(2);
    glBegin(GL_LINES);
    for (int i = 0; i < 4000; i++) {
        float x = 1.6f * chance() - 0.8f, y = 1.6f * chance() - 0.8f, angle = TURN * chance() + frame * 0.05f;
        random_color(1);
        glVertex2f(x, y), glVertex2f(x + 0.1f * cosf(angle), y + 0.1f * sinf(angle));
    }
    glEnd();
}

/* A screen of 8x13 characters. */
static void text(int frame) {
    static GLubyte glyphs[64][13];
    for (int i = 0; frame == 0 && i < 64 * 13; i++) glyphs[i / 13][i % 13] = 255 * chance();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int row = 0; row < 45; row++) {
        glColor3f(1, row / 45.0f, 0.5f), glWindowPos2i(0, 13 * row);
        for (int column = 0; column < 88; column++) glBitmap(8, 13, 0, 0, 9, 0, glyphs[(row + column + frame) % 64]);
    }
}

/* A new texture in each frame, as for a video. */
static void upload(int frame) {
    static GLubyte texels[1024 * 1100][3];
    for (int i = 0; frame == 0 && i < COUNT(texels); i++) texels[i][0] = i / 4, texels[i][1] = i / 4096, texels[i][2] = 99;
    if (frame == 0) glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1024, 1024, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR), glEnable(GL_TEXTURE_2D);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1024, 1024, GL_RGB, GL_UNSIGNED_BYTE, texels[1024 * (frame % 64)]);
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < 4; k++) glTexCoord2i(k % 2, k / 2), glVertex2i(k % 2 * 2 - 1, k / 2 * 2 - 1);
    glEnd();
}

static void read_back(int frame) {
    static GLubyte pixels[1280 * 720][3];
    lit_tori(frame);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
}

/* 100,000 pixels, each read and then set. */
static void flood_fill(int frame) {
    glOrtho(0, width, 0, height, -1, 1);
    for (int i = 0; i < 100000; i++) {
        GLfloat color[3];
        glReadPixels(i % 400 + frame, i / 400, 1, 1, GL_RGB, GL_FLOAT, color);
        glColor3f(1, color[0], 0);
        glBegin(GL_POINTS), glVertex2f(i % 400 + frame + 0.5f, i / 400 + 0.5f), glEnd();
    }
}

/* Lighting at each pixel: ferrogl's own, or else the same sum in GLSL. */
static void per_pixel(int frame) {
    static const float position[] = {2, 3, 4, 1}, white[] = {1, 1, 1, 1};
    static const char *const sources[] = {
        "varying vec3 n, p; void main() { n = gl_NormalMatrix * gl_Normal;"
        "p = (gl_ModelViewMatrix * gl_Vertex).xyz; gl_Position = ftransform(); }",
        "varying vec3 n, p; void main() { vec3 m = normalize(n), l = normalize(gl_LightSource[0].position.xyz - p);"
        "float d = max(dot(m, l), 0.0), s = pow(max(dot(m, normalize(l + vec3(0, 0, 1))), 0.0), gl_FrontMaterial.shininess);"
        "gl_FragColor = vec4((gl_FrontLightModelProduct.sceneColor + d * gl_FrontLightProduct[0].diffuse"
        "+ sign(d) * s * gl_FrontLightProduct[0].specular).rgb, 1); }"};
    if (frame == 0 && strstr((const char *)glGetString(GL_RENDERER), "ferrogl")) {
        glShadeModel(FERROGL_PER_PIXEL);
    } else if (frame == 0) {
        GLuint program = glCreateProgram();
        for (int i = 0; i < 2; i++) {
            GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
            glShaderSource(shader, 1, &sources[i], NULL), glCompileShader(shader), glAttachShader(program, shader);
        }
        glLinkProgram(program), glUseProgram(program);
    }
    lit_camera(5);
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white), glMaterialf(GL_FRONT, GL_SHININESS, 40);
    tori(frame);
}
