/* Later variations that cut a shape out of the plane. */

VARIATION(crop, SCALES_Z | HIDES,
    PARAMETER(left, -1) PARAMETER(top, -1) PARAMETER(right, 1) PARAMETER(bottom, 1) PARAMETER(scatter_area, 0)
    PARAMETER(zero, 0),
    const float across = cropped_between(x, p_left, p_right, p_scatter_area * RANDOM);
    const float down = cropped_between(y, p_top, p_bottom, p_scatter_area * RANDOM);
    const float outside = at_least((x - p_left) * (x - p_right), (y - p_top) * (y - p_bottom));
    return one_of(outside * fabsf(p_zero) > 0, at(0, 0), at(across, down));)

VARIATION(circlecrop, SETS_Z | WEIGHS_ITSELF | HIDES,
    PARAMETER(radius, 1) PARAMETER(x, 0) PARAMETER(y, 0) PARAMETER(scatter_area, 0) PARAMETER(zero, 1),
    const float distance = length_of(x - p_x, y - p_y);
    const float to_rim = (p_radius + within(per_point(p_scatter_area, x), -1, 1) * RANDOM / 2) / (distance + TINY);
    const Spot kept = plus(at(p_x, p_y), times(w * (distance > p_radius ? to_rim : 1), x - p_x, y - p_y));
    more->z = chosen(more->is_summed, w * z, z);
    return one_of((distance - p_radius) * fabsf(p_zero) > 0, at(-more->sum.x, -more->sum.y), kept);)

VARIATION(cropn, HIDES, PARAMETER(power, 5) PARAMETER(radius, 1) PARAMETER(scatterdist, 0) PARAMETER(zero, 0),
    const float sides = at_least(fabsf(p_power), 2);
    const float edge = p_radius / cosine(off_side_middle(phi, sides) * TURN / sides);
    const float to_edge = (edge + p_scatterdist * RANDOM / 2) / (r + TINY);
    const float cropped = p_zero == 0 ? to_edge : 0;
    return times((r - edge) * p_power > 0 ? cropped : 1, x, y);)

VARIATION(bcircle, HIDES, PARAMETER(scale, 1) PARAMETER(borderwidth, 0),
    const float to_border = sign_of(p_scale) * (1 + fabsf(p_borderwidth) * RANDOM / 5) / r;
    const float cropped = p_borderwidth == 0 ? 0 : to_border;
    return times(r * fabsf(p_scale) > 1 ? cropped : p_scale, x, y);)

VARIATION(smartcrop, SETS_Z | WEIGHS_ITSELF | USES_COLOR | READS_ENTRY | HIDES | BORROWS,
    PARAMETER(power, 4) PARAMETER(radius, 1) PARAMETER(roundstr, 0) PARAMETER(roundwidth, 1)
    PARAMETER(distortion, 1) PARAMETER(edge, 0) PARAMETER(scatter, 0) PARAMETER(offset, 0) PARAMETER(rotation, 0)
    PARAMETER(cropmode, 1) PARAMETER(static, 1),
    const Spot3 point = {x, y, z};
    const Spot3 tested = either(p_static > 1, point, more->entry);
    const CropShape shape = {{fabsf(p_power), p_roundstr, p_roundwidth, p_distortion},
                             fabsf(p_radius), p_rotation, p_cropmode};
    const float fuzz = p_edge * CENTERED;
    const float inset = p_scatter * RANDOM + p_offset;
    const Cropping polygon = polygon_cropping(tested, shape, fuzz, inset);
    const Cropping sector = sector_cropping(tested, shape.polygon.sides, fuzz, inset, CENTERED);
    const bool is_sector = shape.polygon.sides < 2;
    const float beyond = (is_sector ? sector.beyond : polygon.beyond) * (p_power > 0 ? 1.0F : -1.0F) *
                         (p_radius > 0 ? 1.0F : -1.0F);
    const Spot3 moved = either(is_sector, sector.moved, polygon.moved);
    const Spot3 passed = either(p_static > 2, more->entry, tested);
    const float share = beyond > 0 && p_cropmode >= 2 ? 0 : w;
    // Where it is not static, its result is added to the point.
    const float base = p_static > (beyond > 0 ? 1.0F : 0.0F) || (beyond > 0 && p_static < 0) ? 0.0F : 1.0F;
    const Spot3 result = either(beyond > 0, moved, passed);
    more->borrows = beyond > 0 && p_cropmode >= 2 ? 1.0F : 0.0F;
    more->spare = (Spot3){w * passed.x, w * passed.y, w * passed.z};
    more->z = base * z + share * result.z;
    return at(base * x + share * result.x, base * y + share * result.y);)
