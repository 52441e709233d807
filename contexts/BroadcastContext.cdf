<CONTEXT name="Broadcast" id="32" desc="Runs when a neighbour's bcast() arrives.">
<FUNCTION name="bcast" opcode="bcast" numparams="1" returnval="false" takes="buffer" desc="Broadcasts the buffer to the motes in range, once. Blocks until it has left.">
<FUNCTION name="bcastbuf" opcode="bcastbuf" numparams="0" returnval="true" gives="buffer" within="Broadcast" desc="Gives the buffer that started this run of the Broadcast handler.">
