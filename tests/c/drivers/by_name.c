/* Linked to no GL. Makes a context through one library's name, and finds it through the others. */
#include <dlfcn.h>
#include <stdio.h>

#define CALL(library, type, name) ((type)dlsym(dlopen(library, RTLD_NOW), name))

typedef void *(*Create)(int format, void *share);
typedef char (*MakeCurrent)(void *context, void *pixels, int type, int width, int height);
typedef const char *(*GetString)(int name);

int main(int count, char **libraries) {
    int pixel;
    void *context = CALL("libOSMesa.so.8", Create, "OSMesaCreateContext")(0x1908 /* RGBA */, NULL);
    CALL("libOSMesa.so.8", MakeCurrent, "OSMesaMakeCurrent")(context, &pixel, 0x1401, 1, 1);
    for (int i = 1; i < count; i++)
        puts(CALL(libraries[i], GetString, "glGetString")(0x1F00 /* GL_VENDOR */));
    return 0;
}
