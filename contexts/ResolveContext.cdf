<CONTEXT name="Resolve" id="35" routing="any" desc="Ends a round of aggregation, 2 s earlier for each hop from the root. Send the result here.">
