<CONTEXT name="Timer1" id="16" desc="Runs at the period that settimer1() gave.">
<FUNCTION name="settimer1" opcode="settimer1" numparams="1" returnval="false" takes="integer" desc="Restarts Timer1 with a period of so many tenths of a second. 0 stops it.">
