#include <Windows.h>
#include <gl\glut.h>
#include <stdio.h>

/* Names that <time.h> and <unistd.h> would take. */
static int clock, pause;

static void CALLBACK check(BOOL holds, LPCSTR what) {
    if (!holds) printf("not so: %s\n", what);
}

void main(void) {
    DWORD start = GetTickCount();
    Sleep(30);
    check(GetTickCount() - start >= 30 && timeGetTime() - start < 20000, "Sleep takes its time");
    check(sizeof(BITMAPFILEHEADER) == 14 && sizeof(BITMAPINFOHEADER) == 40, "sizes match files");
    check(strlen("ab") == max(clock, 2) && toupper('a') == 'A' + pause, "the C headers are there");
    printf("checked\n");
}
