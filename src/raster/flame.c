#include "raster/flame.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "raster/film.h"
#include "raster/swarm.h"

#include <stdlib.h>

/* The number of swarms is fixed, and each cell takes its hits in one order, so that threads change nothing.
 */
enum {
    SWARMS = 8,
    SHORTEST_ROUND = 8,
    LONGEST_ROUND = 96,
    USUAL_ROUNDS = 12,
    LIST_SLACK = 72,
    LOOKAHEAD = 48
};

/* Where most points fall outside the picture, it goes on up to this many times as long. */
static const double MOST_OVERTIME = 4;
static const double SMALLEST_AREA = 200 * 200;

typedef struct Shooting {
    const FlameShot *shot;
    Course course;
    Film film;
    Lens lens;
    uint64_t seed;
    Swarm *swarms;
    Hit *hits; /* a list for each swarm and strip */
    size_t hit_counts[SWARMS][SWARMS];
    float weights[FLAME_MOST_MAPS];
    int strips;
    int round_steps;
    size_t list_room;
} Shooting;

static void start_swarm(void *context, size_t index) {
    Shooting *shooting = context;
    swarm_start(&shooting->swarms[index], &shooting->course, random_stream(shooting->seed, index));
}

static Hit *hits_of(const Shooting *shooting, size_t swarm, size_t strip) {
    return shooting->hits +
           (shooting->strips > 1 ? (swarm * (size_t)shooting->strips + strip) * shooting->list_room : 0);
}

static void fly_swarm(void *context, size_t index) {
    Shooting *shooting = context;
    Hit *ends[SWARMS];
    for (size_t strip = 0; strip < (size_t)shooting->strips; strip++) {
        ends[strip] = hits_of(shooting, index, strip);
    }
    for (int step = 0; step < shooting->round_steps; step++) {
        swarm_step(&shooting->swarms[index], &shooting->course);
        swarm_plot(&shooting->swarms[index], &shooting->course, &shooting->lens, ends, shooting->strips);
    }
    for (size_t strip = 0; strip < (size_t)shooting->strips; strip++) {
        shooting->hit_counts[index][strip] = (size_t)(ends[strip] - hits_of(shooting, index, strip));
    }
}

static void record(const Shooting *shooting, const Hit *hits, size_t count) {
    Cell *cells = shooting->film.plates->cells;
    const Cell *colors = shooting->shot->colors;
    for (size_t i = 0; i < count; i++) {
        __builtin_prefetch(cells + hits[i + LOOKAHEAD < count ? i + LOOKAHEAD : i].cell, 1);
        const Cell color = colors[hits[i].color];
        Cell sum = cells[hits[i].cell];
        for (int channel = 0; channel < 4; channel++) {
            sum.v[channel] += color.v[channel] * shooting->weights[hits[i].map];
        }
        cells[hits[i].cell] = sum;
    }
}

static void record_strips(void *context, size_t strip) {
    const Shooting *shooting = context;
    for (size_t swarm = 0; swarm < SWARMS; swarm++) {
        record(shooting, hits_of(shooting, swarm, strip), shooting->hit_counts[swarm][strip]);
    }
}

static double shoot_round(Shooting *shooting, int threads) {
    if (shooting->strips > 1) {
        parallel_for(threads, SWARMS, fly_swarm, shooting);
        parallel_for(threads, (size_t)shooting->strips, record_strips, shooting);
    }
    size_t hits = 0;
    for (size_t swarm = 0; swarm < SWARMS; swarm++) {
        if (shooting->strips == 1) {
            fly_swarm(shooting, swarm);
            record(shooting, hits_of(shooting, swarm, 0), shooting->hit_counts[swarm][0]);
        }
        for (int strip = 0; strip < shooting->strips; strip++) {
            hits += shooting->hit_counts[swarm][strip];
        }
    }
    return (double)hits;
}

/* Returns how many points it took. */
static double shoot(Shooting *shooting, double wanted, const RasterEffort *effort) {
    const Flame *flame = shooting->shot->flame;
    for (size_t map = 0; map < flame->count; map++) {
        shooting->weights[map] =
            flame->maps[map].opacity > 0 ? (float)exp10(log2(smaller(flame->maps[map].opacity, 16))) : 0;
    }
    parallel_for(effort->threads, SWARMS, start_swarm, shooting);
    double points = 0;
    double hits = 0;
    do {
        hits += shoot_round(shooting, effort->threads);
        points += SWARMS * SWARM_ORBITS * shooting->round_steps;
    } while ((points < wanted || (hits < wanted / 2 && points < MOST_OVERTIME * wanted)) &&
             !effort_stopped(effort));
    return points;
}

static Lens lens_for(const Film *film, Affine to_pixels) {
    const double factor = film->supersample;
    const Affine m = affine_compose((Affine){factor, 0, 0, factor, film->margin, film->margin}, to_pixels);
    const double all[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    float kept[COUNT_OF(all)];
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        kept[i] = (float)clamp(all[i], -1e20, 1e20);
    }
    return (Lens){
        kept[0], kept[1], kept[2], kept[3], kept[4], kept[5], film->plates->width, film->plates->height};
}

bool flame_paint(Raster *raster, const FlameShot *shot, const RasterEffort *effort, Image *picture) {
    const Flame *flame = shot->flame;
    const Affine to_pixels = affine_compose(shot->to_pixels, flame_view_framing(&flame->view));
    const double view_pixels = fabs(affine_determinant(to_pixels)) * flame->view.size.x * flame->view.size.y;
    Shooting shooting = {shot, .seed = effort->seed,
                         .strips = 1 << (int)log2(min_int(effort->threads, SWARMS))};
    const double wanted = flame->finish[FINISH_SAMPLES] * effort->quality *
                          larger(smaller(view_pixels, (double)image_area(picture)), SMALLEST_AREA);
    shooting.round_steps =
        (int)clamp(wanted / (USUAL_ROUNDS * SWARMS * SWARM_ORBITS) + 1, SHORTEST_ROUND, LONGEST_ROUND);
    shooting.list_room = (size_t)shooting.round_steps * SWARM_ORBITS + LIST_SLACK;
    shooting.swarms = swarms_allocate(SWARMS);
    shooting.hits = malloc(sizeof(Hit) * SWARMS * (size_t)shooting.strips * shooting.list_room);
    bool painted = shooting.swarms && shooting.hits &&
                   course_create(&shooting.course, flame, effort->kernels->flame) &&
                   film_prepare(&shooting.film, raster, picture, flame->finish[FINISH_SUPERSAMPLE]);
    if (painted) {
        shooting.lens = lens_for(&shooting.film, to_pixels);

        const double points = shoot(&shooting, wanted, effort);
        const double cells = view_pixels * shooting.film.supersample * shooting.film.supersample;
        const Development development = {
            flame->finish, exp2(shot->exposure) * cells / flame->view.area / points, shot->opacity};
        painted = film_develop(&shooting.film, &development, effort, picture);
    }
    free(shooting.course.choices);
    free(shooting.hits);
    free(shooting.swarms);
    return painted;
}
