/* Where the pieces of an attractor touch. It is connected exactly when they form a connected graph by
 * touching (Hata, 1985), so a spanning tree of their narrowest gaps says how far it is from that. */
#pragma once

#include "fractal/affine3.h"
#include "fractal/ifs.h"

enum { CONTACT_DEPTH = 96 };

/* A point of the attractor, as the maps that lead to it from the mean, outermost first. */
typedef struct ContactPoint {
    uint16_t maps[CONTACT_DEPTH];
    int length;
} ContactPoint;

/* Where two pieces come closest. */
typedef struct Contact {
    ContactPoint points[2];
    Vec3 offset; /* of the first point from the second; in the plane, z is 0 */
    double gap;  /* as a share of the attractor's size; 0 where they touch */
} Contact;

typedef struct Contacts {
    Contact *items;
    size_t count;
    Vec3 mean;
    double work;  /* grows with the time that all searches so far have taken, but is the same on every run */
    void *search; /* its memory */
} Contacts;

typedef struct ContactCare {
    double tolerance; /* narrower gaps count as touching */
    int dives;        /* tries for each two pieces. With too few, a gap may come out too wide */
} ContactCare;

/* For systems of up to so many maps. Free them afterwards, also on failure. */
bool contacts_create(Contacts *contacts, size_t most_maps);
void contacts_free(Contacts *contacts);

/* Finds the tree among the maps that have weight. It is empty where the system has no finite moments,
 * and lacks some pieces where they would take too much work. */
void contacts_find(Contacts *contacts, Ifs ifs, ContactCare care);

/* The same two, for maps of space with the weights of `ifs`. */
bool space_contacts_create(Contacts *contacts, size_t most_maps);
void space_contacts_find(Contacts *contacts, const Affine3 *maps, Ifs ifs, ContactCare care);

double contacts_widest_gap(const Contacts *contacts);
