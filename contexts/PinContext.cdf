<CONTEXT name="Pin" id="58" platforms="sim" desc="Runs when a digital input of the MDA300 changes, after watchpin(1).">
