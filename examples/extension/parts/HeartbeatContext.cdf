<CONTEXT NAME="Heartbeat" DESC="Runs every two seconds.">
