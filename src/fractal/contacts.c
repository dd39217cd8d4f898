/* The gap between two pieces is found by branch and bound on their own pieces, each within an ellipse. The
 * tree is Prim's, and only those gaps are measured whose bounds leave them a chance to be in it. */
#include "fractal/contacts.h"

#include <stdlib.h>

enum { MOST_NODES = 1024, RUNNERS = 3, OUTLINE_POINTS = 192, NO_PARENT = -1 };

/* A gap is measured to this share of itself. */
static const double GAP_PRECISION = 0.25;

/* Two pieces, each as the image of the unit disk that holds it. */
typedef struct Node {
    Affine ellipses[2];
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

typedef struct ContactSearch {
    size_t count;                  /* of the maps that have weight */
    uint16_t names[IFS_MOST_MAPS]; /* their places in the system */
    Affine maps[IFS_MOST_MAPS];    /* in coordinates where the unit disk holds the attractor */
    double norms[IFS_MOST_MAPS];
    Affine pieces[IFS_MOST_MAPS]; /* from those coordinates to the system's */
    double size, tolerance, work;
    int dives;
    Node nodes[MOST_NODES];
    int node_count;
    Branch waiting[MOST_NODES * RUNNERS];
    int waiting_count;
    Contact nearest[IFS_MOST_MAPS]; /* from each piece to the tree, among the gaps that have been measured */
    Edge edges[];
} ContactSearch;

bool contacts_create(Contacts *contacts, size_t most_maps) {
    *contacts = (Contacts){.items = malloc(sizeof(Contact) * most_maps),
                           .search = malloc(sizeof(ContactSearch) + sizeof(Edge) * most_maps * most_maps)};
    return contacts->items && contacts->search;
}

void contacts_free(Contacts *contacts) {
    free(contacts->items);
    free(contacts->search);
    *contacts = (Contacts){0};
}

static Vec2 center_of(Affine ellipse) {
    return (Vec2){ellipse.e, ellipse.f};
}

static Vec2 pull_back(Affine m, Vec2 u) {
    return (Vec2){m.a * u.x + m.c * u.y, m.b * u.x + m.d * u.y};
}

/* The ellipse of the covariance, grown to hold the fixed points and some of their images, as tips lie there.
 */
static bool enclose(Ifs ifs, ContactSearch *search, Affine *ellipse) {
    Moments moments;
    if (!ifs_moments(ifs, &moments)) {
        return false;
    }
    const double floor = 0.02 * (moments.xx + moments.yy);
    const double x = sqrt(moments.xx + floor);
    const double y = sqrt(moments.yy + floor - pow(moments.xy / x, 2));
    const Affine shape = {x, 0, moments.xy / x, y, moments.mean.x, moments.mean.y};
    Affine back;
    if (!(x * y > 1e-12) || !affine_invert(shape, &back)) {
        return false;
    }
    Random random = {0};
    Box box = BOX_EMPTY;
    double reach = 4;
    for (size_t i = 0; i < search->count; i++) {
        Vec2 fixed = moments.mean;
        affine_fixed_point(ifs.maps[search->names[i]].affine, &fixed);
        Vec2 point = fixed;
        for (size_t step = 0; step <= OUTLINE_POINTS / search->count; step++) {
            const Vec2 seen = affine_apply(back, point);
            reach = larger(vec_dot(seen, seen), reach);
            box = box_include(box, point);
            point = affine_apply(ifs.maps[search->names[random_below(&random, search->count)]].affine,
                                 step % 4 ? point : fixed);
        }
    }
    search->size = larger(box_longer_side(box), 2 * larger(x, y));
    *ellipse = affine_compose(shape, affine_scaling(sqrt(reach), sqrt(reach)));
    return isfinite(reach);
}

static bool prepare(Ifs ifs, ContactSearch *search, Vec2 *mean) {
    search->count = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        if (ifs.maps[i].weight > 0) {
            search->names[search->count++] = (uint16_t)i;
        }
    }
    Affine ellipse;
    Affine back;
    if (!enclose(ifs, search, &ellipse) || !affine_invert(ellipse, &back)) {
        return false;
    }
    for (size_t i = 0; i < search->count; i++) {
        search->pieces[i] = affine_compose(ifs.maps[search->names[i]].affine, ellipse);
        search->maps[i] = affine_compose(back, search->pieces[i]);
        search->norms[i] = affine_norm(search->maps[i]);
    }
    *mean = center_of(ellipse);
    return true;
}

static int side_to_cut(const Node *node) {
    return node->radii[1] > node->radii[0];
}

static int add_node(ContactSearch *search, Branch branch) {
    Node *node = &search->nodes[search->node_count];
    *node = search->nodes[branch.parent];
    const int side = side_to_cut(node);
    node->ellipses[side] = affine_compose(node->ellipses[side], search->maps[branch.map]);
    node->radii[side] = affine_norm(node->ellipses[side]);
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
    const Affine cut = node->ellipses[side];
    const Affine other = node->ellipses[1 - side];
    Branch best[RUNNERS + 1];
    for (int i = 0; i <= RUNNERS; i++) {
        best[i] = (Branch){INFINITY, parent, 0};
    }
    for (size_t i = 0; i < search->count; i++) {
        const Vec2 apart = vec_sub(affine_apply(cut, center_of(search->maps[i])), center_of(other));
        const double squared = vec_dot(apart, apart) + 1e-30;
        const double hope =
            best[RUNNERS].bound + node->radii[side] * search->norms[i] + node->radii[1 - side];
        if (hope <= 0 || squared >= hope * hope) {
            continue;
        }
        const double reaches = vec_length(pull_back(search->maps[i], pull_back(cut, apart))) +
                               vec_length(pull_back(other, apart));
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
    search->work += 12 + (double)search->count;
    return best[0];
}

static Vec2 offset_of(const Node *node) {
    return vec_sub(center_of(node->ellipses[0]), center_of(node->ellipses[1]));
}

/* Goes down to pieces that are small beside their gap, unless it cannot get below `limit`. */
static int dive(ContactSearch *search, int at, double limit) {
    for (;;) {
        const Node *node = &search->nodes[at];
        const double small = larger(search->tolerance, GAP_PRECISION * vec_length(offset_of(node)));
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
    contact->offset = offset_of(&search->nodes[at]);
    for (const Node *node = &search->nodes[at]; node->parent != NO_PARENT;
         node = &search->nodes[node->parent]) {
        contact->points[node->side].maps[node->depths[node->side] - 1] = node->map;
    }
}

/* Improves the contact of the piece `outside` with the tree, if it is nearer to `inside`. */
static double measure_gap(ContactSearch *search, size_t outside, size_t inside) {
    const Affine a = search->pieces[outside];
    const Affine b = search->pieces[inside];
    search->nodes[0] = (Node){{a, b}, {affine_norm(a), affine_norm(b)}, {1, 1}, NO_PARENT};
    search->node_count = 1;
    search->waiting_count = 0;
    Contact *contact = &search->nearest[outside];
    double least = contact->gap * search->size;
    Branch branch;
    for (int dives = 0, start = 0;; start = add_node(search, branch)) {
        const int end = dive(search, start, (1 - GAP_PRECISION) * least);
        const double distance = end == NO_PARENT ? INFINITY : vec_length(offset_of(&search->nodes[end]));
        if (distance < least) {
            least = distance;
            write_contact(search, end, contact);
            contact->points[0].maps[0] = search->names[outside];
            contact->points[1].maps[0] = search->names[inside];
            contact->gap = distance < search->tolerance ? 0 : distance / search->size;
        }
        if (contact->gap == 0 || ++dives == search->dives ||
            search->node_count + 2 * CONTACT_DEPTH >= MOST_NODES ||
            !take_waiting(search, (1 - GAP_PRECISION) * least, &branch)) {
            return contact->gap;
        }
    }
}

/* Among pieces that may touch, those that lie deepest in each other get the lowest. */
static float bound_gap(const ContactSearch *search, size_t i, size_t j) {
    const Vec2 apart = vec_sub(center_of(search->pieces[i]), center_of(search->pieces[j]));
    const double squared = vec_dot(apart, apart) + 1e-30;
    const double reaches =
        vec_length(pull_back(search->pieces[i], apart)) + vec_length(pull_back(search->pieces[j], apart));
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
        choose_partner(search, frontier, piece);
    }
}

void contacts_find(Contacts *contacts, Ifs ifs, ContactCare care) {
    ContactSearch *search = contacts->search;
    contacts->count = 0;
    if (!prepare(ifs, search, &contacts->mean)) {
        return;
    }
    search->tolerance = care.tolerance * search->size;
    search->dives = care.dives;
    search->work = 2 * OUTLINE_POINTS;
    for (size_t i = 0; i < search->count; i++) {
        search->nearest[i] = (Contact){.gap = INFINITY};
    }
    Frontier frontier = {{false}};
    admit(search, &frontier, 0);
    while (contacts->count + 1 < search->count) {
        const size_t piece = next_piece(search, &frontier);
        contacts->items[contacts->count++] = search->nearest[piece];
        admit(search, &frontier, piece);
    }
    contacts->work += search->work;
}

double contacts_widest_gap(const Contacts *contacts) {
    double widest = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        widest = larger(contacts->items[i].gap, widest);
    }
    return widest;
}
