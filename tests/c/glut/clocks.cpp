// The C++ library's clocks, from before main.
#include "common.h"
#include <chrono>
#include <thread>

using namespace std::chrono;

static const auto start = system_clock::now();

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, glFlush);
    std::this_thread::sleep_for(hours(1));
    SAY("%ld %ld", (long)system_clock::to_time_t(start), (long)duration_cast<seconds>(system_clock::now() - start).count());
}
