/** Marsaglia's multiply-with-carry generator: one 16-bit multiplication, and a period above 10^9. */
module RandomC {
  provides interface Random;
}
implementation {
  norace uint32_t state;

  async command uint16_t Random.rand16() {
    if (state == 0) {
      state = (mateSeed() & 0x7FFFFFFF) | 1;
    }
    state = (uint32_t)(uint16_t)state * 36969u + (uint16_t)(state >> 16);
    return state;
  }

  async command uint32_t Random.rand32() {
    uint32_t high = call Random.rand16();
    return high << 16 | call Random.rand16();
  }
}
