/** Periodic contexts, by context id. Wire a timer to each. */
configuration MTimerContextsC {
  provides interface MateBytecode as SetTimer[uint8_t id];
  uses interface Timer<TMilli>[uint8_t id];
}
implementation {
  components MTimerContextsP as P, MContextsC, MArgumentsC, MInterpreterC, MateEngine;

  SetTimer = P;
  Timer = P;
  P.Event -> MContextsC;
  P.Arguments -> MArgumentsC;
  P.Error -> MateEngine;
  P.Interpreter -> MInterpreterC;
  P.EngineStatus -> MateEngine;
}
