/* The twin of tinyscript/histogram.txt. */
#include <stdint.h>

static volatile int16_t in_rounds = 300, in_seed = 1;

uint8_t bench(int16_t *out)
{
    int16_t rounds = in_rounds, seed = in_seed, peak = 0;
    for (int16_t i = 0; i < 8; i++)
        out[i] = 0;
    for (int16_t i = 0; i < rounds; i++) {
        seed = ((uint16_t)seed * 75 + 74) & 16383;
        int16_t bin = seed / 2048;
        if (++out[bin] > peak)
            peak = out[bin];
    }
    out[8] = peak;
    return 9;
}
