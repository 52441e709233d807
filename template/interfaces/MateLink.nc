/** A platform's radio or serial port. Commands and events all run in tasks. */
interface MateLink {
  /** The outgoing payload, of MATE_PAYLOAD_LENGTH bytes. It is the link's until sendDone(). */
  command void* payload();

  /** Sends one packet, once. sendDone() always follows, even if the link is down. */
  command void send(uint16_t destination, uint8_t am, uint8_t length);

  event void sendDone();

  /** A packet for this mote or for all. The payload is valid during the event. */
  event void receive(uint16_t source, uint8_t am, void* bytes, uint8_t length);
}
