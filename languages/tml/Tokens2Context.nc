/** MTmlP starts this context. */
configuration Tokens2Context {
}
implementation {
}
