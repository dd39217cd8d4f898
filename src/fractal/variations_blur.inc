/* Later variations that scatter points. */

VARIATION(circleblur, ADDS, ,
    const float angle = TURN * RANDOM;
    return polar(sqrtf(RANDOM), angle);)

VARIATION(blur_circle, ADDS | SCALES_Z, ,
    const float angle = TURN * RANDOM;
    return polar(sqrtf(RANDOM), angle);)

VARIATION(blur_square, ADDS, ,
    const float across = CENTERED;
    return times(2, across, CENTERED);)

VARIATION(sineblur, ADDS, PARAMETER(power, 1),
    const float angle = TURN * RANDOM;
    return polar(sine_spread(RANDOM, p_power), angle);)

VARIATION(gaussian, WEIGHS_ITSELF, ,
    const float angle = TURN * RANDOM;
    return plus(at(x, y), polar(w * BELL, angle));)

VARIATION(blur_linear, PLAIN, PARAMETER(length, 0) PARAMETER(angle, 0),
    return plus(at(x, y), polar(p_length * RANDOM, p_angle));)

VARIATION(blur_zoom, SCALES_Z, PARAMETER(length, 0) PARAMETER(x, 0) PARAMETER(y, 0),
    return plus(at(x, y), times(p_length * RANDOM, x - p_x, y + p_y));)

VARIATION(blur_pixelize, SCALES_Z, PARAMETER(size, 0.1F) PARAMETER(scale, 1),
    const float across = CENTERED;
    return plus(cell_center(x, y, p_size), times(p_size * p_scale, across, CENTERED));)

VARIATION(rblur, PLAIN, PARAMETER(strength, 1) PARAMETER(offset, 1) PARAMETER(center_x, 0) PARAMETER(center_y, 0),
    const float side = 2 * p_strength * at_least(length_of(x - p_center_x, y - p_center_y) - p_offset, 0);
    const float across = CENTERED;
    return plus(at(x, y), times(side, across, CENTERED));)

VARIATION(depth_blur2, PLAIN,
    PARAMETER(power, 5) PARAMETER(range, 0.401623F) PARAMETER(blur, 1) PARAMETER(radius, 1) PARAMETER(x0, 0)
    PARAMETER(y0, 0) PARAMETER(mulx, 1) PARAMETER(muly, 1) PARAMETER(exp, 1),
    const float beyond = length_of((x - p_x0) / not_zero(p_mulx), (y - p_y0) / not_zero(p_muly)) - p_radius;
    const float size = p_blur / 10 * power(at_least(beyond, TINY), p_exp);
    const Spot star = point_in_star(p_power, p_range, &dice);
    return plus(at(x, y), times(beyond > 0 ? size : 0, star.x, star.y));)

VARIATION(nBlur, PLAIN,
    PARAMETER(numEdges, 3) PARAMETER(numStripes, 0) PARAMETER(ratioStripes, 1) PARAMETER(ratioHole, 0)
    PARAMETER(circumCircle, 0) PARAMETER(adjustToLinear, 1) PARAMETER(equalBlur, 1) PARAMETER(exactCalc, 0)
    PARAMETER(highlightEdges, 1),
    const StripedPolygon polygon = {
        .sides = at_least(whole_part(p_numEdges), 3),
        .stripes = whole_part(p_numStripes),
        .stripe_width = p_ratioStripes,
        .hole = p_ratioHole,
        .highlight = p_circumCircle > 0 ? 0.1F : at_least(p_highlightEdges, 0.1F),
        .is_round = p_circumCircle > 0,
        .by_area = p_equalBlur > 0,
        .is_even = p_exactCalc > 0 && p_circumCircle <= 0};
    const Spot spot = point_in_polygon(polygon, &dice);
    return times(p_adjustToLinear > 0 ? 1 / polygon_half_width(polygon.sides) : 1, spot.x, spot.y);)

VARIATION(falloff, READS_Z | WEIGHS_ITSELF,
    PARAMETER(scatter, 1) PARAMETER(mindist, 0.5F) PARAMETER(mul_x, 1) PARAMETER(mul_y, 1) PARAMETER(mul_z, 0)
    PARAMETER(x0, 0) PARAMETER(y0, 0) PARAMETER(z0, 0) PARAMETER(invert, 0) PARAMETER(type, 0)
    PARAMETER(boxpow, 2),
    const float distance = length_in_space(x - p_x0, y - p_y0, z - p_z0);
    const float amount = falloff_amount(distance, p_invert, p_mindist, p_scatter);
    const Spot3 luck = next_centered_in_space(&dice);
    const Spot3 step = {p_mul_x * amount * luck.x, p_mul_y * amount * luck.y, p_mul_z * amount * luck.z};
    const Spot3 point = {x, y, z};
    const Spot3 moved = either(p_type < 1, plus_in_space(point, step), stepped_on_sphere(point, distance, step));
    const Spot3 boxed = {falloff_box(x, luck.x, p_mul_x, amount, w, p_boxpow),
                         falloff_box(y, luck.y, p_mul_y, amount, w, p_boxpow),
                         falloff_box(z, luck.z, p_mul_z, amount, w, p_boxpow)};
    return in_space(either(p_type < 2, (Spot3){w * moved.x, w * moved.y, w * moved.z}, boxed), more);)

VARIATION(falloff2, READS_Z | WEIGHS_ITSELF | USES_COLOR,
    PARAMETER(scatter, 1) PARAMETER(mindist, 0.5F) PARAMETER(mul_x, 1) PARAMETER(mul_y, 1) PARAMETER(mul_z, 0)
    PARAMETER(mul_c, 0) PARAMETER(x0, 0) PARAMETER(y0, 0) PARAMETER(z0, 0) PARAMETER(invert, 0)
    PARAMETER(type, 0),
    const float amount =
        falloff_amount(length_in_space(x - p_x0, y - p_y0, z - p_z0), p_invert, p_mindist, p_scatter);
    const Spot3 luck = next_centered_in_space(&dice);
    const Spot3 step = {p_mul_x * amount * luck.x, p_mul_y * amount * luck.y, p_mul_z * amount * luck.z};
    const Spot3 burst = falloff_burst((Spot3){p_mul_x, p_mul_y, p_mul_z}, luck, amount);
    const Spot3 point = {x, y, z};
    more->color = shifted_color(more->color, p_mul_c * amount * CENTERED);
    return in_space(either(fabsf(p_type - 1) < 0.5F, stepped_on_sphere(point, length_in_space(x, y, z), step),
                           plus_in_space(point, either(p_type < 1, step, burst))), more);)

VARIATION(falloff3, READS_Z | WEIGHS_ITSELF | USES_COLOR,
    PARAMETER(blur_type, 0) PARAMETER(blur_shape, 0) PARAMETER(blur_strength, 1) PARAMETER(min_distance, 0.5F)
    PARAMETER(invert_distance, 0) PARAMETER(mul_x, 1) PARAMETER(mul_y, 1) PARAMETER(mul_z, 0)
    PARAMETER(mul_c, 0) PARAMETER(center_x, 0) PARAMETER(center_y, 0) PARAMETER(center_z, 0) PARAMETER(alpha, 0),
    const Spot3 from = {x - p_center_x, y - p_center_y, z - p_center_z};
    const float round = length_in_space(from.x, from.y, from.z);
    const float square = at_least(fabsf(from.x), at_least(fabsf(from.y), fabsf(from.z)));
    const float amount =
        falloff_amount(chosen(p_blur_shape < 1, round, square), p_invert_distance, p_min_distance, p_blur_strength);
    const Spot3 luck = next_centered_in_space(&dice);
    const float color_luck = CENTERED;
    const Spot3 step = {p_mul_x * amount * luck.x, p_mul_y * amount * luck.y, p_mul_z * amount * luck.z};
    const Spot3 burst = falloff_burst((Spot3){p_mul_x, p_mul_y, p_mul_z}, luck, amount);
    const float reach = mixed(amount, falloff_log(amount), p_alpha);
    const Spot3 jump = {falloff_jump(p_mul_x, luck.x, reach), falloff_jump(p_mul_y, luck.y, reach),
                        falloff_jump(p_mul_z, luck.z, reach)};
    const float color_jump = falloff_jump(p_mul_c, color_luck, reach);
    const Spot3 point = {x, y, z};
    more->color = shifted_color(more->color, chosen(p_blur_type < 2, p_mul_c * amount * color_luck, color_jump));
    return in_space(either(fabsf(p_blur_type - 1) < 0.5F, stepped_on_sphere(point, length_in_space(x, y, z), step),
                           plus_in_space(point, either(p_blur_type < 1, burst, jump))), more);)
