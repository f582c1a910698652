#include <gl/glut.h>
#include <iostream>

void CALLBACK show(const char *text, __int64 length) { std::cout << text << ' ' << length; }

int main() {
    char text[16], tiny[2];
    int number;
    FILE *file;
    scanf_s("%*d%% %1[a-z]%d", tiny, 2, &number);
    sprintf_s(text, "%s%d %g", tiny, number, sqrt(9.0));
    strcat_s(text, sizeof text, " sides");
    Sleep(1);
    show(text, strlen(text));
    std::cout << ' ' << sprintf_s(tiny, 2, "long") << ' ' << (fopen_s(&file, "absent", "r") != 0);
}
