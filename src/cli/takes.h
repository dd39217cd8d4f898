/* Finding or making the recording of each caption. Paths are for g_free(). Failures are told on the console.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Fills in those of `count` paths for which the folder has a sound named by its number, from 1. */
bool takes_find(const char *folder, char **paths, size_t count);

/* Runs the command with the line on its standard input, and keeps its output in the user's cache folder.
 * Returns that file, or NULL. */
char *take_speak(const char *command, const char *line, size_t number);

/* For g_free(): the file's name as a YAML value. */
char *take_as_yaml(const char *path);
