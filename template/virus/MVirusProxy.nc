#include "Mate.h"

/** Spreads capsules: maintain (MVirus), request (MRequesterP) and respond (MResponderP). */
configuration MVirusProxy {
  provides {
    interface MateVirus;
    interface StdControl;
  }
}
implementation {
  components MVirus, MRequesterP, MResponderP, MCapsuleStoreP, MInspectorC, MInboxC, RandomC,
      MateEngine,
      new MTrickleC(MVIRUS_VERSION_TIMER * MVIRUS_VERSION_TAU_MIN, MVIRUS_VERSION_DOUBLINGS,
                    MVIRUS_VERSION_REDUNDANCY),
      new TimerMilliC() as RequestTimer, new TimerMilliC() as RespondTimer,
      new MRadioSenderC() as VersionSender, new MRadioSenderC() as StatusSender,
      new MRadioSenderC() as ChunkSender, new MSerialSenderC() as HostSender;

  MateVirus = MVirus;
  StdControl = MVirus;
  MateEngine.SubControl -> MVirus;

  MVirus.Store -> MCapsuleStoreP;
  MVirus.Trickle -> MTrickleC;
  MVirus.Requester -> MRequesterP;
  MVirus.Responder -> MResponderP;
  MVirus.Radio -> VersionSender;
  MVirus.Host -> HostSender;
  MVirus.Versions -> MInboxC.Receiver[AM_MATEVERSIONMSG];
  MVirus.Statuses -> MInboxC.Receiver[AM_MATECAPSULESTATUSMSG];
  MVirus.Chunks -> MInboxC.Receiver[AM_MATECAPSULECHUNKMSG];
  MVirus.VersionRequests -> MInboxC.Receiver[AM_MATEVERSIONREQUESTMSG];

  MRequesterP.Store -> MCapsuleStoreP;
  MRequesterP.Inspector -> MInspectorC;
  MRequesterP.Timer -> RequestTimer;
  MRequesterP.Radio -> StatusSender;
  MRequesterP.Random -> RandomC;

  MResponderP.Store -> MCapsuleStoreP;
  MResponderP.Timer -> RespondTimer;
  MResponderP.Radio -> ChunkSender;
  MResponderP.Random -> RandomC;
}
