#include "Mate.h"

/** The radio as propagation uses it: through the guard, where the VM has a key. */
configuration MVirusLinksC {
  provides {
    interface MateSender as VersionSender;
    interface MateSender as StatusSender;
    interface MateSender as ChunkSender;
    interface MateReceiver as Versions;
    interface MateReceiver as Statuses;
    interface MateReceiver as Chunks;
  }
}
implementation {
  components MInboxC, new MRadioSenderC() as VersionRadio, new MRadioSenderC() as StatusRadio,
      new MRadioSenderC() as ChunkRadio;

#if MATE_KEYED
  components MGuardP as Inbox;

  VersionSender = Inbox.Sender[0];
  StatusSender = Inbox.Sender[1];
  ChunkSender = Inbox.Sender[2];
  Inbox.RawSender[0] -> VersionRadio;
  Inbox.RawSender[1] -> StatusRadio;
  Inbox.RawSender[2] -> ChunkRadio;
  Inbox.RawReceiver[AM_MATEVERSIONMSG] -> MInboxC.Receiver[AM_MATEVERSIONMSG];
  Inbox.RawReceiver[AM_MATECAPSULESTATUSMSG] -> MInboxC.Receiver[AM_MATECAPSULESTATUSMSG];
  Inbox.RawReceiver[AM_MATECAPSULECHUNKMSG] -> MInboxC.Receiver[AM_MATECAPSULECHUNKMSG];
#else
  components MInboxC as Inbox;

  VersionSender = VersionRadio;
  StatusSender = StatusRadio;
  ChunkSender = ChunkRadio;
#endif
  Versions = Inbox.Receiver[AM_MATEVERSIONMSG];
  Statuses = Inbox.Receiver[AM_MATECAPSULESTATUSMSG];
  Chunks = Inbox.Receiver[AM_MATECAPSULECHUNKMSG];
}
