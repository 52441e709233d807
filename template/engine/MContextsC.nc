/** A ready-made context for each MATE_CONTEXT_ id. It runs the handler of the same number. */
configuration MContextsC {
  provides interface MateEvent as Event[uint8_t id];
}
implementation {
  components MContextsP, MContextSynchProxy;

  Event = MContextsP;
  MContextsP.Synch -> MContextSynchProxy;
}
