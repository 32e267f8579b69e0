package org.cellwright.simulator.sms60.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the controller remembers until it is asked, and the two formats in which it tells. */
final class Status {
    /** The results of a reference run, to which the axis's number is added. */
    enum Homing {
        DONE(0, "REF Pos. Axis #%d"),
        BLOCKED(16, "MIN Limit blocked Axis #%d"),
        STOPPED(32, "REF Motion Axis #%d terminated by STP"),
        NO_MIN_LIMIT(64, "No MIN Limit defined Axis #%d"),
        NO_SWITCH(128, "No REF SW defined Axis #%d"),
        IMPOSSIBLE(192, "REF Motion Axis #%d not possible");

        private final int code;
        private final String words;

        Homing(int code, String words) {
            this.code = code;
            this.words = words;
        }
    }

    /** The results of a stop, to which a bit for each end of the range of axes is added. */
    enum Stop {
        MOTION(1024, "Motion Axis %s terminated by STP"),
        GO(2048, "GO Axis %s terminated by STP"),
        REF(4096, "REF Motion Axis #%s terminated by STP"),
        EFREE(8192, "EFREE Axis #%s terminated by STP"),
        JOYSTICK(16384, "Joystick Mode terminated by STP"),
        UNABLE(32768, "Unable to terminate Axis %s by STP");

        private final int code;
        private final String words;

        Stop(int code, String words) {
            this.code = code;
            this.words = words;
        }
    }

    private record Message(int code, String words) {}

    private static final Message NONE = new Message(0, "0");

    boolean terminal;
    boolean limit;
    boolean commandError;
    boolean emergencyStop;

    /** Told when a motion ends or the emergency stop is pressed. */
    Runnable onEvent = () -> {};

    private Message homing = NONE;
    private Message stop = NONE;

    void homed(int axis, Homing result) {
        homing = new Message(result.code + axis, String.format(Locale.ROOT, result.words, axis));
    }

    void stopped(int first, int last, Stop result) {
        stop = new Message(
                result.code | (1 << (first - 1)) | (1 << (last - 1)),
                String.format(Locale.ROOT, result.words, first == last ? first : first + ".." + last));
    }

    String readHoming() {
        String reply = tell(homing);
        homing = NONE;
        return reply;
    }

    String readStop() {
        String reply = tell(stop);
        stop = NONE;
        return reply;
    }

    String read(Activity activity) {
        return tell(take(activity));
    }

    /** As {@link #read}, for a service request. */
    int readByte(Activity activity) {
        return take(activity).code();
    }

    private Message take(Activity activity) {
        Message reply = message(
                List.of("MOTION", "LIMIT", "CMD_ERR", "JOY_ON", "E_STOP", "REF"),
                activity == Activity.GO,
                limit,
                commandError,
                activity == Activity.JON,
                emergencyStop,
                activity == Activity.REF);
        limit = false;
        commandError = false;
        return reply;
    }

    /** From bit 0 up: {@code 5}, or {@code MOTION=1, LIMIT=0, CMD_ERR=1}. */
    String bits(List<String> names, boolean... values) {
        return tell(message(names, values));
    }

    private static Message message(List<String> names, boolean... values) {
        int code = 0;
        List<String> words = new ArrayList<>();
        for (int bit = 0; bit < values.length; bit++) {
            code |= values[bit] ? 1 << bit : 0;
            words.add(names.get(bit) + (values[bit] ? "=1" : "=0"));
        }
        return new Message(code, String.join(", ", words));
    }

    void reset() {
        limit = false;
        commandError = false;
        emergencyStop = false;
        homing = NONE;
        stop = NONE;
    }

    private String tell(Message message) {
        return terminal ? message.words() : Integer.toString(message.code());
    }
}
