/* Part of ferrogl. The streams of C++ before the standard, which had no namespace. */
#pragma GCC system_header
#include <fstream>
#include <iomanip>
#include <iostream>

/* An input stream creates no file anyway. */
#define nocreate in

using namespace std;
