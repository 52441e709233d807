configuration MRoundsC {
  provides interface MateRound;
  uses {
    interface MateEvent as Start;
    interface MateEvent as Resolve;
  }
}
implementation {
  components MRoundsP, MCollectionC, MateEngine, new TimerMilliC();

  MateRound = MRoundsP;
  Start = MRoundsP.Start;
  Resolve = MRoundsP.Resolve;
  MRoundsP.Tree -> MCollectionC;
  MRoundsP.EngineStatus -> MateEngine;
  MRoundsP.Timer -> TimerMilliC;
}
