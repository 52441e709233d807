/** MTmlP starts this context. */
configuration TokensContext {
}
implementation {
}
