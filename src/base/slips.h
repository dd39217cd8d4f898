/* Hints for the usual slips in typing YAML. Each is "" or starts with "; ", to end a message with. */
#pragma once

const char *slip_in_word(const char *word);
/* `line` runs to a line break or the end. */
const char *slip_in_line(const char *line);
