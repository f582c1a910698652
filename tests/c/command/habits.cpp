/* It needs much that Visual C++ or Turbo C++ allows, and today's compilers do not. */
#include <iostream.h>
#include <fstream.h>
#include <conio.h>
#include <dos.h>
#include <mem.h>
#include <math.h>
#include <gl\gl.h>

typedef unsigned char byte;
int y1 = 7;
const loops = 2;
typedef void (*PFNGLACTIVETEXTUREARBPROC)(int);
PFNGLACTIVETEXTUREARBPROC glActiveTextureARB;

struct Vector {
    int Vector::length() { return 4; }
};

void main() {
    cout << max(1, 2.5) << ' ' << std::fabsf(-1) << ' ';
    byte three = 3;
    cout << int(three) << ' ' << y1 << ' ' << Vector().length() << ' ';
    char text[8];
    cout << _itoa(255, text, 16) << ' ';
    for (int i = 0; i < loops; i++) delay(1);
    i += abs(1u - 2u);
    clrscr();
    cout << i << ' ' << (ifstream(".\\A.CPP", ios::nocreate) && !kbhit() ? "read" : "absent");
}
