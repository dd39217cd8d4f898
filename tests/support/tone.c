#include "support/tone.h"

#include "support/files.h"

enum { HEADER_BYTES = 44 };

double tone_sample(Tone tone, double time) {
    return 0.2 * (floor(time) + 1) * sin(2 * PI * tone.pitch * time);
}

void write_tone(const char *path, Tone tone) {
    const uint32_t rate = (uint32_t)tone.rate;
    const uint32_t bytes = 2 * rate * (uint32_t)tone.seconds;
    const uint32_t header[] = {0x46464952, 36 + bytes, 0x45564157, 0x20746d66, 16,   0x00010001,
                               rate,       2 * rate,   0x00100002, 0x61746164, bytes};
    uint8_t *file = lasting(HEADER_BYTES + bytes, 1);
    for (size_t i = 0; i < HEADER_BYTES; i++) {
        file[i] = (uint8_t)(header[i / 4] >> 8 * (i % 4));
    }
    for (uint32_t i = 0; i < bytes; i++) {
        const uint32_t sample = i / 2;
        const long value = lround(32767 * tone_sample(tone, (double)sample / rate));
        file[HEADER_BYTES + i] = (uint8_t)((uint16_t)value >> 8 * (i % 2));
    }
    write_bytes(path, file, HEADER_BYTES + bytes);
}
