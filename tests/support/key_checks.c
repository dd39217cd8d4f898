#include "support/key_checks.h"

#include "support/outline.h"

#include <stdlib.h>

enum { MOMENTS = 48 };

static Picture last_frame_of(const FrostfernScene *scene) {
    REQUIRE(frostfern_scene_write(scene, settings_with("format=rgba"), "clip.rgba") == FROSTFERN_OK);
    const Bytes clip = read_file("clip.rgba");
    const int width = frostfern_scene_width(scene);
    const int height = frostfern_scene_height(scene);
    return (Picture){(uint8_t *)clip.data + clip.count - (size_t)(4 * width * height), width, height};
}

static Levels levels_at(const Check *check, Trial *trial, double time) {
    if (!trial->picture.rgba || trial->picture_time != time) {
        trial->picture = draw_with(trial->scene, time, "threads=1");
        trial->picture_time = time;
    }
    return levels_of(check->when == IN_LAST_FRAME ? last_frame_of(trial->scene) : trial->picture, check->of,
                     check->in_part ? check->part : BOX_EVERYTHING);
}

/* Of a sine wave, over a tenth of a second. */
static double amplitude_at(Trial *trial, double time) {
    if (!trial->sound.left) {
        REQUIRE(frostfern_scene_write(trial->scene, settings_with(""), "clip.mp4") == FROSTFERN_OK);
        trial->sound = decode_sound("clip.mp4");
    }
    const size_t first = (size_t)((time - 0.05) * trial->sound.rate);
    const size_t count = (size_t)trial->sound.rate / 10;
    REQUIRE(first + count <= trial->sound.count);
    double squares = 0;
    for (size_t i = first; i < first + count; i++) {
        squares += pow(trial->sound.left[i], 2);
    }
    return sqrt(2 * squares / (double)count);
}

static double measure_levels(Measure measure, const Levels *levels) {
    static double (*const plain[])(const Levels *) = {[AREA] = levels_area,
                                                      [LEVEL] = levels_mean,
                                                      [PEAK] = levels_peak,
                                                      [GRAIN] = levels_grain,
                                                      [SHARPNESS] = levels_sharpness};
    if (measure < BLOBS) {
        return plain[measure](levels);
    }
    if (measure == BLOBS) {
        return levels_blobs(levels);
    }
    if (measure == READING) {
        return levels_area(levels) / 2 / BAR_SCALE; // the bar is as high as the stage
    }
    if (measure < LEFT) {
        const Distribution light = levels_distribution(levels);
        return (double[]){light.center.x, light.center.y, light.spread, light.tilt}[measure - X];
    }
    const Box box = levels_bounds(levels);
    return (double[]){
        box.min.x, box.max.x, box.min.y, box.max.y, box_size(box).x, box_size(box).y}[measure - LEFT];
}

static double measure_trial(const Check *check, Trial *trial, double time) {
    switch (check->measure) {
    case PIXELS_WIDE:
        return frostfern_scene_width(trial->scene);
    case PIXELS_HIGH:
        return frostfern_scene_height(trial->scene);
    case FRAMES:
        return (double)frostfern_scene_frame_count(trial->scene);
    case DURATION:
        return frostfern_scene_duration(trial->scene);
    case AMPLITUDE:
        return amplitude_at(trial, time);
    case IN_FORM:
        return strstr(outline_part(trial->scene, "/form"), check->part_of_form) != NULL;
    default:
        break;
    }
    const Levels levels = levels_at(check, trial, time);
    const double value = measure_levels(check->measure, &levels);
    free(levels.values);
    return value;
}

static double measure_at(const Check *check, Trial *own, Trial *second, double time) {
    if (check->measure == DIFFERENCE) {
        const Levels levels[] = {levels_at(check, own, time), levels_at(check, second, time)};
        const double difference = levels_difference(&levels[0], &levels[1]);
        free(levels[0].values);
        free(levels[1].values);
        return difference;
    }
    const double value = measure_trial(check, own, time);
    if (check->over) {
        return value / measure_trial(check, second, time);
    }
    return check->minus ? value - measure_trial(check, second, time) : value;
}

static double measure_throughout(const Check *check, Trial *own, Trial *second) {
    double values[MOMENTS];
    double largest = NAN;
    double smallest = NAN;
    for (int i = 0; i < MOMENTS; i++) {
        values[i] = measure_at(check, own, second, frostfern_scene_duration(own->scene) * i / MOMENTS);
        largest = fmax(values[i], largest);
        smallest = fmin(values[i], smallest);
    }
    if (check->when != CYCLES) {
        return check->when == LARGEST ? largest : smallest;
    }
    const double middle = (largest + smallest) / 2;
    int crossings = 0;
    for (int i = 1; i < MOMENTS; i++) {
        crossings += (values[i - 1] < middle) != (values[i] < middle);
    }
    return crossings / 2.0;
}

double check_measure(const Check *check, Trial *own, Trial *second) {
    if (check->measure == LOADS) {
        return own->scene != NULL;
    }
    if (!own->scene) {
        return NAN;
    }
    if (check->when == LARGEST || check->when == SMALLEST || check->when == CYCLES) {
        return measure_throughout(check, own, second);
    }
    const double value = measure_at(check, own, second, check->time);
    if (check->when == CHANGE || check->when == SIZE_OF_CHANGE) {
        const double change = value - measure_at(check, own, second, 0);
        return check->when == CHANGE ? change : fabs(change);
    }
    return value;
}

bool check_accepts(const Check *check, double measured) {
    if (check->comparison == IS_NEAR) {
        return fabs(measured - check->wanted) <= check->within + 1e-6;
    }
    return check->comparison == IS_ABOVE ? measured > check->wanted : measured < check->wanted;
}

const char *check_describe(const Check *check, double measured) {
    static const char *const measures[MEASURE_COUNT] = {[AREA] = "area",
                                                        [LEVEL] = "level",
                                                        [PEAK] = "peak",
                                                        [GRAIN] = "grain",
                                                        [SHARPNESS] = "sharpness",
                                                        [BLOBS] = "blobs",
                                                        [X] = "x",
                                                        [Y] = "y",
                                                        [SPREAD] = "spread",
                                                        [TILT] = "tilt",
                                                        [LEFT] = "left",
                                                        [RIGHT] = "right",
                                                        [BOTTOM] = "bottom",
                                                        [TOP] = "top",
                                                        [WIDTH] = "width",
                                                        [HEIGHT] = "height",
                                                        [DIFFERENCE] = "difference",
                                                        [LOADS] = "loads",
                                                        [PIXELS_WIDE] = "pixels wide",
                                                        [PIXELS_HIGH] = "pixels high",
                                                        [FRAMES] = "frames",
                                                        [DURATION] = "duration",
                                                        [AMPLITUDE] = "amplitude",
                                                        [IN_FORM] = "text in the form",
                                                        [READING] = "reading"};
    static const char *const whens[] = {[AT_TIME] = "",
                                        [CHANGE] = "change in ",
                                        [SIZE_OF_CHANGE] = "size of change in ",
                                        [LARGEST] = "largest ",
                                        [SMALLEST] = "smallest ",
                                        [CYCLES] = "cycles of ",
                                        [IN_LAST_FRAME] = "last frame's "};
    static const char *const hues[] = {"", " of reds", " of greens", " of blues", " of whites"};
    const char *what = format("%s%s%s", whens[check->when], measures[check->measure], hues[check->of]);
    what = check->in_part
               ? format("%s near [%g, %g]", what, box_center(check->part).x, box_center(check->part).y)
               : what;
    what = check->time > 0 ? format("%s at %gs", what, check->time) : what;
    what = check->over ? format("%s, over that with {%s},", what, check->over) : what;
    what = check->minus ? format("%s, minus that with {%s},", what, check->minus) : what;
    if (check->comparison == IS_NEAR) {
        return format("%s is %.4g, not %.4g within %g", what, measured, check->wanted, check->within);
    }
    return format("%s is %.4g, not %s %.4g", what, measured,
                  check->comparison == IS_ABOVE ? "above" : "below", check->wanted);
}
