package org.cellwright.simulator.e10.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The binary commands that load, build and save a marking file. Each gives its return code. */
final class FileCommands {
    private final Memory memory;

    FileCommands(Memory memory) {
        this.memory = memory;
    }

    byte load(Fields data) {
        return found(memory.load(data.name("the file name", 1, 11)));
    }

    /** The variable's kind decides how the bytes are read, whatever the host meant. */
    byte setVariable(Fields data) {
        String name = data.upTo('=').name("the variable's name", 1, 20);
        if (data.remaining() == 0) {
            throw new BadData("the value is missing");
        }
        boolean known = memory.setVariable(name, old -> {
            Variable value = valueLike(old, data);
            data.end();
            return value;
        });
        return known ? Ascii.ACK : Ascii.LF;
    }

    byte setShiftIncrement(Fields data) {
        String name = data.take("the variable's name", data.remaining() - 5).name("the variable's name", 1, 20);
        boolean known = memory.setShiftIncrement(name, data.digit("the shift", 0, 9), data.fourBytes("the value"));
        return known ? Ascii.ACK : Ascii.LF;
    }

    byte newFile(Fields data) {
        MarkingFile.Header header = new MarkingFile.Header(
                data.digit("the marking speed", 1, 9),
                data.digit("the fast speed", 1, 9),
                data.digit("the crossed zero", 0, 1) == 1,
                0,
                "");
        memory.open(new MarkingFile(data.name("the file name", 0, 11), header, List.of(), Map.of()));
        return Ascii.ACK;
    }

    byte insertLine(Fields data) {
        FileLine line = LineCodec.line(data);
        return edit(data, file -> file.withLine(line));
    }

    byte setLineOption(Fields data) {
        if (data.oneByte("the option", 1, 2) == 1) {
            FileLine.Attributes attributes = LineCodec.attributes(data);
            return edit(data, file -> file.withLastLine(line -> line.with(attributes)));
        }
        boolean on = data.flag("the indexer");
        return edit(data, file -> file.withLastLine(line -> line.withIndexer(on)));
    }

    byte setFileOption(Fields data) {
        if (data.oneByte("the option", 2, 3) == 2) {
            int diameter = data.unsigned("the diameter");
            return edit(data, file -> file.withOptions(diameter, file.header().comment()));
        }
        String comment = data.take("the comment", data.remaining() - 1).text("the comment", 1, 39);
        data.reserved();
        return edit(data, file -> file.withOptions(file.header().diameter(), comment));
    }

    byte save(Fields data) {
        return found(memory.save(data.name("the file name", 0, 11)));
    }

    private static Variable valueLike(Variable old, Fields data) {
        if (old instanceof Variable.ShiftIncrement counters) {
            List<Integer> values = new ArrayList<>();
            while (values.size() < Variable.ShiftIncrement.SHIFTS) {
                values.add(data.fourBytes("a shift's value"));
            }
            return new Variable.ShiftIncrement(values, counters.digits());
        }
        return old instanceof Variable.Increment counter
                ? new Variable.Increment(data.fourBytes("an increment's value"), counter.digits())
                : new Variable.Text(data.text("the value", 1, 127));
    }

    private byte edit(Fields data, UnaryOperator<MarkingFile> change) {
        data.end();
        return found(memory.edit(change));
    }

    private static byte found(boolean found) {
        return found ? Ascii.ACK : Ascii.BEL;
    }
}
