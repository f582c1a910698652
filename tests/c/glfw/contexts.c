/* Hints, errors, sharing and the monitor, with the version held to 3.3. */
#define GL_GLEXT_PROTOTYPES
#include "../say.h"
#include <GLFW/glfw3.h>
#include <string.h>

static int last_error;

static void note(int code, const char *description) { last_error = code; }

static GLFWwindow *open_with(int major, int minor, int profile, GLFWwindow *share) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major), glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    glfwWindowHint(GLFW_OPENGL_PROFILE, profile);
    return glfwCreateWindow(40, 30, "Test", NULL, share);
}

int main(void) {
    GLFWwindow *core, *other;
    const char *description;
    GLuint buffer;
    GLint value, viewport[4];
    int width, height;
    glfwSetErrorCallback(note);
    CHECK(!glfwCreateWindow(1, 1, "", NULL, NULL) && last_error == GLFW_NOT_INITIALIZED);
    CHECK(glfwInit() && glfwGetVideoMode(glfwGetPrimaryMonitor())->width == 1280);
    CHECK(!glfwGetProcAddress("glClear") && last_error == GLFW_NO_CURRENT_CONTEXT);
    CHECK(!open_with(2, 1, GLFW_OPENGL_CORE_PROFILE, NULL) && last_error == GLFW_INVALID_VALUE);
    CHECK(!open_with(4, 6, GLFW_OPENGL_CORE_PROFILE, NULL));
    CHECK(glfwGetError(&description) == GLFW_VERSION_UNAVAILABLE && strstr(description, "--gl-version 4.6"));
    CHECK(glfwGetError(&description) == GLFW_NO_ERROR && !description);

    CHECK(core = open_with(3, 3, GLFW_OPENGL_CORE_PROFILE, NULL));
    glfwMakeContextCurrent(core);
    CHECK(glfwGetCurrentContext() == core && glfwGetProcAddress("glClear") && glfwExtensionSupported("GL_KHR_debug"));
    CHECK(glfwGetWindowAttrib(core, GLFW_OPENGL_PROFILE) == GLFW_OPENGL_CORE_PROFILE);
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &value), glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(value == GL_CONTEXT_CORE_PROFILE_BIT && viewport[2] == 40);
    glGenBuffers(1, &buffer), glBindBuffer(GL_ARRAY_BUFFER, buffer);

    glfwWindowHint(GLFW_SAMPLES, 4);
    CHECK(other = open_with(1, 0, GLFW_OPENGL_ANY_PROFILE, core));
    glfwMakeContextCurrent(other), glGetIntegerv(GL_SAMPLES, &value);
    CHECK(glIsBuffer(buffer) && value == 4);
    glfwDestroyWindow(other);
    CHECK(!glfwGetCurrentContext() && !glfwGetKey(other, GLFW_KEY_A) && last_error == GLFW_INVALID_VALUE);

    glfwMakeContextCurrent(core), glfwSetWindowSize(core, 64, 48), glfwGetFramebufferSize(core, &width, &height);
    CHECK(width == 64 && height == 48);
    glfwSetTime(5), glfwSetClipboardString(core, "text");
    CHECK(glfwGetTime() >= 5 && glfwGetTime() < 5.1 && !strcmp(glfwGetClipboardString(core), "text"));
    CHECK(!strcmp(glfwGetKeyName(GLFW_KEY_Q, 0), "q") && !glfwGetKeyName(GLFW_KEY_F1, 0));
    glClearColor(1, 0, 0, 1), glClear(GL_COLOR_BUFFER_BIT), glfwSwapBuffers(core);
    glfwTerminate();
    SAY("passed");
    return 0;
}
