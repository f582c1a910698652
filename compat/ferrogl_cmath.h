/* Part of ferrogl. The functions for `float` that other libraries also have in `std`, and an `abs`
   for the difference of two unsigned numbers. */
#pragma GCC system_header
#include <cmath>
#include <math.h>

inline int abs(unsigned difference) { return __builtin_abs((int)difference); }

namespace std {
using ::acosf; using ::asinf; using ::atan2f; using ::atanf; using ::ceilf; using ::cosf; using ::expf;
using ::fabsf; using ::floorf; using ::fmodf; using ::logf; using ::powf; using ::sinf; using ::sqrtf;
using ::tanf; using ::modff; using ::coshf; using ::sinhf; using ::tanhf; using ::log10f; using ::frexpf;
using ::ldexpf;
}
