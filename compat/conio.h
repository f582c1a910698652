/* Part of ferrogl. The console of Turbo C and Visual C++, on standard input and an ANSI terminal. */
#ifndef FERROGL_CONIO_H
#define FERROGL_CONIO_H
#pragma GCC system_header
#include <stdio.h>

/* <termios.h> and <sys/ioctl.h> would take names, such as ECHO and B0, that programs use. */
struct ferrogl_terminal { unsigned input, output, control, local; unsigned char rest[64]; };
enum { FERROGL_BY_LINE = 2, FERROGL_ECHO = 8, FERROGL_BYTES_WAITING = 0x541b };
int ferrogl_tcgetattr(int, struct ferrogl_terminal *) __asm__("tcgetattr");
int ferrogl_tcsetattr(int, int, const struct ferrogl_terminal *) __asm__("tcsetattr");
int ferrogl_ioctl(int, unsigned long, ...) __asm__("ioctl");
int ferrogl_isatty(int) __asm__("isatty");

/* Calls `read` while the terminal hands over each key at once. */
static __inline__ int ferrogl_by_key(int (*read)(void), unsigned off) {
    struct ferrogl_terminal usual, by_key;
    int result;
    fflush(stdout);
    if (ferrogl_tcgetattr(0, &usual)) return read();
    by_key = usual;
    by_key.local &= ~(FERROGL_BY_LINE | off);
    ferrogl_tcsetattr(0, 0, &by_key);
    result = read();
    ferrogl_tcsetattr(0, 0, &usual);
    return result;
}

static __inline__ int ferrogl_has_input(void) {
    int count = 0;
#ifdef __GLIBC__
    if (stdin->_IO_read_ptr < stdin->_IO_read_end) return 1;
#endif
    return !ferrogl_ioctl(0, FERROGL_BYTES_WAITING, &count) && count > 0;
}

static __inline__ int getch(void) { return ferrogl_by_key(getchar, FERROGL_ECHO); }
static __inline__ int getche(void) { return ferrogl_by_key(getchar, 0); }
static __inline__ int kbhit(void) { return ferrogl_by_key(ferrogl_has_input, 0); }
static __inline__ int putch(int character) { return putchar(character); }
#define _getch getch
#define _getche getche
#define _kbhit kbhit
#define _putch putch
#define cprintf printf
#define _cprintf printf

static __inline__ void clrscr(void) {
    if (ferrogl_isatty(1)) fputs("\033[2J\033[H", stdout);
}

#endif
