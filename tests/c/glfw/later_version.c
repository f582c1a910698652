/* Asks for more than it needs, and then calls one function too many. */
#include "../say.h"
#include <GLFW/glfw3.h>
#include <string.h>

int main(void) {
    GLFWwindow *window;
    void (*dispatch)(GLuint, GLuint, GLuint);
    CHECK(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4), glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 7);
    CHECK(!glfwCreateWindow(40, 30, "No such version", NULL, NULL));
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 6);
    CHECK(window = glfwCreateWindow(40, 30, "Test", NULL, NULL));
    glfwMakeContextCurrent(window);
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "4.6", 3));
    CHECK(glfwGetWindowAttrib(window, GLFW_CONTEXT_VERSION_MINOR) == 6);
    CHECK(dispatch = (void (*)(GLuint, GLuint, GLuint))glfwGetProcAddress("glDispatchCompute"));
    dispatch(1, 1, 1);
    CHECK(glGetError() == GL_INVALID_OPERATION);
    SAY("passed");
    return 0;
}
