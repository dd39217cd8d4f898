/* Fitting a file to a size limit. */
#include "render/job.h"

#include <unistd.h>

enum { MOST_TRIES = 12, LOWEST_FPS = 12, SHORTEST_SIDE = 48, COARSEST_CRF = 32, MOST_LOSS = 3 };

/* Aiming a little under the limit saves a further try. */
static const double MARGIN = 0.95;

static bool uses_crf(const Job *job) {
    return job->format->usual_crf > 0;
}

/* Each of these gives up one thing, as far as is needed and still looks well, and returns the factor by which
 * the file is then expected to be too large. */

static double give_up_quality(Job *job, double excess) {
    Clip *clip = &job->clip;
    if (uses_crf(job)) {
        const double steps_per_halving = 6;
        const double raise =
            clamp(ceil(steps_per_halving * log2(excess)), 0, larger(COARSEST_CRF - clip->crf, 0));
        clip->crf += raise;
        return excess / exp2(raise / steps_per_halving);
    }
    const bool room = clip->loss < MOST_LOSS;
    clip->loss = larger(clip->loss, MOST_LOSS);
    return room ? excess / 1.25 : excess;
}

static double give_up_frames(Job *job, double excess) {
    const double fps = rate_fps(job->clip.rate);
    if (uses_crf(job) || fps <= LOWEST_FPS || excess <= 1) {
        return excess;
    }
    // Half of the rest comes from the rate, and half from the size.
    job->clip.rate = (Rate){(int)larger(floor(fps / sqrt(excess)), LOWEST_FPS), 1};
    return excess * rate_fps(job->clip.rate) / fps;
}

static void give_up_size(Job *job, double excess) {
    Size *size = &job->clip.size;
    const int shorter = min_int(size->width, size->height);
    if (excess > 1 && shorter > SHORTEST_SIDE) {
        const double factor = larger(pow(excess, -1 / 1.6), (double)SHORTEST_SIDE / shorter);
        *size = (Size){(int)(size->width * factor) / 2 * 2, (int)(size->height * factor) / 2 * 2};
    }
}

static void tell_sacrifices(const Job *job, const Clip *wanted, double bytes) {
    const Clip *got = &job->clip;
    Text lost = {0};
    if (got->size.width != wanted->size.width || got->size.height != wanted->size.height) {
        text_printf(&lost, ", size %dx%d instead of %dx%d", got->size.width, got->size.height,
                    wanted->size.width, wanted->size.height);
    }
    if (rate_fps(got->rate) != rate_fps(wanted->rate)) {
        text_printf(&lost, ", %g fps instead of %.4g", rate_fps(got->rate), rate_fps(wanted->rate));
    }
    if (got->crf != wanted->crf) {
        text_printf(&lost, ", fine detail (crf %g instead of %g)", got->crf, wanted->crf);
    }
    if (got->loss != wanted->loss) {
        text_printf(&lost, ", faint detail (loss %g instead of %g)", got->loss, wanted->loss);
    }
    if (lost.length) {
        report_note(job->report, NOWHERE, "%s fits in %.0f bytes, at a cost:%s", job->path, bytes,
                    text_string(&lost) + 1);
    }
    text_free(&lost);
}

static bool same_effort(const Clip *a, const Clip *b) {
    return a->size.width == b->size.width && a->rate.frames == b->rate.frames && a->crf == b->crf &&
           a->loss == b->loss;
}

FrostfernStatus job_encode_within(Job job, double limit, Destination *destination) {
    const Clip wanted = job.clip;
    for (int try = 1;; try++) {
        const FrostfernStatus status = job_encode(&job, destination);
        if (status != FROSTFERN_OK) {
            return status;
        }
        const double bytes = (double)lseek(destination->outputs[0].descriptor, 0, SEEK_END);
        if (bytes <= limit) {
            tell_sacrifices(&job, &wanted, bytes);
            return FROSTFERN_OK;
        }
        const Clip tried = job.clip;
        give_up_size(&job, give_up_frames(&job, give_up_quality(&job, bytes / (limit * MARGIN))));
        if (try == MOST_TRIES || same_effort(&tried, &job.clip) || !job_choose_frames(&job)) {
            report_error(job.report, NOWHERE,
                         "%s cannot fit in %.0f bytes: at %dx%d it still takes %.0f; shorten it with --to",
                         job.path, limit, tried.size.width, tried.size.height, bytes);
            return FROSTFERN_FAILED;
        }
        destination_free(destination);
    }
}
