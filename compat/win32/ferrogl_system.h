/* Part of ferrogl, and of its <windows.h>: memory, time, sound, and the start of a program. */

#define ZeroMemory(start, size) memset(start, 0, size)
#define FillMemory(start, size, value) memset(start, value, size)
#define CopyMemory memcpy
#define MoveMemory memmove

struct ferrogl_time { long seconds, nanoseconds; };
int ferrogl_nanosleep(const struct ferrogl_time *, struct ferrogl_time *) __asm__("nanosleep");
int ferrogl_clock_gettime(int, struct ferrogl_time *) __asm__("clock_gettime");

static __inline__ void Sleep(DWORD milliseconds) {
    struct ferrogl_time span;
    span.seconds = milliseconds / 1000;
    span.nanoseconds = milliseconds % 1000 * 1000000L;
    ferrogl_nanosleep(&span, NULL);
}

static __inline__ BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency) {
    frequency->QuadPart = 1000000;
    return TRUE;
}

static __inline__ BOOL QueryPerformanceCounter(LARGE_INTEGER *count) {
    struct ferrogl_time now;
    ferrogl_clock_gettime(1 /* CLOCK_MONOTONIC */, &now);
    count->QuadPart = (LONGLONG)now.seconds * 1000000 + now.nanoseconds / 1000;
    return TRUE;
}

static __inline__ ULONGLONG GetTickCount64(void) {
    LARGE_INTEGER count;
    QueryPerformanceCounter(&count);
    return count.QuadPart / 1000;
}

static __inline__ DWORD GetTickCount(void) { return (DWORD)GetTickCount64(); }
static __inline__ DWORD timeGetTime(void) { return GetTickCount(); }

#define TIMERR_NOERROR 0
static __inline__ MMRESULT timeBeginPeriod(UINT period) { return TIMERR_NOERROR; }
static __inline__ MMRESULT timeEndPeriod(UINT period) { return TIMERR_NOERROR; }

static __inline__ void ExitProcess(UINT status) { exit(status); }
static __inline__ DWORD GetLastError(void) { return 0; }
static __inline__ void OutputDebugStringA(LPCSTR text) {}
static __inline__ HMODULE GetModuleHandleA(LPCSTR name) { return (HMODULE)0x400000; }

static __inline__ int MulDiv(int number, int numerator, int denominator) {
    double exact = denominator ? (double)number * numerator / denominator : -1;
    return (int)(exact < 0 ? exact - .5 : exact + .5);
}

/* Sound is silent, with one warning. */
#define SND_SYNC 0
#define SND_ASYNC 1
#define SND_NODEFAULT 2
#define SND_MEMORY 4
#define SND_LOOP 8
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000
#define SND_RESOURCE 0x40004
void ferrogl_silence(void);
static __inline__ BOOL PlaySoundA(LPCSTR sound, HMODULE module, DWORD flags) { return ferrogl_silence(), TRUE; }
static __inline__ BOOL sndPlaySoundA(LPCSTR sound, UINT flags) { return ferrogl_silence(), TRUE; }
static __inline__ DWORD mciSendStringA(LPCSTR command, LPSTR answer, UINT size, HWND window) {
    if (answer && size) *answer = 0;
    return ferrogl_silence(), 0;
}
static __inline__ BOOL Beep(DWORD frequency, DWORD milliseconds) { return ferrogl_silence(), Sleep(milliseconds), TRUE; }
static __inline__ BOOL MessageBeep(UINT kind) { return ferrogl_silence(), TRUE; }

/* The program defines one, and ferrogl_winmain.h calls it. */
int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR arguments, int show);
int wWinMain(HINSTANCE instance, HINSTANCE previous, LPWSTR arguments, int show);
