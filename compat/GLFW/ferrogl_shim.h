/* Part of ferrogl. Compiled as C, this is a libglfw.so.3 for programs that are already built: each
   of its functions jumps to ferrogl's. */
#if defined __x86_64__
#define FERROGL_JUMP(target) "jmp " target "@PLT"
#elif defined __aarch64__
#define FERROGL_JUMP(target) "b " target
#else
#error "there is no jump for this processor"
#endif

#define FERROGL_GLFW(name) \
    __asm__(".text\n.globl " #name "\n.type " #name ", %function\n" #name ": " FERROGL_JUMP("ferrogl_" #name));
#include "ferrogl_names.h"
