/** Functions that read the sensor whose readings have the given type. */
configuration MSensorFunctionsC {
  provides interface MateBytecode as Sample[uint8_t type];
}
implementation {
  components MSensorFunctionsP as P, MateSensorsC, MStacksProxy, MQueueProxy, MContextSynchProxy,
      MErrorProxy;

  Sample = P;
  P.Read -> MateSensorsC;
  P.Stacks -> MStacksProxy;
  P.Queue -> MQueueProxy;
  P.Synch -> MContextSynchProxy;
  P.Error -> MErrorProxy;
}
