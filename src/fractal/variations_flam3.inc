/* The variations of flam3, in its order. What they do to z is as in Apophysis 7X, or Fractorium where that differs. */

VARIATION(linear, SCALES_Z, , return at(x, y);)

VARIATION(sinusoidal, SCALES_Z, , return at(sine(x), sine(y));)

VARIATION(spherical, SCALES_Z, , return times(1 / (r2 + TINY), x, y);)

VARIATION(swirl, SCALES_Z, , return at(x * sine(r2) - y * cosine(r2), x * cosine(r2) + y * sine(r2));)

VARIATION(horseshoe, SCALES_Z, , return times(1 / (r + TINY), x * x - y * y, 2 * x * y);)

VARIATION(polar, SCALES_Z, , return at(theta / HALF_TURN, r - 1);)

VARIATION(handkerchief, PLAIN, , return times(r, sine(theta + r), cosine(theta - r));)

VARIATION(heart, PLAIN, , return times(r, sine(theta * r), -cosine(theta * r));)

VARIATION(disc, SCALES_Z, , return times(theta / HALF_TURN, sine(HALF_TURN * r), cosine(HALF_TURN * r));)

VARIATION(spiral, SCALES_Z, , return times(1 / (r + TINY), y / r + sine(r), x / r - cosine(r));)

VARIATION(hyperbolic, SCALES_Z, , return at(x / (r2 + TINY), y);)

VARIATION(diamond, SCALES_Z, , return times(1 / r, x * cosine(r), y * sine(r));)

VARIATION(ex, PLAIN, ,
    const float m = sine(theta + r);
    const float n = cosine(theta - r);
    return times(r, m * m * m + n * n * n, m * m * m - n * n * n);)

VARIATION(julia, PLAIN, , return polar(sqrtf(r), theta / 2 + HALF_TURN * whole_below(2 * RANDOM));)

VARIATION(bent, PLAIN, , return at(x < 0 ? 2 * x : x, y < 0 ? y / 2 : y);)

VARIATION(waves, PLAIN, ,
    return at(x + pre.b * sine(y / (pre.e * pre.e + TINY)), y + pre.d * sine(x / (pre.f * pre.f + TINY)));)

VARIATION(fisheye, PLAIN, , return times(2 / (r + 1), y, x);)

VARIATION(popcorn, PLAIN, , return at(x + pre.e * sine(tangent(3 * y)), y + pre.f * sine(tangent(3 * x)));)

VARIATION(exponential, PLAIN, , return polar(exponential(x - 1), HALF_TURN * y);)

VARIATION(power, PLAIN, , return times(power(r, x / r) / r, y, x);)

VARIATION(cosine, PLAIN, , return at(cosine(HALF_TURN * x) * cosine_h(y), -sine(HALF_TURN * x) * sine_h(y));)

VARIATION(rings, PLAIN, ,
    const float gap = pre.e * pre.e + TINY;
    return times((modulo(r + gap, 2 * gap) - gap + r * (1 - gap)) / r, y, x);)

VARIATION(fan, PLAIN, ,
    const float blade = HALF_TURN * (pre.e * pre.e + TINY);
    return polar(r, theta + (modulo(theta + pre.f, blade) > blade / 2 ? -blade : blade) / 2);)

VARIATION(blob, PLAIN, PARAMETER(low, 0) PARAMETER(high, 1) PARAMETER(waves, 1),
    return times(p_low + (p_high - p_low) * (1 + sine(p_waves * theta)) / 2, x, y);)

VARIATION(pdj, SCALES_Z, PARAMETER(a, 0) PARAMETER(b, 0) PARAMETER(c, 0) PARAMETER(d, 0),
    return at(sine(p_a * y) - cosine(p_b * x), sine(p_c * x) - cosine(p_d * y));)

VARIATION(fan2, SCALES_Z, PARAMETER(x, 0) PARAMETER(y, 0),
    const float blade = HALF_TURN * (p_x * p_x + TINY);
    const float angle = theta + (modulo(theta + p_y, blade) > blade / 2 ? -blade : blade) / 2;
    return times(r, sine(angle), cosine(angle));)

VARIATION(rings2, SCALES_Z, PARAMETER(val, 0),
    const float gap = p_val * p_val + TINY;
    return times((modulo(r + gap, 2 * gap) - gap + r * (1 - gap)) / r, x, y);)

VARIATION(eyefish, SCALES_Z, , return times(2 / (r + 1), x, y);)

VARIATION(bubble, SETS_Z, ,
    more->z = (4 - r2) / (4 + r2);
    return times(4 / (r2 + 4), x, y);)

VARIATION(cylinder, SETS_Z, ,
    more->z = cosine(x);
    return at(sine(x), y);)

VARIATION(perspective, PLAIN, PARAMETER(angle, 0) PARAMETER(dist, 0),
    const float tilt = p_angle * HALF_TURN / 2;
    return times(p_dist / (p_dist - y * sine(tilt)), x, y * cosine(tilt));)

VARIATION(noise, SCALES_Z, ,
    const float angle = TURN * RANDOM;
    return times(RANDOM, x * cosine(angle), y * sine(angle));)

VARIATION(julian, SCALES_Z, PARAMETER(power, 1) PARAMETER(dist, 1),
    const float root = whole_below(fabsf(p_power) * RANDOM);
    return polar(power(r2, p_dist / p_power / 2), (phi + TURN * root) / p_power);)

VARIATION(juliascope, SCALES_Z, PARAMETER(power, 1) PARAMETER(dist, 1),
    const float root = whole_below(fabsf(p_power) * RANDOM);
    const float mirrored = modulo(root, 2) > 0 ? -phi : phi;
    return polar(power(r2, p_dist / p_power / 2), (mirrored + TURN * root) / p_power);)

VARIATION(blur, ADDS | SCALES_Z, ,
    const float angle = TURN * RANDOM;
    return polar(RANDOM, angle);)

VARIATION(gaussian_blur, ADDS | SCALES_Z, ,
    const float angle = TURN * RANDOM;
    return polar(BELL, angle);)

VARIATION(radial_blur, SCALES_Z, PARAMETER(angle, 0),
    const float amount = w * BELL;
    const float zoom = amount * cosine(p_angle * HALF_TURN / 2) - 1;
    const Spot spun = polar(r, phi + amount * sine(p_angle * HALF_TURN / 2));
    return times(1 / w, spun.x + zoom * x, spun.y + zoom * y);)

VARIATION(pie, ADDS, PARAMETER(slices, 6) PARAMETER(rotation, 0) PARAMETER(thickness, 0.5F),
    const float slice = whole_part(RANDOM * p_slices + 0.5F);
    const float angle = p_rotation + TURN * (slice + RANDOM * p_thickness) / p_slices;
    return polar(RANDOM, angle);)

VARIATION(ngon, SCALES_Z,
    PARAMETER(sides, 5) PARAMETER(power, 3) PARAMETER(circle, 1)
    PARAMETER(corners, 2),
    const float side = TURN / p_sides;
    const float inside = phi - side * whole_below(phi / side);
    const float bulge = 1 / (cosine(inside > side / 2 ? inside - side : inside) + TINY) - 1;
    return times((p_corners * bulge + p_circle) / (power(r2, p_power / 2) + TINY), x, y);)

VARIATION(curl, PLAIN, PARAMETER(c1, 1) PARAMETER(c2, 0),
    return quotient(at(x, y), at(1 + p_c1 * x + p_c2 * (x * x - y * y), p_c1 * y + 2 * p_c2 * x * y));)

VARIATION(rectangles, SCALES_Z, PARAMETER(x, 1) PARAMETER(y, 1),
    return at(p_x == 0 ? x : (2 * whole_below(x / p_x) + 1) * p_x - x,
              p_y == 0 ? y : (2 * whole_below(y / p_y) + 1) * p_y - y);)

VARIATION(arch, ADDS, ,
    const float angle = RANDOM * w * HALF_TURN;
    return times(sine(angle), 1, tangent(angle));)

VARIATION(tangent, PLAIN, , return times(1 / cosine(y), sine(x), sine(y));)

VARIATION(square, ADDS | SCALES_Z, ,
    const float across = RANDOM;
    return at(across - 0.5F, RANDOM - 0.5F);)

VARIATION(rays, PLAIN, , return times(tangent(w * RANDOM * HALF_TURN) * w / (r2 + TINY), cosine(x), sine(y));)

VARIATION(blade, PLAIN, ,
    const float angle = RANDOM * w * r;
    return times(x, cosine(angle) + sine(angle), cosine(angle) - sine(angle));)

VARIATION(secant2, PLAIN, ,
    const float c = cosine(w * r);
    return at(x, 1 / c + (c < 0 ? 1.0F : -1.0F));)

VARIATION(twintrian, PLAIN, ,
    const float angle = RANDOM * w * r;
    const float depth = at_least(logarithm(sine(angle) * sine(angle)) / 2.302585F + cosine(angle), -30);
    return times(x, depth, depth - HALF_TURN * sine(angle));)

VARIATION(cross, SCALES_Z, , return times(1 / sqrtf((x * x - y * y) * (x * x - y * y) + TINY), x, y);)

VARIATION(disc2, PLAIN, PARAMETER(rot, 0) PARAMETER(twist, 0),
    const float angle = p_rot * HALF_TURN * (x + y);
    const float excess = 1 + p_twist - copysignf(at_most(fabsf(p_twist), TURN), p_twist);
    return times(theta / HALF_TURN, sine(angle) + excess * (cosine(p_twist) - 1),
                 cosine(angle) + excess * sine(p_twist));)

VARIATION(super_shape, PLAIN,
    PARAMETER(rnd, 0) PARAMETER(m, 0) PARAMETER(n1, 1)
    PARAMETER(n2, 1) PARAMETER(n3, 1) PARAMETER(holes, 0),
    const float angle = (p_m * phi + HALF_TURN) / 4;
    const float sum = power(fabsf(cosine(angle)), p_n2) + power(fabsf(sine(angle)), p_n3);
    return times((p_rnd * RANDOM + (1 - p_rnd) * r - p_holes) * power(sum, -1 / p_n1) / r, x, y);)

VARIATION(flower, PLAIN, PARAMETER(petals, 0) PARAMETER(holes, 0),
    return times((RANDOM - p_holes) * cosine(p_petals * phi) / r, x, y);)

VARIATION(conic, PLAIN, PARAMETER(eccentricity, 1) PARAMETER(holes, 0),
    return times((RANDOM - p_holes) * p_eccentricity / (r + p_eccentricity * x), x, y);)

VARIATION(parabola, PLAIN, PARAMETER(height, 0) PARAMETER(width, 0),
    const float across = p_height * sine(r) * sine(r) * RANDOM;
    return at(across, p_width * cosine(r) * RANDOM);)

VARIATION(bent2, PLAIN, PARAMETER(x, 1) PARAMETER(y, 1), return at(x < 0 ? x * p_x : x, y < 0 ? y * p_y : y);)

VARIATION(bipolar, SCALES_Z, PARAMETER(shift, 0),
    const float turns = arctangent(2 * y, r2 - 1) / TURN - p_shift / 2;
    return at(logarithm((r2 + 1 + 2 * x) / (r2 + 1 - 2 * x)) / TURN, 2 * (turns - nearest_whole(turns)));)

VARIATION(boarders, PLAIN, ,
    const float dx = x - nearest_whole(x);
    const float dy = y - nearest_whole(y);
    const float to_edge = 0.25F / (at_least(fabsf(dx), fabsf(dy)) + TINY);
    const float shift = RANDOM < 0.75F ? to_edge - 0.5F : -0.5F;
    return at(x + shift * dx, y + shift * dy);)

VARIATION(butterfly, PLAIN, ,
    return times(4 / sqrtf(3 * HALF_TURN) * sqrtf(fabsf(x * y) / (TINY + x * x + 4 * y * y)), x, 2 * y);)

VARIATION(cell, PLAIN, PARAMETER(size, 1),
    const float column = whole_below(x / p_size);
    const float row = whole_below(y / p_size);
    return at(x + p_size * (column < 0 ? -3 * column - 1 : column),
              -y - p_size * (row < 0 ? -3 * row - 1 : row));)

VARIATION(cpow, PLAIN, PARAMETER(r, 1) PARAMETER(i, 0) PARAMETER(power, 1),
    const float root = whole_below(p_power * RANDOM);
    return polar(exponential((p_r * log_r - p_i * phi) / p_power),
                 (p_r * phi + p_i * log_r + TURN * root) / p_power);)

VARIATION(curve, PLAIN,
    PARAMETER(xamp, 0) PARAMETER(yamp, 0) PARAMETER(xlength, 1)
    PARAMETER(ylength, 1),
    return at(x + p_xamp * exponential(-y * y / (p_xlength * p_xlength + TINY * TINY)),
              y + p_yamp * exponential(-x * x / (p_ylength * p_ylength + TINY * TINY)));)

VARIATION(edisc, PLAIN, ,
    const float major = semimajor_axis(x, y);
    const float u = logarithm(major + sqrtf(major - 1));
    const float v = arctangent(sqrtf(at_least(major * major - x * x, 0)), x);
    return times(1 / 11.570346F, cosine_h(v) * cosine(u), sine_h(v) * (y > 0 ? sine(u) : -sine(u)));)

VARIATION(elliptic, PLAIN, ,
    const float major = semimajor_axis(x, y);
    const float u = logarithm(major + sqrtf(major - 1));
    return times(2 / HALF_TURN, arctangent(x, sqrtf(at_least(major * major - x * x, 0))), y > 0 ? u : -u);)

VARIATION(escher, SCALES_Z, PARAMETER(beta, 0),
    const float real = (1 + cosine(p_beta)) / 2;
    const float imaginary = sine(p_beta) / 2;
    return polar(exponential(real * log_r - imaginary * phi), real * phi + imaginary * log_r);)

VARIATION(foci, SCALES_Z, , return times(1 / (cosine_h(x) - cosine(y)), sine_h(x), sine(y));)

VARIATION(lazysusan, SCALES_Z,
    PARAMETER(spin, 0) PARAMETER(space, 0) PARAMETER(twist, 0)
    PARAMETER(x, 0) PARAMETER(y, 0),
    const Spot from = at(x - p_x, y + p_y);
    const float reach = sqrtf(from.x * from.x + from.y * from.y);
    const float twisted = p_spin + p_twist * (w - reach);
    const float pushed = 1 + p_space / reach;
    const Spot to = product(from, polar(reach < w ? 1 : pushed, reach < w ? twisted : 0));
    return at(to.x + p_x / w, to.y - p_y / w);)

VARIATION(loonie, SCALES_Z, ,
    const float inside = sqrtf(at_least(w * w / r2 - 1, 0));
    return times(r2 < w * w ? inside : 1, x, y);)

VARIATION(pre_blur, ADDS | ACTS_BEFORE, ,
    const float angle = TURN * RANDOM;
    return polar(BELL, angle);)

VARIATION(modulus, PLAIN, PARAMETER(x, 0) PARAMETER(y, 0), return at(wrapped(x, p_x), wrapped(y, p_y));)

VARIATION(oscilloscope, PLAIN,
    PARAMETER(separation, 1) PARAMETER(frequency, 3.14159265F) PARAMETER(amplitude, 1)
    PARAMETER(damping, 0),
    const float wave = p_amplitude * exponential(-fabsf(x) * p_damping) * cosine(TURN * p_frequency * x);
    return at(x, fabsf(y) <= wave + p_separation ? -y : y);)

VARIATION(polar2, SCALES_Z, , return times(1 / HALF_TURN, theta, log_r);)

VARIATION(popcorn2, PLAIN, PARAMETER(x, 0) PARAMETER(y, 0) PARAMETER(c, 0),
    return at(x + p_x * sine(tangent(p_c * y)), y + p_y * sine(tangent(p_c * x)));)

VARIATION(scry, PLAIN, , return times(1 / (r * (w * r2 + 1)), x, y);)

VARIATION(separation, SCALES_Z, PARAMETER(x, 0) PARAMETER(y, 0) PARAMETER(xinside, 0) PARAMETER(yinside, 0),
    return at(sign_of(x) * sqrtf(x * x + p_x * p_x) - x * p_xinside,
              sign_of(y) * sqrtf(y * y + p_y * p_y) - y * p_yinside);)

VARIATION(split, PLAIN, PARAMETER(xsize, 0) PARAMETER(ysize, 0),
    return at(x * sign_of(cosine(HALF_TURN * p_ysize * y)), y * sign_of(cosine(HALF_TURN * p_xsize * x)));)

VARIATION(splits, SCALES_Z, PARAMETER(x, 0) PARAMETER(y, 0), return at(x + sign_of(x) * p_x, y + sign_of(y) * p_y);)

VARIATION(stripes, PLAIN, PARAMETER(space, 0) PARAMETER(warp, 0),
    const float offset = x - whole_below(x + 0.5F);
    return at(x - offset * p_space, y + offset * offset * p_warp);)

VARIATION(wedge, SCALES_Z, PARAMETER(angle, 0) PARAMETER(hole, 0) PARAMETER(count, 1) PARAMETER(swirl, 0),
    return polar(r + p_hole, wedged(phi + p_swirl * r, p_angle, p_count));)

VARIATION(wedge_julia, PLAIN, PARAMETER(angle, 0) PARAMETER(count, 1) PARAMETER(power, 1) PARAMETER(dist, 0),
    const float angle = (phi + TURN * whole_below(fabsf(p_power) * RANDOM)) / p_power;
    return polar(power(r2, p_dist / p_power / 2), wedged(angle, p_angle, p_count));)

VARIATION(wedge_sph, PLAIN, PARAMETER(angle, 0) PARAMETER(hole, 0) PARAMETER(count, 1) PARAMETER(swirl, 0),
    return polar(1 / (r + TINY) + p_hole, wedged(phi + p_swirl / (r + TINY), p_angle, p_count));)

VARIATION(whorl, PLAIN, PARAMETER(inside, 0) PARAMETER(outside, 0),
    return polar(r, phi + (r < w ? p_inside : p_outside) / (w - r));)

VARIATION(waves2, SETS_Z,
    PARAMETER(freqx, 0) PARAMETER(scalex, 0) PARAMETER(freqy, 0)
    PARAMETER(scaley, 0) LATER_PARAMETER(freqz, 0) LATER_PARAMETER(scalez, 0),
    more->z = z + p_scalez * sine(p_freqz * r);
    return at(x + p_scalex * sine(p_freqx * y), y + p_scaley * sine(p_freqy * x));)

VARIATION(exp, PLAIN, , return polar(exponential(x), y);)

VARIATION(log, SCALES_Z, LATER_PARAMETER(base, 2.71828183F), return at(log_r * (1 / logarithm(p_base)), phi);)

VARIATION(sin, PLAIN, , return complex_sine(x, y);)

VARIATION(cos, PLAIN, , return complex_cosine(x, y);)

VARIATION(tan, PLAIN, , return quotient(complex_sine(x, y), complex_cosine(x, y));)

VARIATION(sec, PLAIN, , return quotient(at(1, 0), complex_cosine(x, y));)

VARIATION(csc, PLAIN, , return quotient(at(1, 0), complex_sine(x, y));)

VARIATION(cot, PLAIN, , return quotient(complex_cosine(x, y), complex_sine(x, y));)

VARIATION(sinh, PLAIN, , return complex_sine_h(x, y);)

VARIATION(cosh, PLAIN, , return complex_cosine(y, -x);)

VARIATION(tanh, PLAIN, , return quotient(complex_sine_h(x, y), complex_cosine(y, -x));)

VARIATION(sech, PLAIN, , return quotient(at(1, 0), complex_cosine(y, -x));)

VARIATION(csch, PLAIN, , return quotient(at(1, 0), complex_sine_h(x, y));)

VARIATION(coth, PLAIN, ,
    // As flam3 has it, this is the conjugate of coth.
    return quotient(complex_cosine(y, x), complex_sine_h(x, -y));)

VARIATION(auger, SCALES_Z,
    PARAMETER(sym, 0) PARAMETER(weight, 0.5F) PARAMETER(freq, 1)
    PARAMETER(scale, 1),
    return at(x + p_sym * p_weight * (p_scale / 2 + fabsf(x)) * sine(p_freq * y),
              y + p_weight * (p_scale / 2 + fabsf(y)) * sine(p_freq * x));)

VARIATION(flux, PLAIN, PARAMETER(spread, 0),
    const float ratio = ((x + w) * (x + w) + y * y) / ((x - w) * (x - w) + y * y);
    return polar((2 + p_spread) * sqrtf(sqrtf(ratio)), (arctangent(y, x - w) - arctangent(y, x + w)) / 2);)

VARIATION(mobius, SCALES_Z,
    PARAMETER(re_a, 0) PARAMETER(im_a, 0) PARAMETER(re_b, 0)
    PARAMETER(im_b, 0) PARAMETER(re_c, 0) PARAMETER(im_c, 0) PARAMETER(re_d, 0) PARAMETER(im_d, 0),
    const Spot above = product(at(p_re_a, p_im_a), at(x, y));
    const Spot below = product(at(p_re_c, p_im_c), at(x, y));
    return quotient(at(above.x + p_re_b, above.y + p_im_b), at(below.x + p_re_d, below.y + p_im_d));)
