/* C as it was written in 1995. */
#include <GL/glut.h>

shared;

inline int twice(int n) { return 2 * n; }

static report(n)
int n;
{
    printf("%d\n", twice(n));
    return;
}

main(argc, argv)
int argc;
char **argv;
{
    int bool = 21;
    report(bool);
    exit(0);
}
