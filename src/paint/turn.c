#include "paint/turn.h"

/* The share of a step in which a mark fades in or out. */
static const double MARKING = 0.04;

GameTurn game_turn_at(double count) {
    const size_t done = (size_t)clamp(count, 0, MOST_GAME_STEPS);
    const double share = count - (double)done;
    if (share < MARKING) {
        return (GameTurn){done, 1, done ? 1 - smoothstep(0, MARKING, share) : 0};
    }
    return (GameTurn){done + 1, smaller((share - MARKING) / (STEP_CHOSEN - 2 * MARKING), 1),
                      smoothstep(STEP_CHOSEN - MARKING, STEP_CHOSEN, share)};
}

const ShapedText *letters_create(Reader *reader, const Track *font, size_t count) {
    ShapedText *letters = ARENA_NEW(reader->arena, ShapedText, count);
    bool made = letters || fail_no_memory(reader->report);
    Font shared = {font};
    for (size_t i = 0; i < count && made; i++) {
        const char *letter = arena_copy_text(reader->arena, &(char){(char)('A' + i)}, 1);
        TextSource source = {0};
        made = letter
                   ? text_source_create(reader, &shared, typesetting_of_line(letter, ALIGN_LEFT, font->place),
                                        NULL, &source)
                   : fail_no_memory(reader->report);
        letters[i] = source.shaped_text;
    }
    return made ? letters : NULL;
}
