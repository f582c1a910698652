/* Part of ferrogl. Visual C++'s names for the functions on folders and files. */
#ifndef FERROGL_DIRECT_H
#define FERROGL_DIRECT_H
#pragma GCC system_header
#include <sys/stat.h>
#include <unistd.h>

#define _access access
#define _chdir chdir
#define _getcwd getcwd
#define _mkdir(path) mkdir(path, 0777)
#define _rmdir rmdir
#define _unlink unlink

#endif
