#include "fit/cover_silhouette.h"

#include <stdlib.h>

/* Fainter ink is background. */
static const double FAINTEST = 0.15;
/* A part is a speck if it has less than this share of the largest part's area. */
static const double SPECK_SHARE = 0.002;
/* Parts with less than this share of the largest part's area are emphasized. */
static const double SMALL_SHARE = 0.2;
static const double MOST_EMPHASIS = 2.5;

float cover_sample(const Ink *ink, Vec2 p) {
    // Moved by a pixel, so that a cast rounds down.
    const double x = clamp(p.x + 0.5, 0, ink->width + 1);
    const double y = clamp(p.y + 0.5, 0, ink->height + 1);
    const int right = (int)x;
    const int bottom = (int)y;
    const double across = x - right;
    const double above =
        cover_pixel(ink, right - 1, bottom - 1) * (1 - across) + cover_pixel(ink, right, bottom - 1) * across;
    const double below =
        cover_pixel(ink, right - 1, bottom) * (1 - across) + cover_pixel(ink, right, bottom) * across;
    return (float)(above + (below - above) * (y - bottom));
}

/* A pixel on the edge is as much inside as it has of its neighbors' ink, however pale that is. */
static float inside_share(const Ink *ink, int x, int y, double faintest) {
    const float own = cover_pixel(ink, x, y);
    if (own < faintest) {
        return 0;
    }
    double least = own;
    double most = own;
    for (int near = 0; near < 9; near++) {
        const float other = cover_pixel(ink, x + near % 3 - 1, y + near / 3 - 1);
        least = smaller(least, other);
        most = larger(most, other);
    }
    return least >= faintest ? 1 : (float)(own / most);
}

static void fill_mask(Ink *mask, const Ink *ink) {
    double most = 1e-30;
    for (size_t i = 0; i < ink_area(ink); i++) {
        most = larger(ink->values[i], most);
    }
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            ink_row(mask, y)[x] = inside_share(ink, x, y, FAINTEST * most);
        }
    }
}

/* Numbers the part that holds the pixel `first`, and leaves its area as the emphasis of all its pixels. */
static float measure_part(Silhouette *silhouette, int *queue, int first) {
    const Ink *mask = &silhouette->mask;
    Ink *areas = &silhouette->emphasis;
    int count = 1;
    float area = 0;
    queue[0] = first;
    areas->values[first] = 1;
    for (int next = 0; next < count; next++) {
        area += mask->values[queue[next]];
        const int column = queue[next] % mask->width;
        const int row = queue[next] / mask->width;
        for (int near = 0; near < 9; near++) {
            const int x = column + near % 3 - 1;
            const int y = row + near / 3 - 1;
            if (cover_pixel(mask, x, y) > 0 && ink_row(areas, y)[x] == 0) {
                ink_row(areas, y)[x] = 1;
                queue[count++] = y * mask->width + x;
            }
        }
    }
    for (int i = 0; i < count; i++) {
        areas->values[queue[i]] = area;
        silhouette->parts[queue[i]] = first + 1;
    }
    return area;
}

static bool weigh_parts(Silhouette *silhouette) {
    float *mask = silhouette->mask.values;
    float *emphasis = silhouette->emphasis.values;
    const size_t pixels = ink_area(&silhouette->mask);
    int *queue = malloc(pixels * sizeof *queue);
    if (!queue) {
        return false;
    }
    double largest = 0;
    for (size_t i = 0; i < pixels; i++) {
        if (mask[i] > 0 && emphasis[i] == 0) {
            largest = larger(largest, measure_part(silhouette, queue, (int)i));
        }
    }
    free(queue);
    for (size_t i = 0; i < pixels; i++) {
        mask[i] = emphasis[i] < SPECK_SHARE * largest ? 0 : mask[i];
        silhouette->parts[i] = mask[i] > 0 ? silhouette->parts[i] : 0;
        emphasis[i] =
            mask[i] > 0 ? (float)clamp(sqrt(SMALL_SHARE * largest / emphasis[i]), 1, MOST_EMPHASIS) : 1;
    }
    return true;
}

static void measure(Silhouette *silhouette) {
    const Ink *mask = &silhouette->mask;
    Box box = BOX_EMPTY;
    Vec2 sum = {0, 0};
    double outline = 0;
    for (int y = 0; y <= mask->height; y++) {
        for (int x = 0; x <= mask->width; x++) {
            const float inside = cover_pixel(mask, x, y);
            const Vec2 step = {inside - cover_pixel(mask, x - 1, y), inside - cover_pixel(mask, x, y - 1)};
            outline += step.x != 0 || step.y != 0 ? vec_length(step) : 0;
            if (inside > 0) {
                silhouette->area += inside;
                sum = vec_add(sum, vec_scale((Vec2){x + 0.5, y + 0.5}, inside));
                box = box_union(box, (Box){{x, y}, {x + 1, y + 1}});
            }
        }
    }
    silhouette->origin = vec_scale(sum, 1 / silhouette->area);
    silhouette->box = (Box){vec_sub(box.min, silhouette->origin), vec_sub(box.max, silhouette->origin)};
    silhouette->stroke = 2 * silhouette->area / outline;
}

bool silhouette_create(Silhouette *silhouette, const Ink *ink) {
    *silhouette = (Silhouette){.parts = calloc(ink_area(ink), sizeof(int))};
    if (!silhouette->parts || !ink_create(&silhouette->mask, ink->width, ink->height) ||
        !ink_create(&silhouette->emphasis, ink->width, ink->height)) {
        return false;
    }
    fill_mask(&silhouette->mask, ink);
    if (!weigh_parts(silhouette)) {
        return false;
    }
    measure(silhouette);
    return true;
}

void silhouette_free(Silhouette *silhouette) {
    ink_free(&silhouette->mask);
    ink_free(&silhouette->emphasis);
    free(silhouette->parts);
    silhouette->parts = NULL;
}

int silhouette_part_at(const Silhouette *silhouette, Vec2 p) {
    const Ink *mask = &silhouette->mask;
    const Vec2 at = vec_add(p, silhouette->origin);
    const bool within = at.x >= 0 && at.y >= 0 && at.x < mask->width && at.y < mask->height;
    return within ? silhouette->parts[(int)at.y * mask->width + (int)at.x] : 0;
}
