/* The twin of tinyscript/median.txt. */
#include <stdint.h>

static volatile int16_t in_rounds = 200, in_id = 0;

uint8_t bench(int16_t *out)
{
    int16_t rounds = in_rounds, total = 0, window[5];
    uint8_t size = 0;
    for (int16_t i = 0; i < rounds; i++) {
        window[size++] = (i * 37 + in_id) % 101;
        if (size == 5) {
            for (uint8_t next = 1; next < 5; next++) {
                int16_t moving = window[next];
                uint8_t hole = next;
                for (; hole > 0 && window[hole - 1] > moving; hole--)
                    window[hole] = window[hole - 1];
                window[hole] = moving;
            }
            total += window[2];
            size = 0;
        }
    }
    out[0] = total;
    return 1;
}
