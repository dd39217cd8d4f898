#include "raster/cloud.h"
#include "support/check.h"

/* Where all maps shrink alike, a point's mean shade is the weighted mean of the maps' shades. */
Test(cloud, every_level_has_the_mean_shade_of_the_attractor) {
    IfsMap maps[] = {{{0.5, 0, 0, 0.5, -0.25, -0.25}, 0.6, 0},
                     {{0.5, 0, 0, 0.5, 0.25, -0.25}, 0.3, 0.4},
                     {{0.5, 0, 0, 0.5, 0, 0.25}, 0.1, 1}};
    Cloud cloud = {0};
    REQUIRE(cloud_build(&cloud, (Ifs){maps, COUNT_OF(maps)}, (Box){{-0.5, -0.5}, {0.5, 0.5}}, 64,
                        &(RasterEffort){1, 1}));
    EXPECT(cloud.level_count > 3);
    for (const CloudLevel *level = cloud.levels; level < cloud.levels + cloud.level_count; level++) {
        double mass = 0;
        double shade = 0;
        for (const Patch *patch = cloud.patches + level->first_patch;
             patch < cloud.patches + level->first_patch + level->patch_count; patch++) {
            for (size_t i = patch->first; i < patch->first + patch->count; i++) {
                mass += cloud.points.weight[i];
                shade += cloud.points.weight[i] * cloud.points.shade[i];
            }
        }
        EXPECT_NEAR(shade / mass, 0.3 * 0.4 + 0.1, 1e-3);
    }
    cloud_free(&cloud);
}

static double checksum_of(const Cloud *cloud) {
    const CloudLevel *level = &cloud->levels[cloud->level_count - 1];
    double sum = 0;
    for (size_t p = level->first_patch; p < level->first_patch + level->patch_count; p++) {
        const Points points = points_slice(cloud->points, cloud->patches[p].first, cloud->patches[p].count);
        for (size_t i = 0; i < points.count; i++) {
            sum += points.weight[i] * (points.x[i] + 2 * points.y[i] + 3 * points.shade[i]) * (double)(i + p);
        }
    }
    return sum;
}

Test(cloud, one_that_is_built_again_equals_a_new_one) {
    static const struct {
        double resolution, shade, left;
    } builds[] = {{40, 0.4, 0.5},  {150, 0.4, 0.5}, {20, 0.4, 0.5},
                  {220, 0.4, 0.5}, {90, 0.9, 0.5},  {90, 0.9, 0.53}};
    const RasterEffort effort = {1, 2, 0, cpu_best()};
    Cloud kept = {0};
    for (size_t i = 0; i < COUNT_OF(builds); i++) {
        IfsMap maps[] = {{{0.5, 0, 0, 0.5, -0.25, -0.25}, 0.6, 0},
                         {{0.5, 0, 0, 0.5, 0.15, -0.25}, 0.3, builds[i].shade},
                         {{0.5, 0, 0, 0.5, 0, 0.25}, 0.1, 1}};
        const Ifs ifs = {maps, COUNT_OF(maps)};
        const Box bounds = {{-builds[i].left, -0.5}, {0.5, 0.5}};
        Cloud fresh = {0};
        REQUIRE(cloud_build(&kept, ifs, bounds, builds[i].resolution, &effort) &&
                cloud_build(&fresh, ifs, bounds, builds[i].resolution, &effort));
        EXPECT(kept.level_count == fresh.level_count);
        EXPECT(checksum_of(&kept) == checksum_of(&fresh));
        EXPECT((kept.levels_built > kept.level_count) == (i == 2));
        cloud_free(&fresh);
    }
    cloud_free(&kept);
}
