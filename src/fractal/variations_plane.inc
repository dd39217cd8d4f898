/* Later variations that bend the whole plane. */

VARIATION(twoface, PLAIN, , return times(x > 0 ? 1 / (r2 + TINY) : 1, x, y);)

VARIATION(unpolar, PLAIN, , return times(exponential(y) / TURN, sine(x), cosine(x));)

VARIATION(wdisc, PLAIN, , return polar(phi / HALF_TURN, HALF_TURN * (phi > 0 ? r : 1) / (r + 1));)

VARIATION(glynnia, PLAIN, ,
    const Spot root = polar(sqrtf(r), phi / 2);
    const float side = r > 1 ? 1.0F : -1.0F;
    return one_of(CENTERED < 0, at(side * root.x, -root.y), times(1 / (r + TINY), side * root.x, root.y));)

VARIATION(epispiral, PLAIN, PARAMETER(n, 6) PARAMETER(thickness, 0) PARAMETER(holes, 1),
    const float thickened = p_thickness * RANDOM;
    return polar((p_thickness == 0 ? 1 : thickened) / cosine(p_n * phi) - p_holes, phi);)

VARIATION(bTransform, PLAIN, PARAMETER(rotate, 0) PARAMETER(power, 1) PARAMETER(move, 0) PARAMETER(split, 0),
    // In bipolar coordinates.
    const float ratio = ((x + 1) * (x + 1) + y * y) / ((x - 1) * (x - 1) + y * y);
    const float between = HALF_TURN - arctangent(y, 1 + x) - arctangent(y, 1 - x);
    const float tau = logarithm(ratio) / 2 / p_power + p_move + sign_of(x) * p_split;
    const float sigma = (between + p_rotate + TURN * whole_below(p_power * RANDOM)) / p_power;
    return times(1 / (cosine_h(tau) - cosine(sigma)), sine_h(tau), sine(sigma));)

VARIATION(eJulia, PLAIN, PARAMETER(power, 2),
    // In elliptic coordinates, of the point inverted where the power is negative.
    const Spot from = times(p_power < 0 ? 1 / r2 : 1, x, y);
    const float major = semimajor_axis(from.x, from.y);
    const float mu = logarithm(major + sqrtf(major * major - 1));
    const float nu = sign_of(y) * arccosine(from.x / major) + TURN * whole_below(p_power * RANDOM);
    return at(cosine_h(mu / p_power) * cosine(nu / p_power), sine_h(mu / p_power) * sine(nu / p_power));)

VARIATION(pow_block, PLAIN,
    PARAMETER(numerator, 3) PARAMETER(denominator, 2) PARAMETER(root, 1) PARAMETER(correctn, 1)
    PARAMETER(correctd, 1),
    const float exponent = p_numerator / not_zero(p_denominator);
    const float angle = phi + TURN * p_root * whole_below(p_denominator * RANDOM);
    return polar(exponential(log_r * exponent * p_correctd / not_zero(p_correctn)), angle * exponent);)

VARIATION(barycentroid, PLAIN, PARAMETER(a, 1) PARAMETER(b, 0) PARAMETER(c, 0) PARAMETER(d, 1),
    // The point is u (a, b) + v (c, d).
    const float u = (x * p_d - y * p_c) / (p_a * p_d - p_b * p_c);
    const float v = (y * p_a - x * p_b) / (p_a * p_d - p_b * p_c);
    return at(sign_of(u) * length_of(u, x), sign_of(v) * length_of(v, y));)

VARIATION(smartshape, PLAIN,
    PARAMETER(power, 4) PARAMETER(roundstr, 0) PARAMETER(roundwidth, 1) PARAMETER(distortion, 1)
    PARAMETER(compensation, 0),
    const RoundedPolygon polygon = {at_least(p_power, 2), p_roundstr, p_roundwidth, p_distortion};
    const float side = TURN / polygon.sides;
    const float middle = nearest_whole((phi + HALF_TURN) / side) * side - HALF_TURN;
    // Compensation spaces points evenly along a side.
    const float spaced = arctangent(2 * (phi - middle) / side * tangent(side / 2), 1);
    const float off = chosen(p_compensation > 0 && p_distortion >= 1, spaced, phi - middle);
    return polar(r * polygon_reach(polygon, fabsf(off) / side), middle + off);)

VARIATION(y, PLAIN,
    PARAMETER(hypergon, 1) PARAMETER(hypergon_n, 4) PARAMETER(hypergon_r, 1) PARAMETER(star, 0)
    PARAMETER(star_n, 5) PARAMETER(star_slope, 2) PARAMETER(lituus, 0) PARAMETER(lituus_a, 1) PARAMETER(super, 0)
    PARAMETER(super_m, 1) PARAMETER(super_n1, 1) PARAMETER(super_n2, 1) PARAMETER(super_n3, 1),
    // An inversion in the sum of four outlines.
    const float facing = cosine(modulo(fabsf(phi), TURN / p_hypergon_n) - HALF_TURN / p_hypergon_n) *
                         sqrtf(1 + p_hypergon_r * p_hypergon_r);
    const float hypergon = facing - sqrtf(at_least(facing * facing - 1, 0));
    const float off_tip = fabsf(modulo(fabsf(phi), TURN / p_star_n) - HALF_TURN / p_star_n);
    const float star = fabsf(sine(p_star_slope) / not_zero(sine(off_tip + p_star_slope)));
    const float lituus = power(at_least(phi / HALF_TURN + 1, TINY), -p_lituus_a);
    const float lobes = power(fabsf(cosine(p_super_m * phi / 4)) + TINY, p_super_n2) +
                        power(fabsf(sine(p_super_m * phi / 4)) + TINY, p_super_n3);
    const float outline = p_hypergon * (facing > 1 ? hypergon : 1) + p_star * star + p_lituus * lituus +
                          p_super * power(lobes, -1 / not_zero(p_super_n1));
    return times(outline * outline / r2, x, y);)
