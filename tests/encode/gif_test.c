#include "base/random.h"
#include "encode/gif_blocks.h"
#include "encode/lzw.h"
#include "support/files.h"

TestSuite(gif, .init = enter_scratch, .fini = leave_scratch);

/* For a moment between the studied frames, a moving shape has colors that the palette lacks. */
static const char *const FLASH =
    "{size: 96x64, fps: 25, duration: 4, background: %s, layers: ["
    "{type: shape, size: [1, 1.6], position: [-0.9, 0], fill: {gradient: [navy, teal]}}, "
    "{type: shape, size: 0.4, position: {0: [-1.2, 0.6], 4: [1.2, -0.6]}, fill: white}, "
    "{type: shape, size: 0.8, position: {0: [0, 0], 0.3: [1, 0]}, start: 0.03, end: 0.22, "
    "fill: {gradient: [red, yellow]}}]}";

static const Movie *written(const char *yaml, const char *pairs, const char *path) {
    REQUIRE(frostfern_scene_write(scene_of(yaml, pairs), settings_with(pairs), path) == FROSTFERN_OK);
    return decode_movie(path);
}

static bool stays(const Movie *movie, int frame, int at) {
    return memcmp(movie->frames[frame].rgba + 4 * at, movie->frames[frame - 1].rgba + 4 * at, 4) == 0;
}

static int count_shimmering(const Movie *movie, const Movie *truth) {
    int count = 0;
    for (int frame = 1; frame < truth->count; frame++) {
        for (int at = 0; at < truth->frames->width * truth->frames->height; at++) {
            count += stays(truth, frame, at) && value_at(truth->frames[frame], at, 0, ALPHA) == 255 &&
                     !stays(movie, frame, at);
        }
    }
    return count;
}

static int count_wrongly_clear_or_opaque(const Movie *movie, const Movie *truth) {
    int count = 0;
    for (int frame = 0; frame < truth->count; frame++) {
        for (int at = 0; at < truth->frames->width * truth->frames->height; at++) {
            count += (value_at(truth->frames[frame], at, 0, ALPHA) >= 128) !=
                     (value_at(movie->frames[frame], at, 0, ALPHA) == 255);
        }
    }
    return count;
}

Test(gif, still_pixels_stay_when_a_frame_brings_new_colors) {
    static const char *const backgrounds[] = {"{gradient: [black, blue]}", "none"};
    for (size_t i = 0; i < COUNT_OF(backgrounds); i++) {
        const char *yaml = format(FLASH, backgrounds[i]);
        const Movie *truth = written(yaml, "", "a.apng");
        const Movie *movie = written(yaml, "", "a.gif");
        REQUIRE(movie->count == truth->count);
        EXPECT_EQUAL(count_shimmering(movie, truth), 0);
        EXPECT_EQUAL(count_wrongly_clear_or_opaque(movie, truth), 0);
        EXPECT(value_at(movie->frames[3], 58, 32, RED) > 240 &&
               value_at(movie->frames[3], 58, 32, BLUE) < 20);
    }
}

Test(gif, transparency_shows_however_brief_or_small) {
    static const char *const scenes[] = {
        "{size: 32x18, duration: 10, fps: 10, background: none, layers: [{type: shape, size: 10, fill: red, "
        "opacity: {0: 1, 0.1: 1, 0.2: 0, 0.3: 0, 0.4: 1}}]}",
        "{size: 32x18, duration: 10, fps: 10, background: teal, layers: [{type: shape, size: 0.25, blend: "
        "erase, "
        "start: 0.15, end: 0.25}]}"};
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        const Movie *movie = written(scenes[i], "", "a.gif");
        REQUIRE(movie->count == 100);
        EXPECT_EQUAL(value_at(movie->frames[2], 16, 9, ALPHA), 0);
        EXPECT_EQUAL(count_wrongly_clear_or_opaque(movie, written(scenes[i], "", "a.apng")), 0);
    }
}

static const char *const GLOW =
    "{size: 128x72, fps: 25, duration: 1, background: {gradient: [navy, teal]}, layers: ["
    "{type: koch, scale: 0.5, glow: true, position: {0: [-2.6, 0], 0.7: [2.6, 0]}, rotation: {0: 0, 1: 90}, "
    "fill: {0: red, 0.7: yellow}}]}";

/* The mean square, over blocks of 4x4 pixels, in which dithering evens out. */
static double block_error(const Movie *movie, const Movie *truth) {
    enum { SIDE = 4 };
    const int across = truth->frames->width / SIDE;
    const int blocks = across * (truth->frames->height / SIDE);
    double total = 0;
    for (int frame = 0; frame < truth->count; frame++) {
        for (int block = 0; block < 3 * blocks; block++) {
            double mean = 0;
            for (int i = 0; i < SIDE * SIDE; i++) {
                const int x = block / 3 % across * SIDE + i % SIDE;
                const int y = block / 3 / across * SIDE + i / SIDE;
                mean += value_at(movie->frames[frame], x, y, block % 3) -
                        value_at(truth->frames[frame], x, y, block % 3);
            }
            total += pow(mean / (SIDE * SIDE), 2);
        }
    }
    return total / (3.0 * blocks * truth->count);
}

/* Errors that were independent would leave a sixteenth of their square in a block of 16 pixels. */
Test(gif, errors_of_neighbors_cancel) {
    const Movie *truth = written(GLOW, "", "a.apng");
    const Movie *movie = written(GLOW, "loss=3", "a.gif");
    double plain = 0;
    for (int frame = 0; frame < truth->count; frame++) {
        plain += pow(rms_difference(movie->frames[frame], truth->frames[frame]), 2) / truth->count;
    }
    const double without_alpha = plain * 4 / 3;
    EXPECT_BETWEEN(block_error(movie, truth), 0, without_alpha / 16);
}

Test(gif, more_loss_gives_fewer_bytes_and_more_error) {
    const Movie *truth = written(GLOW, "", "a.apng");
    double bytes = INFINITY;
    double error = 0;
    for (int loss = 0; loss <= 8; loss = 3 * loss + 2) {
        const double now = block_error(written(GLOW, format("loss=%d", loss), "a.gif"), truth);
        EXPECT_BETWEEN(read_file("a.gif").count, 0, 0.85 * bytes);
        EXPECT(now > error);
        bytes = (double)read_file("a.gif").count;
        error = now;
    }
}

Test(gif, what_has_passed_leaves_no_trail) {
    const Movie *truth = written(GLOW, "once=true", "a.apng");
    const Movie *movie = written(GLOW, "once=true", "a.gif");
    REQUIRE(largest_difference(truth->frames[0], truth->frames[24]) == 0);
    EXPECT_BETWEEN(largest_difference(movie->frames[24], truth->frames[24]), 0, 2);
}

Test(gif, a_slow_fade_of_a_flat_color_stays_flat_and_keeps_up) {
    const char *yaml = "{size: 96x32, fps: 25, duration: 1, background: {0: '#102040', 1: '#282840'}}";
    const Movie *truth = written(yaml, "", "a.apng");
    const Movie *movie = written(yaml, "", "a.gif");
    for (int frame = 0; frame < truth->count; frame++) {
        const uint8_t *rgba = movie->frames[frame].rgba;
        EXPECT(memcmp(rgba, rgba + 4, 4 * (96 * 32 - 1)) == 0);
        EXPECT_BETWEEN(largest_difference(movie->frames[frame], truth->frames[frame]), 0, 1);
    }
}

Test(gif, the_bytes_do_not_depend_on_the_threads) {
    written(GLOW, "threads=1", "a.gif");
    written(GLOW, "threads=3", "b.gif");
    succeed("cmp a.gif b.gif");
}

static int count_misread(Size size, const ColorTable *table, const uint8_t *indexes) {
    static Lzw lzw;
    Text bytes = {0};
    gif_append_header(&bytes, size, table, false);
    gif_append_frame_header(&bytes, &(GifFrame){.box = {0, 0, size.width, size.height}});
    lzw_begin(&lzw, &bytes, color_table_bits(table));
    for (int at = 0, run = 0; at < size.width * size.height; at += run) {
        for (run = 1; at + run < size.width * size.height && indexes[at + run] == indexes[at];) {
            run++;
        }
        lzw_add_run(&lzw, indexes[at], run);
    }
    lzw_end(&lzw);
    gif_append_trailer(&bytes);
    write_bytes("a.gif", bytes.data, bytes.length);
    text_free(&bytes);
    const Picture picture = decode_movie("a.gif")->frames[0];
    int wrong = 0;
    for (int at = 0; at < size.width * size.height; at++) {
        wrong +=
            (value_at(picture, at, 0, ALPHA) ? value_at(picture, at, 0, RED) : KEEP_INDEX) != indexes[at];
    }
    return wrong;
}

/* Noise of these lengths ends around the places where codes widen; the last fills the dictionary more than
 * once. */
Test(gif, a_decoder_gets_back_the_very_indexes) {
    enum { WIDTH = 197, HEIGHT = 260 };
    static const int table_sizes[] = {2, 5, TABLE_SIZE};
    static uint8_t indexes[WIDTH * HEIGHT];
    static ColorTable table;
    Random random = {0};
    color_table_clear(&table);
    for (size_t size = 0; size < COUNT_OF(table_sizes); size++) {
        while (table.count < table_sizes[size]) {
            color_table_set(&table, table.count, (Levels){(float)table.count});
        }
        for (size_t i = 0; i < COUNT_OF(indexes); i++) {
            indexes[i] = (uint8_t)random_below(&random, (uint32_t)table.count);
        }
        const int first = table.count == TABLE_SIZE ? 250 : 1;
        for (int count = first; count < first + 16; count++) {
            EXPECT_EQUAL(count_misread((Size){count, 1}, &table, indexes), 0);
        }
        EXPECT_EQUAL(count_misread((Size){WIDTH, HEIGHT}, &table, indexes), 0);
    }
}
