package org.cellwright.driver.e10.internal.options;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.cellwright.driver.e10.internal.binary.Code;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;

/** Reads and writes whole options. */
public final class OptionStore {
    /** No option's whole data is one of these bytes. */
    private static final Set<Integer> REFUSALS = Set.of(Control.BEL, Control.HT, Control.LF);

    private final Dialog dialog;
    private final Frames frames;
    private final Set<ControlOption> pending = EnumSet.noneOf(ControlOption.class);

    public OptionStore(Dialog dialog, Frames frames) {
        this.dialog = dialog;
        this.frames = frames;
    }

    /** Empty if it is not set. Data that is too short is filled up with zeros. */
    Optional<byte[]> read(ControlOption option) {
        return dialog.ask(query(option));
    }

    /** The answer for an option that is not set is not given; a refusal, or too little for data, counts as that. */
    Command<Optional<byte[]>> query(ControlOption option) {
        return frames.query(subject(option), Code.GET_OPTION.with(code(option)), option.most() + 1)
                .then(answer -> {
                    byte[] data = answer.data();
                    if (data.length <= 1 || (data.length == 2 && REFUSALS.contains((int) data[1]))) {
                        return Optional.of(Optional.empty());
                    }
                    return data[0] == option.code()
                            ? Optional.of(
                                    Optional.of(Arrays.copyOfRange(data, 1, Math.max(data.length, option.least() + 1))))
                            : Optional.empty();
                });
    }

    /**
     * Makes the controller hold this, or nothing. Its memory is spared if it does already.
     *
     * @return whether anything was written
     */
    boolean put(ControlOption option, Optional<byte[]> data) {
        return replace(option, read(option), data);
    }

    boolean replace(ControlOption option, Optional<byte[]> held, Optional<byte[]> data) {
        if (Arrays.equals(held.orElse(null), data.orElse(null))) {
            return false;
        }
        dialog.perform(frames.order(
                subject(option),
                data.isPresent()
                        ? Code.SET_OPTION.with(code(option).raw(data.get()))
                        : Code.DELETE_OPTION.with(code(option))));
        pending.add(option);
        return true;
    }

    void deleteAll() {
        dialog.perform(frames.order("deletion of all options", Code.DELETE_OPTION.with(new Bytes().text("ALL"))));
        pending.addAll(EnumSet.allOf(ControlOption.class));
    }

    /** Those that were written and have not yet taken effect. The caller removes those that do. */
    Set<ControlOption> pending() {
        return pending;
    }

    private static String subject(ControlOption option) {
        return "option " + option.word();
    }

    private static Bytes code(ControlOption option) {
        return new Bytes().octet(option.code());
    }
}
