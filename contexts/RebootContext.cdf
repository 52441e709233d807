<CONTEXT name="Reboot" id="1" desc="Runs at power-up and after each injection. Start timers here.">
