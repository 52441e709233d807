#include "Mate.h"

configuration MInterpreterC {
  provides {
    interface MateInterpreter;
    interface MateVerifier;
  }
}
implementation {
  components MTmlP, MTmlVerifierP, MTmlRadioP, MTmlHostP, MCapsuleStoreP, MContextsC, MInstructionsP,
      MStacksProxy, MateEngine, MInboxC, RandomC, new TimerMilliC() as Alarm, new TimerMilliC() as Pause,
      new MRadioSenderC() as Data, new MRadioSenderC() as Answer, new MSerialSenderC();

  MateInterpreter = MTmlP;
  MateVerifier = MTmlVerifierP;
  MTmlP.Store -> MCapsuleStoreP;
  MTmlP.Event -> MContextsC;
  MTmlP.Instructions -> MInstructionsP;
  MTmlP.Stacks -> MStacksProxy;
  MTmlP.Error -> MateEngine;
  MTmlP.EngineStatus -> MateEngine;
  MTmlP.Alarm -> Alarm;
  MTmlP.Radio -> MTmlRadioP;
  MTmlP.Host -> MTmlHostP;

  MTmlRadioP.Data -> Data;
  MTmlRadioP.Answer -> Answer;
  MTmlRadioP.Receiver -> MInboxC.Receiver[AM_TMLMSG];
  MTmlRadioP.Pause -> Pause;
  MTmlRadioP.Random -> RandomC;

  MTmlHostP.Serial -> MSerialSenderC;
}
