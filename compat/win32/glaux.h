/* Part of ferrogl. GLAUX: its picture loader, and its shapes and main loop on top of GLUT's. */
#ifndef FERROGL_GLAUX_H
#define FERROGL_GLAUX_H
#pragma GCC system_header

#include <windows.h>
#include <GL/gl.h>
#include <GL/glu.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rows of red, green and blue, from the bottom and with no padding. The program frees both parts. */
typedef struct _AUX_RGBImageRec { GLint sizeX, sizeY; unsigned char *data; } AUX_RGBImageRec;
AUX_RGBImageRec *auxDIBImageLoadA(LPCSTR path) FERROGL_WIN32(auxDIBImageLoadA);
#define auxDIBImageLoadW(path) auxDIBImageLoadA(ferrogl_narrow(path))
#define auxDIBImageLoad FERROGL_EITHER(auxDIBImageLoad)

/* GLUT's functions, under names that leave the program free to include any glut.h or none. */
void ferrogl_auxInitDisplayMode(unsigned mode) __asm__("glutInitDisplayMode");
void ferrogl_auxInitWindowPosition(int x, int y) __asm__("glutInitWindowPosition");
void ferrogl_auxInitWindowSize(int width, int height) __asm__("glutInitWindowSize");
int ferrogl_auxCreateWindow(const char *title) __asm__("glutCreateWindow");
void ferrogl_auxDisplayFunc(void (*callback)(void)) __asm__("glutDisplayFunc");
void ferrogl_auxIdleFunc(void (*callback)(void)) __asm__("glutIdleFunc");
void ferrogl_auxReshapeFunc(void (*callback)(int, int)) __asm__("glutReshapeFunc");
void ferrogl_auxKeyboardFunc(void (*callback)(unsigned char, int, int)) __asm__("glutKeyboardFunc");
void ferrogl_auxSpecialFunc(void (*callback)(int, int, int)) __asm__("glutSpecialFunc");
void ferrogl_auxMouseFunc(void (*callback)(int, int, int, int)) __asm__("glutMouseFunc");
void ferrogl_auxMotionFunc(void (*callback)(int, int)) __asm__("glutMotionFunc");
void ferrogl_auxPostRedisplay(void) __asm__("glutPostRedisplay");
void ferrogl_auxSwapBuffers(void) __asm__("glutSwapBuffers");
void ferrogl_auxSetColor(int index, GLfloat red, GLfloat green, GLfloat blue) __asm__("glutSetColor");
void ferrogl_auxMainLoop(void) __asm__("glutMainLoop");

/* Each shape is solid and wire. */
#define FERROGL_AUX_SHAPES(Style, GLU_STYLE) \
    void ferrogl_aux##Style##Cube(GLdouble) __asm__("glut" #Style "Cube"); \
    void ferrogl_aux##Style##Torus(GLdouble, GLdouble, GLint, GLint) __asm__("glut" #Style "Torus"); \
    void ferrogl_aux##Style##Teapot(GLdouble) __asm__("glut" #Style "Teapot"); \
    static __inline__ void aux##Style##Cube(GLdouble size) { ferrogl_aux##Style##Cube(size); } \
    static __inline__ void aux##Style##Teapot(GLdouble size) { ferrogl_aux##Style##Teapot(size); } \
    static __inline__ void aux##Style##Torus(GLdouble tube, GLdouble radius) { ferrogl_aux##Style##Torus(tube, radius, 8, 15); } \
    static __inline__ void aux##Style##Box(GLdouble width, GLdouble height, GLdouble depth) { \
        FERROGL_AUX_SCALED(width, height, depth, aux##Style##Cube(1)); \
    } \
    static __inline__ void aux##Style##Sphere(GLdouble radius) { FERROGL_AUX_QUADRIC(GLU_STYLE, gluSphere(quadric, radius, 16, 16)); } \
    static __inline__ void aux##Style##Cone(GLdouble base, GLdouble height) { \
        FERROGL_AUX_QUADRIC(GLU_STYLE, gluCylinder(quadric, base, 0, height, 15, 10)); \
    } \
    static __inline__ void aux##Style##Cylinder(GLdouble radius, GLdouble height) { \
        glPushMatrix(), glRotatef(90, 1, 0, 0), glTranslatef(0, 0, -1); \
        { FERROGL_AUX_QUADRIC(GLU_STYLE, gluCylinder(quadric, radius, radius, height, 12, 2)); } \
        glPopMatrix(); \
    } \
    FERROGL_AUX_POLYHEDRON(Style##Tetrahedron, 1) \
    FERROGL_AUX_POLYHEDRON(Style##Octahedron, 1) \
    FERROGL_AUX_POLYHEDRON(Style##Icosahedron, 1) \
    FERROGL_AUX_POLYHEDRON(Style##Dodecahedron, 1.7320508)
#define FERROGL_AUX_POLYHEDRON(Name, GLUT_RADIUS) \
    void ferrogl_aux##Name(void) __asm__("glut" #Name); \
    static __inline__ void aux##Name(GLdouble radius) { \
        FERROGL_AUX_SCALED(radius / GLUT_RADIUS, radius / GLUT_RADIUS, radius / GLUT_RADIUS, ferrogl_aux##Name()); \
    }
/* The normals keep their length, as they do in a shape that is made at its size. */
#define FERROGL_AUX_SCALED(x, y, z, draw) \
    glPushAttrib(GL_TRANSFORM_BIT), glEnable(GL_NORMALIZE), glPushMatrix(), glScaled(x, y, z); \
    draw, glPopMatrix(), glPopAttrib()
#define FERROGL_AUX_QUADRIC(GLU_STYLE, draw) \
    GLUquadric *quadric = gluNewQuadric(); \
    gluQuadricDrawStyle(quadric, GLU_STYLE), draw, gluDeleteQuadric(quadric)
FERROGL_AUX_SHAPES(Solid, GLU_FILL)
FERROGL_AUX_SHAPES(Wire, GLU_LINE)

#define AUX_RGB 0
#define AUX_RGBA 0
#define AUX_INDEX 1
#define AUX_SINGLE 0
#define AUX_DOUBLE 2
#define AUX_DIRECT 0
#define AUX_INDIRECT 4
#define AUX_ACCUM 8
#define AUX_ALPHA 16
#define AUX_DEPTH24 32
#define AUX_STENCIL 64
#define AUX_DEPTH16 256
#define AUX_DEPTH 256
#define AUX_LEFTBUTTON 1
#define AUX_RIGHTBUTTON 2
#define AUX_MIDDLEBUTTON 4
#define AUX_MOUSEDOWN 16
#define AUX_MOUSEUP 32
#define AUX_MOUSELOC 64
#define AUX_MOUSEX 0
#define AUX_MOUSEY 1
#define AUX_MOUSESTATUS 3
#define AUX_RETURN 0x0D
#define AUX_ESCAPE 0x1B
#define AUX_SPACE 0x20
#define AUX_LEFT 0x25
#define AUX_UP 0x26
#define AUX_RIGHT 0x27
#define AUX_DOWN 0x28
enum {
    AUX_0 = '0', AUX_1, AUX_2, AUX_3, AUX_4, AUX_5, AUX_6, AUX_7, AUX_8, AUX_9,
    AUX_A = 'A', AUX_B, AUX_C, AUX_D, AUX_E, AUX_F, AUX_G, AUX_H, AUX_I, AUX_J, AUX_K, AUX_L, AUX_M,
    AUX_N = 'N', AUX_O, AUX_P, AUX_Q, AUX_R, AUX_S, AUX_T, AUX_U, AUX_V, AUX_W, AUX_X, AUX_Y, AUX_Z,
    AUX_a = 'a', AUX_b, AUX_c, AUX_d, AUX_e, AUX_f, AUX_g, AUX_h, AUX_i, AUX_j, AUX_k, AUX_l, AUX_m,
    AUX_n = 'n', AUX_o, AUX_p, AUX_q, AUX_r, AUX_s, AUX_t, AUX_u, AUX_v, AUX_w, AUX_x, AUX_y, AUX_z
};

typedef struct _AUX_EVENTREC { GLint event, data[4]; } AUX_EVENTREC;
typedef void (*AUXMAINPROC)(void), (*AUXIDLEPROC)(void), (*AUXKEYPROC)(void);
typedef void (*AUXRESHAPEPROC)(GLsizei width, GLsizei height);
typedef void (*AUXMOUSEPROC)(AUX_EVENTREC *event);

/* Being weak, it is one for all of the program's files. */
struct ferrogl_aux_state {
    AUXIDLEPROC idle;
    AUXKEYPROC keys[256];
    /* By the bit of the button, and then by down, up and motion. */
    AUXMOUSEPROC mouse[AUX_MIDDLEBUTTON + 1][3];
    int button, x, y;
} ferrogl_aux __attribute__((__weak__));

static __inline__ void auxQuit(void) { exit(0); }

/* GLAUX draws again after every callback. */
static __inline__ void ferrogl_aux_key(unsigned char key, int x, int y) {
    if (ferrogl_aux.keys[key]) ferrogl_aux.keys[key](), ferrogl_auxPostRedisplay();
    else if (key == AUX_ESCAPE) auxQuit();
}

static __inline__ void ferrogl_aux_special(int key, int x, int y) {
    enum { FIRST_ARROW = 100 };
    if (key >= FIRST_ARROW && key < FIRST_ARROW + 4) ferrogl_aux_key(AUX_LEFT + key - FIRST_ARROW, x, y);
}

static __inline__ void ferrogl_aux_pointer(int kind, int x, int y) {
    AUXMOUSEPROC callback = ferrogl_aux.mouse[ferrogl_aux.button][kind / AUX_MOUSEUP];
    AUX_EVENTREC event = {0};
    event.event = kind, event.data[AUX_MOUSESTATUS] = ferrogl_aux.button;
    event.data[AUX_MOUSEX] = ferrogl_aux.x = x, event.data[AUX_MOUSEY] = ferrogl_aux.y = y;
    if (callback) callback(&event), ferrogl_auxPostRedisplay();
}

static __inline__ void ferrogl_aux_button(int button, int is_up, int x, int y) {
    ferrogl_aux.button = button == 0 ? AUX_LEFTBUTTON : button == 1 ? AUX_MIDDLEBUTTON : button == 2 ? AUX_RIGHTBUTTON : 0;
    ferrogl_aux_pointer(is_up ? AUX_MOUSEUP : AUX_MOUSEDOWN, x, y);
}

static __inline__ void ferrogl_aux_motion(int x, int y) { ferrogl_aux_pointer(AUX_MOUSELOC, x, y); }
static __inline__ void ferrogl_aux_idle(void) { ferrogl_aux.idle(), ferrogl_auxPostRedisplay(); }

static __inline__ void auxInitDisplayMode(GLenum mode) {
    enum { ACCUM = 4, ALPHA = 8, DEPTH = 16, STENCIL = 32 };
    ferrogl_auxInitDisplayMode((mode & (AUX_INDEX | AUX_DOUBLE)) | (mode & AUX_ACCUM ? ACCUM : 0) | (mode & AUX_ALPHA ? ALPHA : 0)
                               | (mode & (AUX_DEPTH16 | AUX_DEPTH24) ? DEPTH : 0) | (mode & AUX_STENCIL ? STENCIL : 0));
}

static __inline__ void auxInitPosition(int x, int y, int width, int height) {
    ferrogl_auxInitWindowPosition(x, y), ferrogl_auxInitWindowSize(width, height);
}

static __inline__ GLenum auxInitWindowA(LPCSTR title) {
    GLint viewport[4];
    if (!ferrogl_auxCreateWindow(title)) return GL_FALSE;
    glGetIntegerv(GL_VIEWPORT, viewport);
    /* Until the program says otherwise, coordinates are pixels. */
    glMatrixMode(GL_PROJECTION), glOrtho(0, viewport[2], 0, viewport[3], -1, 1), glMatrixMode(GL_MODELVIEW);
    ferrogl_auxKeyboardFunc(ferrogl_aux_key), ferrogl_auxSpecialFunc(ferrogl_aux_special);
    ferrogl_auxMouseFunc(ferrogl_aux_button), ferrogl_auxMotionFunc(ferrogl_aux_motion);
    return GL_TRUE;
}
#define auxInitWindowW(title) auxInitWindowA(ferrogl_narrow(title))
#define auxInitWindow FERROGL_EITHER(auxInitWindow)

static __inline__ void auxReshapeFunc(AUXRESHAPEPROC callback) { ferrogl_auxReshapeFunc(callback); }
static __inline__ void auxKeyFunc(int key, AUXKEYPROC callback) { ferrogl_aux.keys[key & 255] = callback; }
static __inline__ void auxIdleFunc(AUXIDLEPROC callback) { ferrogl_auxIdleFunc((ferrogl_aux.idle = callback) ? ferrogl_aux_idle : 0); }
static __inline__ void auxGetMouseLoc(int *x, int *y) { *x = ferrogl_aux.x, *y = ferrogl_aux.y; }
static __inline__ void auxSetOneColor(int index, float red, float green, float blue) { ferrogl_auxSetColor(index, red, green, blue); }
static __inline__ void auxSwapBuffers(void) { ferrogl_auxSwapBuffers(); }
static __inline__ void auxMainLoop(AUXMAINPROC display) { ferrogl_auxDisplayFunc(display), ferrogl_auxMainLoop(); }
static __inline__ HWND auxGetHWND(void) { return GetActiveWindow(); }
static __inline__ HDC auxGetHDC(void) { return wglGetCurrentDC(); }

static __inline__ void auxMouseFunc(int button, int kind, AUXMOUSEPROC callback) {
    if (button >= 0 && button <= AUX_MIDDLEBUTTON && kind >= 0 && kind <= AUX_MOUSELOC) ferrogl_aux.mouse[button][kind / AUX_MOUSEUP] = callback;
}

#ifdef __cplusplus
}
#endif

#endif
