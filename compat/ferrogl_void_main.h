/* Part of ferrogl. Put before a program with `void main`, which C++ refuses and which in C leaves
   the exit status to chance. It renames that function, and calls it from a real `main`. */
#pragma GCC system_header

void ferrogl_call_main(int, char **, char **) __asm__("ferrogl_void_main");

int main(int argc, char **argv, char **environment) {
    ferrogl_call_main(argc, argv, environment);
    return 0;
}

#ifdef __cplusplus
/* The label keeps the parameters, whatever they are, out of the symbol's name. */
#define main(...) ferrogl_main(__VA_ARGS__) __asm__("ferrogl_void_main"); void ferrogl_main(__VA_ARGS__)
#else
#define main ferrogl_void_main
#endif
