/* The twin of tinyscript/alarm.txt. */
#include <stdint.h>

static volatile int16_t in_rounds = 400, in_high = 700;

uint8_t bench(int16_t *out)
{
    int16_t rounds = in_rounds, high = in_high, armed = 1, alarms = 0, peaks[10];
    uint8_t size = 0;
    for (int16_t i = 0; i < rounds; i++) {
        int16_t level = ((uint16_t)i * i + 13 * i) & 1023;
        if (armed && level > high) {
            armed = 0;
            alarms++;
            if (size == 10)
                high = (high + peaks[--size]) / 2 - 100;
            peaks[size++] = level;
        } else if (level < high - 400) {
            armed = 1;
        }
    }
    out[0] = alarms;
    out[1] = high;
    return 2;
}
