/* Part of ferrogl. What Visual C++ adds to the language and to the standard library. */
#ifndef FERROGL_MICROSOFT_H
#define FERROGL_MICROSOFT_H
#pragma GCC system_header
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define __forceinline __inline__
#define __declspec(what)
typedef int errno_t;

#define _MAX_PATH 260
#define _countof(array) (sizeof(array) / sizeof *(array))
#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))
#define _ASSERT(condition) ((void)0)
#define _CrtDumpMemoryLeaks() ((void)0)

/* Standard functions under other names. */
#define _alloca __builtin_alloca
#define _copysign __builtin_copysign
#define _fileno fileno
#define _finite __builtin_isfinite
#define _hypot __builtin_hypot
#define _isnan __builtin_isnan
#define _snprintf __builtin_snprintf
#define _vsnprintf __builtin_vsnprintf
#define _strdup __builtin_strdup
#define _stricmp __builtin_strcasecmp
#define stricmp _stricmp
#define _strcmpi _stricmp
#define strcmpi _stricmp
#define _strnicmp __builtin_strncasecmp
#define strnicmp _strnicmp
#define strtok_s strtok_r
#define localtime_s(parts, time) (localtime_r(time, parts) ? 0 : EINVAL)

static __inline__ char *_strlwr(char *text) {
    char *at;
    for (at = text; *at; at++) *at = (char)tolower((unsigned char)*at);
    return text;
}

static __inline__ char *_strupr(char *text) {
    char *at;
    for (at = text; *at; at++) *at = (char)toupper((unsigned char)*at);
    return text;
}

static __inline__ char *_strrev(char *text) {
    char *first = text, *last = text + strlen(text), held;
    while (first + 1 < last) held = *first, *first++ = *--last, *last = held;
    return text;
}

/* Only a decimal number has a sign. */
static __inline__ char *_itoa(int number, char *text, int base) {
    int is_negative = base == 10 && number < 0, length = 0;
    unsigned rest = is_negative ? 0u - (unsigned)number : (unsigned)number;
    do text[length++] = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
    while (rest /= base);
    if (is_negative) text[length++] = '-';
    text[length] = 0;
    return _strrev(text);
}

#define strlwr _strlwr
#define strupr _strupr
#define strrev _strrev
#define itoa _itoa
#define ltoa _itoa
#define _ltoa _itoa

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

static __inline__ errno_t strncpy_s(char *buffer, size_t size, const char *text, size_t most) {
    return sprintf_s(buffer, size, "%.*s", (int)(most < size ? most : size), text) < 0 ? ERANGE : 0;
}

static __inline__ errno_t memcpy_s(void *buffer, size_t size, const void *bytes, size_t count) {
    return count > size ? (memset(buffer, 0, size), ERANGE) : (memcpy(buffer, bytes, count), 0);
}

static __inline__ errno_t _itoa_s(int number, char *buffer, size_t size, int base) {
    char text[34];
    return strcpy_s(buffer, size, _itoa(number, text, base));
}

static __inline__ char *gets_s(char *buffer, size_t size) {
    if (!fgets(buffer, (int)size, stdin)) return NULL;
    buffer[strcspn(buffer, "\n")] = 0;
    return buffer;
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
template <size_t N> errno_t strncpy_s(char (&buffer)[N], const char *text, size_t most) {
    return strncpy_s(buffer, N, text, most);
}
template <size_t N> errno_t _itoa_s(int number, char (&buffer)[N], int base) { return _itoa_s(number, buffer, N, base); }
template <size_t N> char *gets_s(char (&buffer)[N]) { return gets_s(buffer, N); }
#endif

#endif
