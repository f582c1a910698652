/* Part of ferrogl. Linked into each program that it builds, so that a data file is found under the
   name that Windows would accept: in another letter case, with backslashes, or by a path from the
   author's disk. It acts only for reading, and only after the exact name has failed. The folders in
   FERROGL_DATA, one a line, are tried after the working directory.

   The functions stand in for the C library's, for the C++ library too. They are weak, so a program
   may still define its own. */
#define _GNU_SOURCE
#undef _FORTIFY_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* Adds to `path` the entry that has this name in any case. Of several, the first in order counts. */
static int descend(char *path, const char *name, size_t length) {
    size_t end = strlen(path);
    struct stat found;
    struct dirent *entry;
    DIR *folder;
    char best[NAME_MAX + 1] = "";
    if (end + length + 2 > PATH_MAX) return 0;
    sprintf(path + end, "/%.*s", (int)length, name);
    if (!stat(path, &found)) return 1;
    path[end + 1] = 0;
    if (!(folder = opendir(path))) return 0;
    while ((entry = readdir(folder))) {
        int matches = strlen(entry->d_name) == length && !strncasecmp(entry->d_name, name, length);
        if (matches && (!*best || strcmp(entry->d_name, best) < 0)) strcpy(best, entry->d_name);
    }
    closedir(folder);
    strcat(path, best);
    return *best != 0;
}

/* Follows `name` to a file, from the folder that `path` holds. */
static int follow(char *path, const char *name) {
    struct stat found;
    while (*(name += strspn(name, "/\\"))) {
        size_t length = strcspn(name, "/\\");
        if (!descend(path, name, length)) return 0;
        name += length;
    }
    return !stat(path, &found) && S_ISREG(found.st_mode);
}

static int follow_from_each_folder(char *path, const char *name) {
    const char *folders = getenv("FERROGL_DATA");
    strcpy(path, ".");
    while (!follow(path, name)) {
        size_t length = folders ? strcspn(folders, "\n") : 0;
        if (!length || length >= PATH_MAX) return 0;
        sprintf(path, "%.*s", (int)length, folders);
        folders += length + (folders[length] != 0);
    }
    return 1;
}

/* Whether a path starts at a drive, or in the home of a user who is not here. */
static int is_from_another_disk(char *path, const char *name) {
    struct stat found;
    if (strncmp(name, "/home/", 6)) return name[0] && name[1] == ':' || !strncmp(name, "/Users/", 7);
    snprintf(path, PATH_MAX, "%.*s", 6 + (int)strcspn(name + 6, "/"), name);
    return stat(path, &found) != 0;
}

/* Whether `name`, which has just failed to open, stands for another file. That is left in `path`. */
static int find(char *path, const char *name) {
    static int has_noted;
    const char *rest = name;
    int found = 0;
    if (errno != ENOENT) return 0;
    if (is_from_another_disk(path, name)) {
        while (!found && (rest = strpbrk(rest, "/\\"))) found = follow_from_each_folder(path, ++rest);
    } else if (*name == '/') {
        *path = 0;
        found = follow(path, name);
    } else {
        /* An IDE runs a program in a folder below the project's. */
        while (!(found = follow_from_each_folder(path, rest)) && !strncmp(rest, "..", 2) && rest[2]) rest += 3;
    }
    if (found && !__atomic_exchange_n(&has_noted, 1, __ATOMIC_RELAXED))
        fprintf(stderr, "ferrogl: note: there is no %s here, so %s is read\n", name, path);
    errno = ENOENT;
    return found;
}

/* The C library's own function. It is looked up before `main`, since `dlsym` takes a lock that a
   signal handler must not, or earlier if another library's constructor comes first. */
#define REAL(function)                                                               \
    __attribute__((constructor)) static __typeof__(&function) real_##function(void) { \
        static void *real;                                                           \
        return real ? real : (real = dlsym(RTLD_NEXT, #function));                   \
    }

#define FOPEN(function)                                                              \
    REAL(function)                                                                   \
    __attribute__((weak)) FILE *function(const char *name, const char *mode) {       \
        char path[PATH_MAX];                                                         \
        FILE *file = real_##function()(name, mode);                                  \
        if (file || *mode != 'r' || strchr(mode, '+') || !find(path, name)) return file; \
        return real_##function()(path, mode);                                        \
    }
FOPEN(fopen)
FOPEN(fopen64)

#define OPEN(function)                                                               \
    REAL(function)                                                                   \
    __attribute__((weak)) int function(const char *name, int flags, ...) {           \
        int creates = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE, file;     \
        char path[PATH_MAX];                                                         \
        va_list rest;                                                                \
        va_start(rest, flags);                                                       \
        file = real_##function()(name, flags, creates ? va_arg(rest, int) : 0);      \
        va_end(rest);                                                                \
        if (file >= 0 || flags & (O_ACCMODE | O_CREAT | O_TRUNC) || !find(path, name)) return file; \
        return real_##function()(path, flags);                                       \
    }
OPEN(open)
OPEN(open64)
