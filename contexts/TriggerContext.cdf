<CONTEXT name="Trigger" id="3" desc="Runs when another handler calls trigger().">
<FUNCTION name="trigger" opcode="trigger" numparams="1" returnval="false" takes="buffer" within="!Trigger" desc="Starts the Trigger handler with a copy of the buffer. Calls made while it is busy are served in order.">
<FUNCTION name="triggerbuf" opcode="triggerbuf" numparams="0" returnval="true" gives="buffer" within="Trigger" desc="Gives the buffer that started this run of the Trigger handler.">
