<CONTEXT NAME="@name@" DESC="Runs every two seconds.">
