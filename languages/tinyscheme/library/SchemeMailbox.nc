/** Holds a packet for the handler that it starts. */
interface SchemeMailbox {
  /** Returns FALSE, and drops the packet, if the handler has not finished with the last one. */
  command bool deliver(const void* bytes, uint8_t length);
}
