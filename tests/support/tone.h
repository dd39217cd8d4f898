/* A sound whose every sample is known. */
#pragma once

typedef struct Tone {
    int rate;
    int pitch;
    int seconds; /* at most 4 */
} Tone;

/* A sine wave whose amplitude is 0.2 in its first second, 0.4 in the next, and so on. */
double tone_sample(Tone tone, double time);

/* As a WAV file of one 16-bit channel. */
void write_tone(const char *path, Tone tone);
