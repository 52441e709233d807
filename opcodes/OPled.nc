configuration OPled {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.Led;
}
