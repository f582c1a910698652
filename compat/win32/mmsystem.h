/* Part of ferrogl. Its timers and its sound are in <windows.h>. */
#include <windows.h>
