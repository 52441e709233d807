/** MTmlP starts this context. */
configuration Tokens3Context {
}
implementation {
}
