/** Marsaglia's xorshift, with the triple (8, 9, 23), which is mostly byte moves on an AVR. */
module RandomC {
  provides interface Random;
}
implementation {
  norace uint32_t state;

  async command uint32_t Random.rand32() {
    uint32_t x = state == 0 ? mateSeed() | 1 : state;
    x ^= x << 8;
    x ^= x >> 9;
    x ^= x << 23;
    return state = x;
  }

  async command uint16_t Random.rand16() {
    uint32_t x = call Random.rand32();
    return (uint16_t)(x >> 16) + (uint16_t)x;
  }
}
