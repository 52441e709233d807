<CONTEXT name="Once" id="2" desc="Runs once, when its own code is installed.">
