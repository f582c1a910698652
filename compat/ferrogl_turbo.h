/* Part of ferrogl. What Turbo C has in <dos.h> and <conio.h>, and what programs for Windows often
   define themselves. So it comes only after the compiler has missed one of its names. */
#pragma GCC system_header
#include <conio.h>

int ferrogl_usleep(unsigned) __asm__("usleep");

static __inline__ void delay(unsigned milliseconds) { ferrogl_usleep(1000 * milliseconds); }

static __inline__ void gotoxy(int column, int row) {
    if (ferrogl_isatty(1)) printf("\033[%d;%dH", row, column);
}
