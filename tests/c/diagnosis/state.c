/* A square of 32 by 32 pixels, which one piece of state keeps from showing. */
#include "topic.h"

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    if (about("viewport")) glViewport(0, 0, mistaken ? 0 : 64, 64);
    glBegin(GL_QUADS);
    glTexCoord2f(0, 0), glVertex3f(-.5f, -.5f, -.5f), glVertex3f(.5f, -.5f, -.5f);
    glTexCoord2f(1, 1), glVertex3f(.5f, .5f, -.5f), glVertex3f(-.5f, .5f, -.5f);
    glEnd();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    GLubyte bytes[128];
    choose_topic(argc, argv);
    memset(bytes, mistaken ? 0 : 255, sizeof bytes);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL), glutInitWindowSize(64, 64), glutCreateWindow("state");
    if (about("clip")) glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0, 0, mistaken ? 1 : -1, 0}), glEnable(GL_CLIP_PLANE0);
    if (about("cull") || about("both")) glEnable(GL_CULL_FACE), glFrontFace(mistaken ? GL_CW : GL_CCW);
    if (about("stipple")) glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(bytes);
    if (about("fog")) glEnable(GL_FOG), glFogf(GL_FOG_DENSITY, mistaken ? 50 : .1f);
    if (about("texture")) glEnable(GL_TEXTURE_2D), glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    if (about("light")) glEnable(GL_LIGHTING), glEnable(GL_LIGHT0), glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, mistaken ? -1 : 1, 0});
    if (about("scissor")) glEnable(GL_SCISSOR_TEST), glScissor(0, 0, mistaken ? 1 : 64, 64);
    if (about("alpha")) glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, mistaken ? 128 : .5f);
    if (about("stencil")) glEnable(GL_STENCIL_TEST), glStencilFunc(GL_EQUAL, mistaken, 1);
    if (about("depth")) glEnable(GL_DEPTH_TEST), glClearDepth(!mistaken);
    if (about("blend")) glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA), glColor4f(1, 1, 1, !mistaken);
    if (about("logic")) glEnable(GL_COLOR_LOGIC_OP), glLogicOp(mistaken ? GL_AND : GL_XOR);
    if (about("mask") || about("both")) glColorMask(!mistaken, !mistaken, !mistaken, !mistaken);
    if (wrong("discard")) glEnable(GL_RASTERIZER_DISCARD);
    glutDisplayFunc(display), glutMainLoop();
    return 0;
}
