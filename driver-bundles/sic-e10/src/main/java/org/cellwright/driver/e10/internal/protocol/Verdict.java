package org.cellwright.driver.e10.internal.protocol;

/** What the controller made of a command, in whichever protocol. */
public sealed interface Verdict {
    Verdict DONE = new Done();

    record Done() implements Verdict {}

    record NoFile() implements Verdict {}

    record NoVariable() implements Verdict {}

    /** With the answer as it is shown to the user. */
    record Refused(String answer) implements Verdict {}

    /** The whole string was thrown away unread. */
    record Rejected(String why) implements Verdict {}

    /** It was tried, and the controller now holds an error. */
    record Failed(MachineStatus status) implements Verdict {}

    static Verdict ofReturnCode(int code) {
        return switch (code) {
            case Control.ACK -> DONE;
            case Control.BEL -> new NoFile();
            case Control.LF -> new NoVariable();
            case Control.HT -> new Refused("bad syntax");
            default -> new Refused(String.format("code %02X", code));
        };
    }
}
