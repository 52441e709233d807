/* The twin of tinyscript/collatz.txt. */
#include <stdint.h>

static volatile int16_t in_limit = 60;

uint8_t bench(int16_t *out)
{
    int16_t limit = in_limit, best = 0, longest = 0;
    for (int16_t n = 2; n < limit; n++) {
        int16_t x = n, steps = 0;
        do {
            x = x % 2 == 0 ? x / 2 : 3 * x + 1;
            steps++;
        } while (x != 1);
        if (steps > longest) {
            longest = steps;
            best = n;
        }
    }
    out[0] = best;
    out[1] = longest;
    return 2;
}
