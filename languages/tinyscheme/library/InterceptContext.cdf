<CONTEXT name="Intercept" routing="any" desc="Runs when a child sends a string to the root through this mote.">
