configuration MErrorProxy {
  provides interface MateError;
}
implementation {
  components MateEngine;
  MateError = MateEngine;
}
