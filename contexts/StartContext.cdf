<CONTEXT name="Start" id="33" routing="any" desc="Begins a round of aggregation, every 16 s from 32 s after a reboot.">
