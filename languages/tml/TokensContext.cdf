<CONTEXT name="Tokens" desc="Runs TML's handlers.">
