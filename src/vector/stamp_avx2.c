/* Compiled with -mavx2. The arithmetic is that of base/pixel.h, with a channel in each 16 bits. */
#include "base/pixel.h"
#include "vector/stamp_row.h"

#include <immintrin.h>
#include <stdalign.h>

/* The even and the odd bytes of eight pixels. */
typedef struct Channels {
    __m256i even, odd;
} Channels;

/* Two texels side by side, for each of eight pixels. */
typedef struct Pairs {
    __m256i left, right;
} Pairs;

static inline __m256i all(int value) {
    return _mm256_set1_epi32(value);
}

static inline __m256i held_to(__m256i value, int most) {
    return _mm256_min_epi32(_mm256_max_epi32(value, all(0)), all(most));
}

static inline __m128 two_pairs(const uint32_t *texels, const uint32_t *places) {
    return _mm_loadh_pi(_mm_castsi128_ps(_mm_loadl_epi64((const __m128i *)(texels + places[0]))),
                        (const __m64 *)(texels + places[1]));
}

static inline Pairs fetch(const uint32_t *texels, __m256i place) {
    alignas(32) uint32_t places[STAMP_LANES];
    _mm256_store_si256((__m256i *)places, place);
    __asm__("" : "+m"(places)); // a load is cheaper than a shuffle, and these are quicker than a gather
    const __m256 low = _mm256_set_m128(two_pairs(texels, places + 4), two_pairs(texels, places));
    const __m256 high = _mm256_set_m128(two_pairs(texels, places + 6), two_pairs(texels, places + 2));
    return (Pairs){_mm256_castps_si256(_mm256_shuffle_ps(low, high, _MM_SHUFFLE(2, 0, 2, 0))),
                   _mm256_castps_si256(_mm256_shuffle_ps(low, high, _MM_SHUFFLE(3, 1, 3, 1)))};
}

/* At an edge, a pair was fetched `moved` columns from where it is wanted. What lies outside is clear. */
static inline Pairs moved_back(Pairs pairs, __m256i moved, __m256i row_is_inside) {
    const __m256i in_place = _mm256_cmpeq_epi32(moved, all(0));
    return (Pairs){
        ((pairs.left & in_place) | (pairs.right & _mm256_cmpeq_epi32(moved, all(-1)))) & row_is_inside,
        ((pairs.right & in_place) | (pairs.left & _mm256_cmpeq_epi32(moved, all(1)))) & row_is_inside};
}

static inline Channels channels_of(__m256i pixels) {
    return (Channels){pixels & all(EVEN_BYTES), _mm256_srli_epi16(pixels, 8)};
}

/* A difference may wrap round, but the sum is right again. */
static inline __m256i mix_half(__m256i from, __m256i to, __m256i share) {
    const __m256i step = _mm256_mullo_epi16(_mm256_sub_epi16(to, from), share);
    return _mm256_add_epi8(from,
                           _mm256_srli_epi16(_mm256_add_epi16(step, _mm256_set1_epi16(PIXEL_WHOLE / 2)), 8));
}

static inline Channels mix(Channels from, Channels to, __m256i share) {
    return (Channels){mix_half(from.even, to.even, share), mix_half(from.odd, to.odd, share)};
}

static inline __m256i scale_half(__m256i half, __m256i byte) {
    const __m256i product =
        _mm256_add_epi16(_mm256_mullo_epi16(half, byte), _mm256_set1_epi16(PIXEL_WHOLE / 2));
    return _mm256_mulhi_epu16(product, _mm256_set1_epi16(PIXEL_WHOLE + 1));
}

static inline __m256i scale(Channels pixels, __m256i byte) {
    return scale_half(pixels.even, byte) | _mm256_slli_epi16(scale_half(pixels.odd, byte), 8);
}

/* One byte of each lane, in both of its halves. */
static inline __m256i spread(__m256i lanes, int byte) {
    const __m256i first_bytes = _mm256_setr_epi32(0, 0x40004, 0x80008, 0xc000c, 0, 0x40004, 0x80008, 0xc000c);
    const __m256i zeroes_between = all((int)0x80008000U);
    return _mm256_shuffle_epi8(lanes, _mm256_add_epi16(first_bytes, _mm256_set1_epi16((short)byte)) |
                                          zeroes_between);
}

static inline __m256i over(__m256i top, __m256i under) {
    return _mm256_add_epi32(top, scale(channels_of(under), spread(~top, ALPHA_SHIFT / 8)));
}

static inline __m256i inked(const StampSource *source, Pairs upper, Pairs lower, __m256i x, __m256i y) {
    const __m256i across = spread(x, 1);
    const Channels sample = mix(mix(channels_of(upper.left), channels_of(upper.right), across),
                                mix(channels_of(lower.left), channels_of(lower.right), across), spread(y, 1));
    const __m256i ink = all((int)source->ink);
    return source->tinted ? scale(channels_of(ink), spread(sample.odd, 2))
                          : scale(sample, spread(ink, ALPHA_SHIFT / 8));
}

/* False where all are clear. */
static inline bool sample(const StampSource *source, __m256i x, __m256i y, __m256i *pixels) {
    const Image picture = source->picture;
    const __m256i column = _mm256_srai_epi32(x, STAMP_FRACTION_BITS);
    const __m256i top = _mm256_srai_epi32(y, STAMP_FRACTION_BITS);
    const __m256i bottom = _mm256_add_epi32(top, all(1));
    const __m256i safe_column = held_to(column, picture.width - 2);
    const __m256i safe_top = held_to(top, picture.height - 1);
    const __m256i safe_bottom = held_to(bottom, picture.height - 1);
    Pairs upper =
        fetch(picture.pixels, _mm256_add_epi32(_mm256_madd_epi16(safe_top, all(picture.width)), safe_column));
    Pairs lower = fetch(picture.pixels,
                        _mm256_add_epi32(_mm256_madd_epi16(safe_bottom, all(picture.width)), safe_column));
    const __m256i any = upper.left | upper.right | lower.left | lower.right;
    if (_mm256_testz_si256(any, any)) {
        return false;
    }
    const __m256i moved = _mm256_sub_epi32(safe_column, column);
    const __m256i at_edge = moved | (safe_top ^ top) | (safe_bottom ^ bottom);
    if (!_mm256_testz_si256(at_edge, at_edge)) {
        upper = moved_back(upper, moved, _mm256_cmpeq_epi32(safe_top, top));
        lower = moved_back(lower, moved, _mm256_cmpeq_epi32(safe_bottom, bottom));
    }
    *pixels = inked(source, upper, lower, x, y);
    return true;
}

void stamp_row_avx2(const StampSource *source, StampCursor cursor, int count, uint32_t *pixels) {
    const StampSource held = *source;
    const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
    __m256i x = _mm256_add_epi32(all((int)cursor.x), _mm256_mullo_epi32(lanes, all((int)cursor.dx)));
    __m256i y = _mm256_add_epi32(all((int)cursor.y), _mm256_mullo_epi32(lanes, all((int)cursor.dy)));
    for (int first = 0; first < count; first += STAMP_LANES) {
        __m256i laid;
        if (sample(&held, x, y, &laid)) {
            __m256i *target = (__m256i *)(pixels + first);
            const __m256i there = _mm256_loadu_si256(target);
            laid &= _mm256_cmpgt_epi32(all(count - first), lanes);
            _mm256_storeu_si256(target, held.beneath ? over(there, laid) : over(laid, there));
        }
        x = _mm256_add_epi32(x, all((int)(cursor.dx * STAMP_LANES)));
        y = _mm256_add_epi32(y, all((int)(cursor.dy * STAMP_LANES)));
    }
}
