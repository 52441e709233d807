<CONTEXT name="Tokens2" desc="Runs TML's handlers while a function has blocked Tokens.">
