/* Later variations that divide the plane into cells, or tile it. */

VARIATION(bwraps, SCALES_Z,
    PARAMETER(cellsize, 1) PARAMETER(space, 0) PARAMETER(gain, 1) PARAMETER(inner_twist, 0)
    PARAMETER(outer_twist, 0),
    const Spot center = cell_center(x, y, p_cellsize);
    const float radius = p_cellsize / 2 / (1 + p_space * p_space);
    const float gain = p_gain * p_gain + 1e-6F;
    const Spot from = at(x - center.x, y - center.y);
    const float square = from.x * from.x + from.y * from.y;
    // The bubble is enlarged until it fills its disc.
    const float rim = at_most(gain * radius, 2);
    const float swelling = gain * radius / rim * (4 + rim * rim) / (4 + gain * gain * square);
    const float twist = mixed(p_inner_twist, p_outer_twist, swelling * swelling * square / (radius * radius));
    return one_of(square < radius * radius, plus(center, product(from, polar(swelling, -twist))), at(x, y));)

VARIATION(gnarly, PLAIN, PARAMETER(cellsize, 1) PARAMETER(twist, 1),
    const Spot center = cell_center(x, y, p_cellsize);
    const Spot from = at(x - center.x, y - center.y);
    const float square = 4 * (from.x * from.x + from.y * from.y) / (p_cellsize * p_cellsize);
    return one_of(square <= 1, plus(center, product(from, polar(1, -p_twist * logarithm(square)))), at(x, y));)

VARIATION(hexes, PLAIN, PARAMETER(cellsize, 1) PARAMETER(power, 1) PARAMETER(rotate, 0.166F) PARAMETER(scale, 1),
    const Spot center = hexagon_center(x, y, fabsf(p_cellsize));
    const Spot from = at(x - center.x, y - center.y);
    const Spot turned = product(from, polar(1, -TURN * p_rotate));
    const float before = hexagon_level(from, fabsf(p_cellsize));
    const float after = hexagon_level(turned, fabsf(p_cellsize));
    // Toward the edge it is measured as turned, so that it stays a hexagon.
    const float outward = within((at_least(before, after) - 0.5F) / 0.3F, 0, 1);
    const float factor = p_scale * power(before, p_power) * mixed(1 / before, 1 / after, outward);
    return one_of(p_cellsize == 0, at(0, 0), plus(center, times(factor, turned.x, turned.y)));)

VARIATION(crackle, PLAIN,
    PARAMETER(cellsize, 1) PARAMETER(power, 0.2F) PARAMETER(distort, 0) PARAMETER(scale, 1) PARAMETER(z, 0),
    const float spacing = at_least(fabsf(p_cellsize) / 2, 5e-5F);
    const float first = RANDOM;
    const float second = RANDOM;
    const float radius = (first + second) / 2 + CENTERED / 4;
    const Spot point = polar(radius / spacing, TURN * RANDOM);
    const VoronoiCell cell = crackle_cell(point, p_distort, p_z);
    const float factor = p_scale * power(fabsf(not_zero(cell.level)), p_power) / not_zero(cell.level);
    return times(spacing, mixed(cell.site.x, point.x, factor), mixed(cell.site.y, point.y, factor));)

VARIATION(Voron, PLAIN,
    PARAMETER(K, 0.99F) PARAMETER(Step, 0.25F) PARAMETER(Num, 1) PARAMETER(XSeed, 3) PARAMETER(YSeed, 7),
    const Spot site = voron_site(at(x / not_zero(p_Step), y / not_zero(p_Step)), p_Num, at(p_XSeed, p_YSeed));
    return at(mixed(site.x * p_Step, x, p_K), mixed(site.y * p_Step, y, p_K));)

VARIATION(shredlin, SCALES_Z,
    PARAMETER(xdistance, 1) PARAMETER(xwidth, 0.5F) PARAMETER(ydistance, 1) PARAMETER(ywidth, 0.5F),
    return at(shredded(x, p_xdistance, p_xwidth), shredded(y, p_ydistance, p_ywidth));)

VARIATION(tile_hlp, PLAIN, PARAMETER(width, 1),
    const float tiles = x / not_zero(p_width);
    const float back = tiles > 0 ? -p_width : p_width;
    return at(cosine(HALF_TURN * modulo(tiles, 1)) < 2 * CENTERED ? x + back : x, y);)

VARIATION(tile_log, PLAIN, PARAMETER(spread, 1),
    const float tiles = nearest_whole(p_spread * logarithm(1 - RANDOM));
    return at(x + sign_of(CENTERED) * tiles, y);)

VARIATION(hypertile, PLAIN, PARAMETER(p, 3) PARAMETER(q, 7) PARAMETER(n, 0),
    return hyperbolic_shift(at(x, y), polar(tiling_step(p_p, p_q), -TURN * p_n / p_p));)

VARIATION(hypertile1, PLAIN, PARAMETER(p, 3) PARAMETER(q, 7),
    return hyperbolic_shift(at(x, y), polar(tiling_step(p_p, p_q), -tiling_turn(p_p, RANDOM)));)

VARIATION(hypertile2, PLAIN, PARAMETER(p, 3) PARAMETER(q, 7),
    return product(hyperbolic_shift(at(x, y), at(tiling_step(p_p, p_q), 0)), polar(1, -tiling_turn(p_p, RANDOM)));)

VARIATION(hypertile3D2, READS_Z, PARAMETER(p, 3) PARAMETER(q, 7),
    const float step = tiling_step(p_p, p_q);
    const float square = r2 + z * z;
    const float factor = 1 / (step * step * square + 2 * step * x + 1);
    more->z = factor * (1 - step * step) * z;
    return product(at((1 + step * step) * x + step * (square + 1), (1 - step * step) * y),
                   polar(factor, -tiling_turn(p_p, RANDOM)));)
