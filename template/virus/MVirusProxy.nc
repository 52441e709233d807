#include "Mate.h"

/** Spreads capsules: maintain (MVirus), request (MRequesterP) and respond (MResponderP). */
configuration MVirusProxy {
  provides {
    interface MateVirus;
    interface StdControl;
  }
}
implementation {
  components MVirus, MRequesterP, MResponderP, MCapsuleStoreP, MInspectorC, MInboxC, MVirusLinksC,
      RandomC,
      MateEngine,
      new MTrickleC(MVIRUS_VERSION_TIMER * MVIRUS_VERSION_TAU_MIN, MVIRUS_VERSION_DOUBLINGS,
                    MVIRUS_VERSION_REDUNDANCY),
      new TimerMilliC() as RequestTimer, new TimerMilliC() as RespondTimer,
      new MSerialSenderC() as HostSender;

  MateVirus = MVirus;
  StdControl = MVirus;
  MateEngine.SubControl -> MVirus;

  MVirus.Store -> MCapsuleStoreP;
  MVirus.Trickle -> MTrickleC;
  MVirus.Requester -> MRequesterP;
  MVirus.Responder -> MResponderP;
  MVirus.Radio -> MVirusLinksC.VersionSender;
  MVirus.Host -> HostSender;
  MVirus.Versions -> MVirusLinksC.Versions;
  MVirus.Statuses -> MVirusLinksC.Statuses;
  MVirus.Chunks -> MVirusLinksC.Chunks;
  MVirus.VersionRequests -> MInboxC.Receiver[AM_MATEVERSIONREQUESTMSG];

  MRequesterP.Store -> MCapsuleStoreP;
  MRequesterP.Inspector -> MInspectorC;
  MRequesterP.Timer -> RequestTimer;
  MRequesterP.Radio -> MVirusLinksC.StatusSender;
  MRequesterP.Random -> RandomC;

  MResponderP.Store -> MCapsuleStoreP;
  MResponderP.Timer -> RespondTimer;
  MResponderP.Radio -> MVirusLinksC.ChunkSender;
  MResponderP.Random -> RandomC;

#if MATE_HAS_STORAGE
  components MKeeperC;

  MVirus.Keeper -> MKeeperC;
#endif
}
