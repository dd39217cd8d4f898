/* Later variations that work in three dimensions. Mirrors and rotations replace the sum so far along the axes
 * that they subtract it from. */

VARIATION(flatten, ONLY_Z | WEIGHS_ITSELF | ACTS_AFTER, , return along_z(0, more);)

VARIATION(zscale, ONLY_Z, , return along_z(z, more);)

VARIATION(ztranslate, ONLY_Z | ADDS, , return along_z(1, more);)

VARIATION(zcone, ONLY_Z, , return along_z(r, more);)

VARIATION(zblur, ONLY_Z | ADDS, , return along_z(BELL, more);)

VARIATION(dc_ztransl, SETS_Z | USES_COLOR,
    PARAMETER(x0, 0) PARAMETER(x1, 1) PARAMETER(factor, 1) PARAMETER(overwrite, 1) PARAMETER(clamp, 0),
    const float height = p_factor * (more->color - at_most(p_x0, p_x1)) / not_zero(fabsf(p_x1 - p_x0));
    more->z = (p_clamp == 0 ? height : within(height, 0, 1)) * (p_overwrite == 0 ? z : 1);
    return at(x, y);)

VARIATION(hemisphere, SETS_Z, ,
    more->z = 1 / sqrtf(r2 + 1);
    return times(more->z, x, y);)

VARIATION(blur3D, SETS_Z | ADDS, ,
    const float longitude = TURN * RANDOM;
    const float latitude = HALF_TURN * CENTERED;
    return in_space(on_sphere(BELL, longitude, latitude), more);)

VARIATION(sphereblur, SETS_Z | ADDS, PARAMETER(power, 1),
    const float radius = power(at_least(sine_spread(RANDOM, p_power), TINY), 2.0F / 3);
    const float height = 2 * CENTERED;
    more->z = radius * height;
    return polar(radius * sqrtf(1 - height * height), TURN * RANDOM);)

VARIATION(spherical3D, READS_Z, ,
    const float factor = 1 / (r2 + z * z + TINY);
    more->z = factor * z;
    return times(factor, x, y);)

VARIATION(bubble2, READS_Z, PARAMETER(x, 1) PARAMETER(y, 1) PARAMETER(z, 0),
    const float factor = 4 / (r2 + z * z + 4);
    more->z = z + p_z * (sign_of(z) + factor * z);
    return times(factor, p_x * x, p_y * y);)

VARIATION(curl3D, READS_Z, PARAMETER(cx, 0) PARAMETER(cy, 0) PARAMETER(cz, 0),
    // An inversion, a shift by (cx, -cy, cz), and an inversion again.
    const float square = r2 + z * z;
    const float factor = 1 / not_zero(1 + 2 * (p_cx * x - p_cy * y + p_cz * z) +
                                      square * (p_cx * p_cx + p_cy * p_cy + p_cz * p_cz));
    more->z = factor * (z + p_cz * square);
    return times(factor, x + p_cx * square, y - p_cy * square);)

VARIATION(foci_3D, READS_Z, ,
    const float third = z == 0 ? phi : z;
    const float factor = 1 / (cosine_h(x) - cosine(y) * cosine(third));
    more->z = factor * sine(third);
    return times(factor, sine_h(x), sine(y));)

VARIATION(julia3D, READS_Z, PARAMETER(power, 2),
    const float height = z / fabsf(p_power);
    const float factor = power(r2 + height * height, (1 / p_power - 1) / 2);
    more->z = factor * height;
    return polar(factor * r, (phi + TURN * whole_below(fabsf(p_power) * RANDOM)) / p_power);)

VARIATION(depth, READS_Z | READS_ENTRY, PARAMETER(power, 1),
    const float raised = power(at_least(fabsf(z), TINY), p_power);
    const float share = z == 0 ? 0 : raised;
    return in_space(plus_in_space(more->entry, (Spot3){share * x, share * y, share * z}), more);)

VARIATION(rotate_x, READS_Z | WEIGHS_ITSELF, ,
    const Spot turned = product(at(z, y), polar(1, w * HALF_TURN / 2));
    more->z = turned.x;
    return at(x - more->sum.x, turned.y);)

VARIATION(rotate_y, READS_Z | WEIGHS_ITSELF, ,
    const Spot turned = product(at(x, z), polar(1, w * HALF_TURN / 2));
    more->z = turned.y;
    return at(turned.x, y - more->sum.y);)

VARIATION(rotate_z, SETS_Z | WEIGHS_ITSELF, ,
    more->z = z - more->sum.z;
    return product(at(x, y), polar(1, -w * HALF_TURN / 2));)

VARIATION(mirror_x, SETS_Z | WEIGHS_ITSELF, , return instead_of_sum((Spot3){sign_of(CENTERED) * x, y, z}, more);)

VARIATION(mirror_y, SETS_Z | WEIGHS_ITSELF, , return instead_of_sum((Spot3){x, sign_of(CENTERED) * y, z}, more);)

VARIATION(mirror_z, SETS_Z | WEIGHS_ITSELF, , return instead_of_sum((Spot3){x, y, sign_of(CENTERED) * z}, more);)
