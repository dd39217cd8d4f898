#include "raster/cloud.h"

#include "base/memory.h"
#include "raster/fast_math.h"

#include <stdlib.h>
#include <string.h>

enum {
    PATCH_SIDE = 64,
    PATCH_POINTS = PATCH_SIDE * PATCH_SIDE,
    MOST_PIECES = 1024,
    VISIT_STEP = 8,
    BANDS_PER_THREAD = 2
};

/* A level is gathered from copies of coarser levels: how small those copies are, and how large their cells
 * may be beside the new ones. */
static const double COPY_SIZE = 0.35;
static const double SOURCE_CELL = 0.6;

/* No root of 2 or 3, so that grids never fall in step with a system of halves or thirds and show a pattern.
 */
static const double LEVEL_STEP = 1.35;

/* Lighter points would be invisible, and their products would be slow subnormal numbers. */
static const float LIGHTEST_POINT = 1e-12F;

/* How a level's grid lies over the attractor. */
typedef struct Lattice {
    Vec2 origin;
    double resolution;
    int columns, rows;
} Lattice;

static double resolution_of(int level) {
    return pow(LEVEL_STEP, level);
}

int cloud_level_for(const Cloud *cloud, double resolution) {
    int level = 0;
    while (level + 1 < cloud->level_count && cloud->levels[level].resolution < resolution) {
        level++;
    }
    return level;
}

static bool reserve_points(Cloud *cloud, size_t needed) {
    float **arrays[] = {&cloud->points.x, &cloud->points.y, &cloud->points.weight, &cloud->points.shade};
    size_t capacity = 0;
    for (size_t i = 0; i < COUNT_OF(arrays); i++) {
        capacity = cloud->point_capacity;
        float *grown = array_reserve(*arrays[i], &capacity, needed, sizeof(float));
        if (!grown) {
            return false;
        }
        *arrays[i] = grown;
    }
    cloud->point_capacity = capacity;
    return true;
}

static bool reserve_room(Cloud *cloud, size_t patch_count, size_t point_count) {
    Patch *patches = array_reserve(cloud->patches, &cloud->patch_capacity, cloud->patch_count + patch_count,
                                   sizeof *patches);
    cloud->patches = patches ? patches : cloud->patches;
    return patches && reserve_points(cloud, cloud->points.count + point_count);
}

static void put_point(Points *points, size_t at, float x, float y, float weight, float shade) {
    points->x[at] = x;
    points->y[at] = y;
    points->weight[at] = weight;
    points->shade[at] = shade;
}

/* Pads the points to whole lanes. */
static Patch patch_of(Points points, size_t first, size_t end) {
    float low[2] = {INFINITY, INFINITY};
    float high[2] = {-INFINITY, -INFINITY};
    for (size_t i = first; i < end; i++) {
        low[0] = at_most(low[0], points.x[i]);
        low[1] = at_most(low[1], points.y[i]);
        high[0] = at_least(high[0], points.x[i]);
        high[1] = at_least(high[1], points.y[i]);
    }
    for (; (end - first) % POINT_LANES; end++) {
        put_point(&points, end, points.x[first], points.y[first], 0, 0);
    }
    return (Patch){first, end - first, {{low[0], low[1]}, {high[0], high[1]}}};
}

/* Makes a level of the next `count` patches, less the empty ones. */
static void close_level(Cloud *cloud, double resolution, size_t count) {
    CloudLevel level = {.resolution = resolution, .first_patch = cloud->patch_count};
    for (size_t i = 0; i < count; i++) {
        const Patch patch = cloud->patches[level.first_patch + i];
        if (patch.count) {
            cloud->patches[cloud->patch_count++] = patch;
            cloud->points.count = patch.first + patch.count;
            level.patch_count++;
            level.point_count += patch.count;
        }
    }
    cloud->levels[cloud->level_count++] = level;
    cloud->levels_built = cloud->level_count;
}

/* A square of the grid, which becomes a patch. */
typedef struct Block {
    Grid grid;
    int left, top, columns, rows;
    bool filled[PATCH_SIDE]; /* whether a row has anything */
} Block;

static Cell *block_row(const Block *block, int y) {
    return block->grid.cells + (ptrdiff_t)(block->top + y) * block->grid.stride + block->left;
}

static Block block_at(const Cloud *cloud, const Lattice *lattice, int left, int top) {
    static const Cell empty[PATCH_SIDE];
    Block block = {{cloud->grid, lattice->columns},
                   left,
                   top,
                   min_int(PATCH_SIDE, lattice->columns - left),
                   min_int(PATCH_SIDE, lattice->rows - top)};
    for (int y = 0; y < block.rows; y++) {
        block.filled[y] =
            memcmp((const void *)block_row(&block, y), empty, (size_t)block.columns * sizeof(Cell)) != 0;
    }
    return block;
}

/* Neighbors are kept apart in the list, so that a kernel need not wait for one write before the next. */
static size_t list_filled_cells(const Block *block, uint16_t places[PATCH_POINTS]) {
    size_t count = 0;
    for (int phase = 0; phase < VISIT_STEP * VISIT_STEP; phase++) {
        for (int y = phase / VISIT_STEP; y < block->rows; y += VISIT_STEP) {
            const Cell *row = block_row(block, y);
            for (int x = phase % VISIT_STEP; x < (block->filled[y] ? block->columns : 0); x += VISIT_STEP) {
                places[count] = (uint16_t)(y * PATCH_SIDE + x);
                count += row[x].v[CELL_MASS] > LIGHTEST_POINT;
            }
        }
    }
    return count;
}

/* Empties one block of the grid into points. */
static Patch drain_block(const Cloud *cloud, const Lattice *lattice, int left, int top, size_t first) {
    const float cell_size = (float)(1 / lattice->resolution);
    const float origin[2] = {(float)lattice->origin.x, (float)lattice->origin.y};
    const Block block = block_at(cloud, lattice, left, top);
    uint16_t places[PATCH_POINTS];
    const size_t count = list_filled_cells(&block, places);
    Points points = cloud->points;
    for (size_t i = 0; i < count; i++) {
        const int x = places[i] % PATCH_SIDE;
        const int y = places[i] / PATCH_SIDE;
        const Cell cell = block_row(&block, y)[x];
        const float share = 1 / cell.v[CELL_MASS];
        put_point(&points, first + i, ((float)(left + x) + cell.v[0] * share) * cell_size + origin[0],
                  ((float)(top + y) + cell.v[1] * share) * cell_size + origin[1], cell.v[CELL_MASS],
                  at_most(cell.v[2] * share, 1));
    }
    for (int y = 0; y < block.rows; y++) {
        if (block.filled[y]) {
            memset(block_row(&block, y), 0, (size_t)block.columns * sizeof(Cell));
        }
    }
    return patch_of(points, first, first + count);
}

/* A cell of margin all round catches points that rounding puts outside the bounds. */
static Lattice lattice_over(Box bounds, double resolution) {
    const Vec2 cells = vec_scale(box_size(bounds), resolution);
    return (Lattice){box_grow(bounds, 1 / resolution).min, resolution, (int)cells.x + 3, (int)cells.y + 3};
}

/* Each thread fills and drains its own rows of blocks, and a cell takes its points in the same order however
 * they are divided. */
typedef struct Merger {
    Cloud *cloud;
    const Lattice *lattice;
    const Kernels *kernels;
    int block_columns, block_rows;
    int bands;
} Merger;

static void merge_piece(const Merger *merger, const Piece *piece, int top, int bottom) {
    const Cloud *cloud = merger->cloud;
    const Lattice *lattice = merger->lattice;
    const double n = lattice->resolution;
    const Affine m =
        affine_compose((Affine){n, 0, 0, n, -n * lattice->origin.x, -n * lattice->origin.y}, piece->affine);
    const SplatParameters how = {(float)m.a,
                                 (float)m.b,
                                 (float)m.c,
                                 (float)m.d,
                                 (float)m.e,
                                 (float)m.f,
                                 .weight = (float)piece->weight,
                                 .shade_base = (float)piece->shade,
                                 .shade_span = (float)piece->retention,
                                 .top = (float)top,
                                 .right = (float)lattice->columns,
                                 .bottom = (float)bottom};
    // Where many pieces overlap, each needs fewer points.
    const double crowding = smaller(sqrt(32 * piece->weight), piece->size);
    const CloudLevel *source =
        &cloud->levels[cloud_level_for(cloud, n * larger(crowding, piece->size / 4) / SOURCE_CELL)];
    for (size_t i = 0; i < source->patch_count && how.weight > LIGHTEST_POINT; i++) {
        const Patch *patch = &cloud->patches[source->first_patch + i];
        const Box reach = box_transform(patch->bounds, m);
        if (reach.max.y + 1 >= top && reach.min.y - 1 < bottom) {
            merger->kernels->merge(points_slice(cloud->points, patch->first, patch->count), &how,
                                   (Grid){cloud->grid, lattice->columns});
        }
    }
}

static void build_band(void *context, size_t band) {
    const Merger *merger = context;
    const Cloud *cloud = merger->cloud;
    const int first_row = merger->block_rows * (int)band / merger->bands;
    const int end_row = merger->block_rows * ((int)band + 1) / merger->bands;
    for (size_t i = 0; i < cloud->pieces.count; i++) {
        merge_piece(merger, &cloud->pieces.items[i], first_row * PATCH_SIDE,
                    min_int(end_row * PATCH_SIDE, merger->lattice->rows));
    }
    const int columns = merger->block_columns;
    size_t next_point = cloud->points.count + (size_t)(first_row * columns) * PATCH_POINTS;
    for (int block = first_row * columns; block < end_row * columns; block++) {
        const Patch patch = drain_block(cloud, merger->lattice, block % columns * PATCH_SIDE,
                                        block / columns * PATCH_SIDE, next_point);
        cloud->patches[cloud->patch_count + (size_t)block] = patch;
        next_point += patch.count;
    }
}

static int blocks_over(int cells) {
    return (cells + PATCH_SIDE - 1) / PATCH_SIDE;
}

static bool add_level(Cloud *cloud, Box bounds, const RasterEffort *effort) {
    const Lattice lattice = lattice_over(bounds, resolution_of(cloud->level_count));
    const int rows = blocks_over(lattice.rows);
    const int bands = effort->threads > 1 ? min_int(BANDS_PER_THREAD * effort->threads, rows) : 1;
    Merger merger = {cloud, &lattice, kernels_for(effort->cpu), blocks_over(lattice.columns), rows, bands};
    const size_t blocks = (size_t)rows * (size_t)merger.block_columns;
    if (!reserve_room(cloud, blocks, blocks * PATCH_POINTS)) {
        return false;
    }
    effort_parallel_for(effort, (size_t)bands, build_band, &merger);
    close_level(cloud, lattice.resolution, blocks);
    return true;
}

/* The mean shade solves s = sum p ((1 - k) shade + k s). */
static double mean_shade(Ifs ifs) {
    double pull = 0;
    double total = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        const double strength = ifs.maps[i].weight * (1 - ifs_shade_retention(ifs.maps[i].affine));
        pull += strength * ifs.maps[i].shade;
        total += strength;
    }
    return pull / total;
}

static bool start_from_mean(Cloud *cloud, Ifs ifs) {
    cloud->points.count = 0;
    cloud->patch_count = 0;
    cloud->level_count = 0;
    if (!reserve_room(cloud, 1, POINT_LANES)) {
        return false;
    }
    Vec2 mean;
    if (!ifs_mean(ifs, &mean)) {
        mean = (Vec2){0, 0};
    }
    put_point(&cloud->points, 0, (float)mean.x, (float)mean.y, 1, (float)mean_shade(ifs));
    cloud->patches[0] = patch_of(cloud->points, 0, 1);
    close_level(cloud, 1, 1);
    return true;
}

/* Draining leaves the grid zeroed, so only new memory needs clearing. */
static bool reserve_grid(Cloud *cloud, Lattice finest) {
    const size_t needed = (size_t)finest.columns * (size_t)finest.rows;
    if (needed > cloud->grid_capacity) {
        free(cloud->grid);
        cloud->grid = scattered_allocate(needed, sizeof *cloud->grid);
        cloud->grid_capacity = cloud->grid ? needed : 0;
    }
    return cloud->grid != NULL;
}

static Digest identity_of(Ifs ifs, Box bounds, Cpu cpu) {
    const Digester digester = digest_begin("cloud");
    digest_bytes(digester, ifs.maps, ifs.count * sizeof *ifs.maps);
    DIGEST_VALUE(digester, bounds);
    digest_number(digester, cpu);
    return digest_end(digester);
}

static bool start_anew(Cloud *cloud, Ifs ifs, Box bounds) {
    const Cut cut = {
        piece_whole(AFFINE_IDENTITY, 1), bounds, box_grow(bounds, 1), COPY_SIZE, MOST_PIECES, INFINITY};
    return start_from_mean(cloud, ifs) && pieces_cut(ifs, &cut, &cloud->pieces);
}

/* A level depends only on coarser ones, so those of the last build serve again for the same system. */
bool cloud_build(Cloud *cloud, Ifs ifs, Box bounds, double resolution, const RasterEffort *effort) {
    const int finest = (int)clamp(ceil(log(resolution) / log(LEVEL_STEP)), 0, CLOUD_MOST_LEVELS - 1);
    const Digest identity = identity_of(ifs, bounds, effort->cpu);
    bool built = (digest_equals(identity, cloud->identity) || start_anew(cloud, ifs, bounds)) &&
                 reserve_grid(cloud, lattice_over(bounds, resolution_of(finest)));
    cloud->identity = identity;
    for (cloud->level_count = cloud->levels_built; built && cloud->level_count <= finest;) {
        built = add_level(cloud, bounds, effort);
    }
    cloud->level_count = finest + 1;
    if (!built) {
        cloud_free(cloud);
    }
    return built;
}

void cloud_free(Cloud *cloud) {
    free(cloud->points.x);
    free(cloud->points.y);
    free(cloud->points.weight);
    free(cloud->points.shade);
    free(cloud->patches);
    free(cloud->grid);
    pieces_free(&cloud->pieces);
    *cloud = (Cloud){0};
}
