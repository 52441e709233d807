configuration MKeeperC {
  provides interface MateKeeper;
}
implementation {
  components MKeeperP, MCapsuleStoreP, MateStorageC, MainC;

  MateKeeper = MKeeperP;
  MKeeperP.Store -> MCapsuleStoreP;
  MKeeperP.Storage -> MateStorageC;
  MKeeperP.Boot -> MainC;
}
