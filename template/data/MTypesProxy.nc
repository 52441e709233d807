configuration MTypesProxy {
  provides interface MateTypes;
}
implementation {
  components MTypes, MErrorProxy;

  MateTypes = MTypes;
  MTypes.Error -> MErrorProxy;
}
