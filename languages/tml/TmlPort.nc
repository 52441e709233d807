/** Takes its own kinds of message out of the queue, and may put others in. */
interface TmlPort {
  /** There may be something to send. */
  command void look();

  /** The queue has been emptied for a new program. */
  command void reset();

  event void queued();
}
