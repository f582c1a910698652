/* Part of ferrogl. The X11 names behind GLFW's windows. With no display they are null. */
#ifndef _glfw3_native_h_
#define _glfw3_native_h_

#ifdef GLFW_EXPOSE_NATIVE_X11
#ifdef __cplusplus
extern "C" {
#endif

struct _XDisplay *glfwGetX11Display(void);
unsigned long glfwGetX11Window(GLFWwindow *window);

#ifdef __cplusplus
}
#endif
#endif

#endif
