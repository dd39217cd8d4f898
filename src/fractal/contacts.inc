/* The gap between two pieces is found by branch and bound on their own pieces, each within an ellipse. The
 * tree is Prim's, and only those gaps are measured whose bounds leave them a chance to be in it.
 *
 * For the plane and for space, where an ellipse is an ellipsoid: include one of the two algebras first. */
#include "fractal/contacts.h"

#include <stdlib.h>

enum { MOST_NODES = 1024, RUNNERS = 3, OUTLINE_POINTS = 192, NO_PARENT = -1 };

/* A gap is measured to this share of itself. */
static const double GAP_PRECISION = 0.25;

/* Pieces of maps that hardly shrink take many cuts, and may all overlap. So a search has a limit on its work:
 * a base, and so many cuts for each piece. Past half of that it takes the first contact that it finds for a
 * piece. */
static const double BASE_WORK = 32e3, CUTS_PER_PIECE = 20, WORK_DOUBLING_DIVES = 24;

/* The limit is this many times as high until searches have gone past it by that much in all. */
static const double RESERVE_FACTOR = 4, RESERVE_WORK = 5e6;

/* This share of the whole variance is added in every direction, so that a flat attractor has an ellipse. */
static const double SPREAD_FLOOR = 0.02;

/* Two pieces, each as the image of the unit disk that holds it. */
typedef struct Node {
    Map ellipses[2];
    double radii[2];
    int depths[2];
    int parent;
    int side; /* which of the parent's pieces was cut, and by which map */
    uint16_t map;
} Node;

typedef struct Branch {
    double bound; /* no gap within it is narrower */
    int parent;
    uint16_t map;
} Branch;

typedef struct Edge {
    float gap;
    bool measured; /* or else it is a bound */
} Edge;

typedef struct {
    size_t count;                  /* of the maps that have weight */
    uint16_t names[IFS_MOST_MAPS]; /* their places in the system */
    Map maps[IFS_MOST_MAPS];       /* in coordinates where the unit disk holds the attractor */
    double norms[IFS_MOST_MAPS];
    Map pieces[IFS_MOST_MAPS]; /* from those coordinates to the system's */
    double size, tolerance, work, most_work;
    double reserve;
    int dives;
    Node nodes[MOST_NODES];
    int node_count;
    Branch waiting[MOST_NODES * RUNNERS];
    int waiting_count;
    Contact nearest[IFS_MOST_MAPS]; /* from each piece to the tree, among the gaps that have been measured */
    Edge edges[];
} ContactSearch;

static bool create_search(Contacts *contacts, size_t most_maps) {
    *contacts = (Contacts){.items = malloc(sizeof(Contact) * most_maps),
                           .search = malloc(sizeof(ContactSearch) + sizeof(Edge) * most_maps * most_maps)};
    ContactSearch *search = contacts->search;
    if (search) {
        search->reserve = RESERVE_WORK;
    }
    return contacts->items && search;
}

/* A system, with a first idea of where its attractor lies. */
typedef struct Subject {
    const Map *maps;
    Ifs weights;
    Map spread;  /* from the unit disk to the ellipse of the covariance */
    double size; /* at least this */
} Subject;

/* The including file defines these two. The first gives `otherwise` where there is no single one. */
static Vector fixed_point_of(Map m, Vector otherwise);
/* The longest side of the box around these points. */
static double side_around(const Vector *points, size_t count);

/* The ellipse of the covariance, grown to hold the fixed points and some of their images, as tips lie there.
 */
static bool enclose(const Subject *subject, ContactSearch *search, Map *ellipse) {
    Map back;
    if (!map_invert(subject->spread, &back)) {
        return false;
    }
    Random random = {0};
    Vector outline[OUTLINE_POINTS + IFS_MOST_MAPS];
    size_t count = 0;
    double reach = 2 * DIMENSIONS;
    for (size_t i = 0; i < search->count; i++) {
        const Vector fixed = fixed_point_of(subject->maps[search->names[i]], map_shift(subject->spread));
        Vector point = fixed;
        for (size_t step = 0; step <= OUTLINE_POINTS / search->count; step++) {
            const Vector seen = map_apply(back, point);
            reach = larger(vector_dot(seen, seen), reach);
            outline[count++] = point;
            point = map_apply(subject->maps[search->names[random_below(&random, search->count)]],
                              step % 4 ? point : fixed);
        }
    }
    search->size = larger(side_around(outline, count), subject->size);
    *ellipse = map_compose(subject->spread, map_scaling(sqrt(reach)));
    return isfinite(reach);
}

static bool prepare(const Subject *subject, ContactSearch *search) {
    search->count = 0;
    for (size_t i = 0; i < subject->weights.count; i++) {
        if (subject->weights.maps[i].weight > 0) {
            search->names[search->count++] = (uint16_t)i;
        }
    }
    Map ellipse;
    Map back;
    if (!search->count || !enclose(subject, search, &ellipse) || !map_invert(ellipse, &back)) {
        return false;
    }
    for (size_t i = 0; i < search->count; i++) {
        search->pieces[i] = map_compose(subject->maps[search->names[i]], ellipse);
        search->maps[i] = map_compose(back, search->pieces[i]);
        search->norms[i] = map_norm(search->maps[i]);
    }
    return true;
}

static double work_of_cut(const ContactSearch *search) {
    return 12 + (double)search->count;
}

static bool is_hurried(const ContactSearch *search) {
    return search->work > search->most_work / 2;
}

static int side_to_cut(const Node *node) {
    return node->radii[1] > node->radii[0];
}

static int add_node(ContactSearch *search, Branch branch) {
    Node *node = &search->nodes[search->node_count];
    *node = search->nodes[branch.parent];
    const int side = side_to_cut(node);
    node->ellipses[side] = map_compose(node->ellipses[side], search->maps[branch.map]);
    node->radii[side] = map_norm(node->ellipses[side]);
    node->depths[side]++;
    node->parent = branch.parent;
    node->side = side;
    node->map = search->names[branch.map];
    return search->node_count++;
}

/* Returns the most promising piece of the larger side, and leaves the next few waiting. */
static Branch branch_out(ContactSearch *search, int parent) {
    const Node *node = &search->nodes[parent];
    const int side = side_to_cut(node);
    const Map cut = node->ellipses[side];
    const Map other = node->ellipses[1 - side];
    Branch best[RUNNERS + 1];
    for (int i = 0; i <= RUNNERS; i++) {
        best[i] = (Branch){INFINITY, parent, 0};
    }
    for (size_t i = 0; i < search->count; i++) {
        const Vector apart = vector_sub(map_apply(cut, map_shift(search->maps[i])), map_shift(other));
        const double squared = vector_dot(apart, apart) + 1e-30;
        const double hope =
            best[RUNNERS].bound + node->radii[side] * search->norms[i] + node->radii[1 - side];
        if (hope <= 0 || squared >= hope * hope) {
            continue;
        }
        const double reaches = vector_length(map_pull_back(search->maps[i], map_pull_back(cut, apart))) +
                               vector_length(map_pull_back(other, apart));
        const double bound = (squared - reaches) / sqrt(squared);
        int at = RUNNERS;
        for (; at > 0 && bound < best[at - 1].bound; at--) {
            best[at] = best[at - 1];
        }
        if (at < RUNNERS || bound < best[at].bound) {
            best[at] = (Branch){bound, parent, (uint16_t)i};
        }
    }
    for (int i = 1; i <= RUNNERS && isfinite(best[i].bound); i++) {
        search->waiting[search->waiting_count++] = best[i];
    }
    search->work += work_of_cut(search);
    return best[0];
}

static Vector offset_of(const Node *node) {
    return vector_sub(map_shift(node->ellipses[0]), map_shift(node->ellipses[1]));
}

/* Goes down to pieces that are small beside their gap, unless it cannot get below `limit`. */
static int dive(ContactSearch *search, int at, double limit) {
    for (;;) {
        const Node *node = &search->nodes[at];
        const double small = larger(search->tolerance, GAP_PRECISION * vector_length(offset_of(node)));
        if (node->radii[0] + node->radii[1] < small || node->depths[side_to_cut(node)] == CONTACT_DEPTH) {
            return at;
        }
        const Branch branch = branch_out(search, at);
        if (branch.bound > limit) {
            return NO_PARENT;
        }
        at = add_node(search, branch);
    }
}

/* By how deep the ellipses lie in each other for their size, or else the largest would always go first. */
static bool take_waiting(ContactSearch *search, double limit, Branch *branch) {
    int best = -1;
    double least = 0;
    for (int i = 0; i < search->waiting_count; i++) {
        const double promise = search->waiting[i].bound - limit;
        if (promise < least) {
            least = promise;
            best = i;
        }
    }
    if (best >= 0) {
        *branch = search->waiting[best];
        search->waiting[best] = search->waiting[--search->waiting_count];
    }
    return best >= 0;
}

static void write_contact(const ContactSearch *search, int at, Contact *contact) {
    for (int side = 0; side < 2; side++) {
        contact->points[side].length = search->nodes[at].depths[side];
    }
    contact->offset = vector_to_space(offset_of(&search->nodes[at]));
    for (const Node *node = &search->nodes[at]; node->parent != NO_PARENT;
         node = &search->nodes[node->parent]) {
        contact->points[node->side].maps[node->depths[node->side] - 1] = node->map;
    }
}

/* Improves the contact of the piece `outside` with the tree, if it is nearer to `inside`. */
static double measure_gap(ContactSearch *search, size_t outside, size_t inside) {
    const Map a = search->pieces[outside];
    const Map b = search->pieces[inside];
    search->nodes[0] = (Node){{a, b}, {map_norm(a), map_norm(b)}, {1, 1}, NO_PARENT};
    search->node_count = 1;
    search->waiting_count = 0;
    Contact *contact = &search->nearest[outside];
    double least = contact->gap * search->size;
    Branch branch;
    for (int dives = 0, start = 0;; start = add_node(search, branch)) {
        const int end = dive(search, start, (1 - GAP_PRECISION) * least);
        const double distance = end == NO_PARENT ? INFINITY : vector_length(offset_of(&search->nodes[end]));
        if (distance < least) {
            least = distance;
            write_contact(search, end, contact);
            contact->points[0].maps[0] = search->names[outside];
            contact->points[1].maps[0] = search->names[inside];
            contact->gap = distance < search->tolerance ? 0 : distance / search->size;
        }
        if (contact->gap == 0 || ++dives == search->dives || is_hurried(search) ||
            search->node_count + 2 * CONTACT_DEPTH >= MOST_NODES ||
            !take_waiting(search, (1 - GAP_PRECISION) * least, &branch)) {
            return contact->gap;
        }
    }
}

/* Among pieces that may touch, those that lie deepest in each other get the lowest. */
static float bound_gap(const ContactSearch *search, size_t i, size_t j) {
    const Vector apart = vector_sub(map_shift(search->pieces[i]), map_shift(search->pieces[j]));
    const double squared = vector_dot(apart, apart) + 1e-30;
    const double reaches = vector_length(map_pull_back(search->pieces[i], apart)) +
                           vector_length(map_pull_back(search->pieces[j], apart));
    const double bound = larger(squared - reaches, 0) / sqrt(squared);
    return (float)((bound + search->tolerance * squared / (squared + reaches)) / search->size);
}

/* The piece in the tree that may be nearest to each piece outside it. */
typedef struct Frontier {
    bool inside[IFS_MOST_MAPS];
    uint16_t partners[IFS_MOST_MAPS];
} Frontier;

static void choose_partner(const ContactSearch *search, Frontier *frontier, size_t piece) {
    const Edge *edges = &search->edges[piece * search->count];
    for (size_t i = 0; i < search->count; i++) {
        if (frontier->inside[i] && edges[i].gap < edges[frontier->partners[piece]].gap) {
            frontier->partners[piece] = (uint16_t)i;
        }
    }
}

static void admit(ContactSearch *search, Frontier *frontier, size_t piece) {
    frontier->inside[piece] = true;
    for (size_t i = 0; i < search->count; i++) {
        Edge *edges = &search->edges[i * search->count];
        if (!frontier->inside[i]) {
            edges[piece] = (Edge){bound_gap(search, i, piece), false};
            if (edges[piece].gap < edges[frontier->partners[i]].gap) {
                frontier->partners[i] = (uint16_t)piece;
            }
        }
    }
    search->work += (double)search->count;
}

static size_t next_piece(ContactSearch *search, Frontier *frontier) {
    for (;;) {
        size_t piece = 0;
        Edge *least = NULL;
        for (size_t i = 0; i < search->count; i++) {
            Edge *edge = &search->edges[i * search->count + frontier->partners[i]];
            if (!frontier->inside[i] && (!least || edge->gap < least->gap)) {
                least = edge;
                piece = i;
            }
        }
        if (!least || least->measured) {
            return piece;
        }
        *least = (Edge){(float)measure_gap(search, piece, frontier->partners[piece]), true};
        if (is_hurried(search) && isfinite(least->gap)) {
            return piece;
        }
        choose_partner(search, frontier, piece);
    }
}

static void find_tree(Contacts *contacts, const Subject *subject, ContactCare care) {
    ContactSearch *search = contacts->search;
    contacts->mean = vector_to_space(map_shift(subject->spread));
    if (!prepare(subject, search)) {
        return;
    }
    search->tolerance = care.tolerance * search->size;
    search->dives = care.dives;
    search->work = 2 * OUTLINE_POINTS;
    const double usual = (BASE_WORK + CUTS_PER_PIECE * (double)search->count * work_of_cut(search)) *
                         (1 + care.dives / WORK_DOUBLING_DIVES);
    search->most_work = search->reserve > 0 ? RESERVE_FACTOR * usual : usual;
    for (size_t i = 0; i < search->count; i++) {
        search->nearest[i] = (Contact){.gap = INFINITY};
    }
    Frontier frontier = {{false}};
    admit(search, &frontier, 0);
    while (contacts->count + 1 < search->count && search->work < search->most_work) {
        const size_t piece = next_piece(search, &frontier);
        contacts->items[contacts->count++] = search->nearest[piece];
        admit(search, &frontier, piece);
    }
    contacts->work += search->work;
    search->reserve -= larger(search->work - usual, 0);
}
