configuration MQueueProxy {
  provides interface MateQueue;
}
implementation {
  components MQueue, MErrorProxy;

  MateQueue = MQueue;
  MQueue.Error -> MErrorProxy;
}
