/* Keeping the frames of a morph in space in one piece, as joining.h does in the plane. */
#pragma once

#include "fractal/joining.h"
#include "fractal/space_route.h"

/* The contacts of a frame; `contacts` is from space_contacts_create(). */
void space_system_contacts(SpaceSystem system, Contacts *contacts, ContactCare care);

/* Gives the pairing corrections that close its gaps, or refines those that it has. False when out of memory.
 */
bool space_joining_correct(const SpaceEnd ends[END_COUNT], SpacePairing *pairing, Joining joining);
