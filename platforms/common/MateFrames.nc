/** Checked frames over a UART. */
interface MateFrames {
  /** The body is the framer's until sent(), and has two spare bytes after it. One at a time. */
  command void send(uint8_t* body, uint8_t length);

  event void sent();

  /** Whether any byte has come since this was last asked. */
  command bool heardAnything();

  /** The body is valid during the event. */
  event void received(uint8_t* body, uint8_t length);
}
