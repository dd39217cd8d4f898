#include "vector/text_observer.h"

static const cairo_user_data_key_t observer_key;

bool text_observer_attach(cairo_surface_t *surface, TextObserver *observer) {
    return cairo_surface_set_user_data(surface, &observer_key, observer, NULL) == CAIRO_STATUS_SUCCESS;
}

TextObserver *text_observer_of(cairo_t *cairo) {
    return cairo_surface_get_user_data(cairo_get_target(cairo), &observer_key);
}
