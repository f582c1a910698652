"""Draws a triangle with PyOpenGL's GLUT, and says who drew it and what came out."""
from OpenGL.GL import *
from OpenGL.GLUT import *


def display():
    glClear(GL_COLOR_BUFFER_BIT)
    glColor3ub(255, 128, 0)
    glEnableClientState(GL_VERTEX_ARRAY)
    glVertexPointer(2, GL_FLOAT, 0, [-1.0, -1.0, 1.0, -1.0, 0.0, 1.0])
    glDrawArrays(GL_TRIANGLES, 0, 3)
    inside = glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE)
    print(glGetString(GL_VENDOR).decode(), *inside[:3], flush=True)
    glutSwapBuffers()


glutInit()
glutInitDisplayMode(GLUT_DOUBLE)
glutInitWindowSize(64, 64)
glutCreateWindow(b"PyOpenGL")
glutDisplayFunc(display)
glutMainLoop()
