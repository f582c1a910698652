/* Prints each expectation that fails, and counts them. */
#include <math.h>
#include <stdio.h>

#define NEAR(got, want, slack) near(__LINE__, #got, got, want, slack)
#define EQUAL(got, want) NEAR(got, want, 0)
#define TRUE(condition) EQUAL(!!(condition), 1)
#define COUNT(array) (int)(sizeof array / sizeof *array)

static int failed;
/* What a loop has come to, for the message. */
static char subject[80];
#define ABOUT(...) snprintf(subject, sizeof subject, __VA_ARGS__)

static void near(int line, const char *what, double got, double want, double slack) {
    if (!(fabs(got - want) <= slack) && failed++ < 30) printf("line %d: %s is %g, not %g  %s\n", line, what, got, want, subject);
}
