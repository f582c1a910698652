/* Part of ferrogl. The `main` of a program that begins at WinMain or wWinMain. It comes before the
   program's own text, so it includes nothing that the program may yet configure. */
#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif
int ferrogl_narrow_main(void *, void *, char *, int) __asm__("WinMain") __attribute__((__weak__));
int ferrogl_wide_main(void *, void *, __WCHAR_TYPE__ *, int) __asm__("wWinMain") __attribute__((__weak__));
#ifdef __cplusplus
}
#endif

__attribute__((__weak__)) int main(int count, char **arguments) {
    enum { LONGEST = 32767, SHOW_NORMALLY = 1 };
    static char line[LONGEST + 1];
    static __WCHAR_TYPE__ wide[LONGEST + 1];
    int length = 0, index;
    const char *next;
    for (index = 1; index < count; index++) {
        if (index > 1 && length < LONGEST) line[length++] = ' ';
        for (next = arguments[index]; *next && length < LONGEST; next++) line[length++] = *next;
    }
    for (index = 0; index < length; index++) wide[index] = (unsigned char)line[index];
    if (ferrogl_narrow_main) return ferrogl_narrow_main((void *)0x400000, 0, line, SHOW_NORMALLY);
    return ferrogl_wide_main((void *)0x400000, 0, wide, SHOW_NORMALLY);
}
