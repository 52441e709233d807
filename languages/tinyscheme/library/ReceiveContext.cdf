<CONTEXT name="Receive" desc="Runs when a string from another mote's send, or from the PC, arrives.">
