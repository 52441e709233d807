<CONTEXT name="Timer0" id="17" desc="Runs at the period that settimer0() gave.">
<FUNCTION name="settimer0" opcode="settimer0" numparams="1" returnval="false" takes="integer" desc="Restarts Timer0 with a period of so many tenths of a second. 0 stops it.">
