// Waits with deadlines: each ends when what it awaits comes, or else at its deadline and no sooner.
#include "common.h"
#include <condition_variable>
#include <future>
#include <semaphore.h>
#include <thread>

using namespace std::chrono;

static void nap() { std::this_thread::sleep_until(steady_clock::now() + milliseconds(30)); }

static void posix(clockid_t clock) {
    pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    pthread_condattr_t attributes;
    pthread_cond_t condition;
    timespec limit, after;
    pthread_condattr_init(&attributes), pthread_condattr_setclock(&attributes, clock);
    pthread_cond_init(&condition, &attributes), pthread_mutex_lock(&mutex);
    std::thread other([&] { nap(), pthread_mutex_lock(&mutex), pthread_cond_signal(&condition), pthread_mutex_unlock(&mutex); });
    clock_gettime(clock, &limit), limit.tv_sec += 30;
    CHECK(pthread_cond_timedwait(&condition, &mutex, &limit) == 0);
    other.join();
    clock_gettime(clock, &limit), limit.tv_nsec += 20000000;
    CHECK(pthread_cond_timedwait(&condition, &mutex, &limit) == ETIMEDOUT);
    CHECK(!clock_gettime(clock, &after) && after.tv_sec == limit.tv_sec && after.tv_nsec >= limit.tv_nsec);
}

int main(int argc, char **argv) {
    open_window(&argc, argv, GLUT_SINGLE, glFlush);
    posix(CLOCK_REALTIME), posix(CLOCK_MONOTONIC);

    sem_t posted;
    timespec limit = {time(NULL) + 30, 0};
    sem_init(&posted, 0, 0);
    auto poster = std::async(std::launch::async, [&] { nap(), sem_post(&posted), nap(); });
    CHECK(sem_timedwait(&posted, &limit) == 0);
    CHECK(poster.wait_for(seconds(30)) == std::future_status::ready);

    std::async(std::launch::async, [] {
        std::mutex mutex;
        std::unique_lock<std::mutex> lock(mutex);
        auto start = steady_clock::now();
        CHECK(!std::condition_variable().wait_for(lock, milliseconds(20), [] { return false; }));
        CHECK(steady_clock::now() - start >= milliseconds(20));
    }).wait();
    SAY("waited");
}
