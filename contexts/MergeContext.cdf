<CONTEXT name="Merge" id="34" routing="any" desc="Runs for each buffer that a child sends between Start and Resolve. The buffer then goes no further.">
<FUNCTION name="mergebuf" opcode="mergebuf" numparams="0" returnval="true" gives="buffer" within="Merge" desc="Gives the buffer that started this run of the Merge handler.">
