/* Part of ferrogl. What Visual C++ adds to the language and to the standard library. */
#pragma GCC system_header
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
typedef int errno_t;

static __inline__ errno_t fopen_s(FILE **file, const char *path, const char *mode) {
    *file = fopen(path, mode);
    return *file ? 0 : errno;
}

/* Text that does not fit leaves the buffer empty. */
static __inline__ int vsprintf_s(char *buffer, size_t size, const char *format, va_list values) {
    int length = __builtin_vsnprintf(buffer, size, format, values);
    if (length >= 0 && (size_t)length < size) return length;
    if (size) *buffer = 0;
    return -1;
}

static __inline__ int sprintf_s(char *buffer, size_t size, const char *format, ...) {
    va_list values;
    int length;
    va_start(values, format);
    length = vsprintf_s(buffer, size, format, values);
    va_end(values);
    return length;
}

static __inline__ errno_t strcpy_s(char *buffer, size_t size, const char *text) {
    return sprintf_s(buffer, size, "%s", text) < 0 ? ERANGE : 0;
}

static __inline__ errno_t strcat_s(char *buffer, size_t size, const char *text) {
    size_t used = strlen(buffer);
    return used < size ? strcpy_s(buffer + used, size - used, text) : EINVAL;
}

#define printf_s printf
#define fprintf_s fprintf

/* Scans `file`, or else `text`. A size follows each pointer to characters, and is passed over. */
static __inline__ int ferrogl_scan(FILE *file, const char *text, const char *format, ...) {
    void *to[16] = {0};
    const char *at = format;
    int count = 0;
    va_list values;
    va_start(values, format);
    while (at && (at = strchr(at, '%'))) {
        int stored = *++at != '*';
        at += strspn(at, "*0123456789hlLjzt");
        if (!*at) break;
        if (stored && *at != '%') {
            if (count++ == 16) break;
            to[count - 1] = va_arg(values, void *);
            if (strchr("cs[", *at)) (void)va_arg(values, unsigned);
        }
        at = *at == '[' ? strchr(at, ']') : at + 1;
    }
    va_end(values);
    if (count > 16) return EOF;
#define FERROGL_FOUR(first) to[first], to[first + 1], to[first + 2], to[first + 3]
#define FERROGL_ALL FERROGL_FOUR(0), FERROGL_FOUR(4), FERROGL_FOUR(8), FERROGL_FOUR(12)
    return file ? fscanf(file, format, FERROGL_ALL) : sscanf(text, format, FERROGL_ALL);
}

#define scanf_s(...) ferrogl_scan(stdin, NULL, __VA_ARGS__)
#define fscanf_s(file, ...) ferrogl_scan(file, NULL, __VA_ARGS__)
#define sscanf_s(text, ...) ferrogl_scan(NULL, text, __VA_ARGS__)

#ifdef __cplusplus
/* An array gives its own size. */
template <size_t N> int vsprintf_s(char (&buffer)[N], const char *format, va_list values) {
    return vsprintf_s(buffer, N, format, values);
}
template <size_t N, class... T> int sprintf_s(char (&buffer)[N], const char *format, T... values) {
    return sprintf_s(buffer, N, format, values...);
}
template <size_t N> errno_t strcpy_s(char (&buffer)[N], const char *text) { return strcpy_s(buffer, N, text); }
template <size_t N> errno_t strcat_s(char (&buffer)[N], const char *text) { return strcat_s(buffer, N, text); }
#endif
