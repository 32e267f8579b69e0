package org.cellwright.simulator.e10.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/** The three protocols of the port. */
public enum Protocol {
    TEXT("LOADFILE SETVAR RUN RESETERROR NEWFILE SETFILEOPTION INSERTTEXTLINE INSERTPAUSELINE INSERTLOGOLINE"
            + " INSERTECC200LINE INSERTAUTOZLINE SAVEFILE FILEDELETE HOMEPOSITION IMPACT SETSHIFTINCVAR SETGLOBALVAR"
            + " SETGLOBALINC GETVERSION GETDATETIME SETDATETIME"),
    BINARY("c 7 g E f l o a e L G S D H P Z Y * h v 8 9 0 1 2 3 80 81"),
    V4("NUL SOH ACK ENQ LF VT FF CR SO SI DLE");

    private final String names;

    Protocol(String names) {
        this.names = names;
    }

    /** All that the manual describes. A binary command is its character, or hexadecimal if it has none. */
    public Set<String> commands() {
        return new TreeSet<>(Arrays.asList(names.split(" ", -1)));
    }
}
