<CONTEXT name="Tokens3" desc="Runs TML's handlers while functions have blocked the other two.">
