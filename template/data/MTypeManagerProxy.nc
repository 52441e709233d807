configuration MTypeManagerProxy {
  provides interface MateType[uint8_t id];
  uses interface MateType as TypeImpl[uint8_t id];
}
implementation {
  components MTypeManager;

  MateType = MTypeManager.MateType;
  TypeImpl = MTypeManager.TypeImpl;
}
