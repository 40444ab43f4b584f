/*
 * Makes the file system misbehave for one process, when loaded with LD_PRELOAD.
 *   REFUSE_MOVE_TO=END  a rename to a path that ends so fails, as when a virus scanner holds the folder
 *   KILL_AT_MOVE_TO=END the process is killed just before such a rename
 *   NO_LOCKS_IN=FOLDER  files there cannot be locked, as on Lustre mounted without flock
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int ends_as(const char *path, const char *variable) {
    const char *end = getenv(variable);
    return end && strlen(path) >= strlen(end) && strcmp(path + strlen(path) - strlen(end), end) == 0;
}

int rename(const char *from, const char *to) {
    if (ends_as(to, "KILL_AT_MOVE_TO")) {
        raise(SIGKILL);
    }
    if (ends_as(to, "REFUSE_MOVE_TO")) {
        errno = EACCES;
        return -1;
    }
    int (*real)(const char *, const char *) = dlsym(RTLD_NEXT, "rename");
    return real(from, to);
}

static int control(const char *name, int file, int command, void *argument) {
    const char *folder = getenv("NO_LOCKS_IN");
    if (folder && (command == F_SETLK || command == F_SETLKW)) {
        char link[64], path[4096] = {0};
        snprintf(link, sizeof link, "/proc/self/fd/%d", file);
        if (readlink(link, path, sizeof path - 1) > 0 && strncmp(path, folder, strlen(folder)) == 0) {
            errno = ENOSYS;
            return -1;
        }
    }
    int (*real)(int, int, ...) = dlsym(RTLD_NEXT, name);
    return real(file, command, argument);
}

#define INTERCEPT(name)                                \
    int name(int file, int command, ...) {             \
        va_list rest;                                  \
        va_start(rest, command);                       \
        void *argument = va_arg(rest, void *);         \
        va_end(rest);                                  \
        return control(#name, file, command, argument); \
    }

INTERCEPT(fcntl)
INTERCEPT(fcntl64)
