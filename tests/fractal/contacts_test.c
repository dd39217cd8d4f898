#include "fractal/contacts.h"
#include "support/scenes.h"

static double widest_gap(const char *system) {
    const Ifs ifs = figure_of(system).ifs;
    Contacts contacts;
    REQUIRE(contacts_create(&contacts, ifs.count));
    contacts_find(&contacts, ifs, (ContactCare){0.002, 32});
    EXPECT_EQUAL(contacts.count, ifs.count - 1);
    const double widest = contacts_widest_gap(&contacts);
    contacts_free(&contacts);
    return widest;
}

Test(contacts, connected_classics_have_no_gap) {
    static const char *const systems[] = {"sierpinski", "koch-curve", "dragon", "pentagon", "fern", "vicsek"};
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        cr_expect(widest_gap(systems[i]) == 0, "%s", systems[i]);
    }
}

/* Gaps are measured to a quarter of themselves. The tree over three pieces in a row leaves out the longest
 * way. */
Test(contacts, cantor_sets_have_the_gaps_that_were_cut) {
    EXPECT_BETWEEN(widest_gap("cantor-dust"), 1.0 / 3, 1.25 / 3);
    EXPECT_BETWEEN(widest_gap("maps: [[.3, 0, 0, .3, 0, 0], [.3, 0, 0, .3, .7, 0], [.3, 0, 0, .3, .32, 0]]"),
                   0.08, 0.1);
}
