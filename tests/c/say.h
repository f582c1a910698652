/* How the toolkits' test programs report. */
#include <stdio.h>
#include <stdlib.h>

#define SAY(...) (printf(__VA_ARGS__), putchar('\n'), fflush(stdout))
#define CHECK(truth) ((truth) ? (void)0 : (SAY("line %d: not %s", __LINE__, #truth), exit(1)))
