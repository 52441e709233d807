<CONTEXT name="Snoop" routing="any" desc="Runs when this mote overhears a string on its way to the root.">
