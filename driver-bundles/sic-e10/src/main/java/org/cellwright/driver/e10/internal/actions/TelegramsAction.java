package org.cellwright.driver.e10.internal.actions;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.VariableTypes;
import org.cellwright.driver.e10.internal.fieldbus.Telegrams;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** Prints the fieldbus telegrams of a command, for a PLC programmer. It sends nothing. */
public record TelegramsAction(Dialect dialect, VariableTypes types) {
    /** By their code. */
    private static final List<String> CONTROLS = List.of(
            "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
            "DLE");

    private static final Pattern TOKEN = Pattern.compile("\\[0[xX](\\p{XDigit}{2})]|\\[([^\\]]*)]|.", Pattern.DOTALL);

    public DeviceAction action() {
        Action.Argument string = new Action.Argument(
                "string",
                "Any string in the manual's notation, like [STX][NUL][SOH]SIC[ETX]",
                FileArguments.TEXT,
                false);
        return new DeviceAction(
                new Action(
                        "telegrams",
                        "Prints the fieldbus telegrams of a string, or of the mark of a file",
                        FileArguments.describe(false, string),
                        false),
                this::print);
    }

    private String print(Map<String, Object> given) {
        if (given.containsKey("string") ? given.size() > 1 : !given.containsKey("file")) {
            throw new CellwrightException(Reason.INVALID_INPUT, "give either a string, or a file");
        }
        if (given.containsKey("string")) {
            return hex(parse(String.valueOf(given.get("string"))));
        }
        List<Command<Verdict>> commands = new ArrayList<>(new FileArguments(dialect, types).commands(given));
        commands.add(dialect.start(false));
        return commands.stream()
                .map(command -> command.subject() + ":\n" + hex(command.bytes()))
                .collect(Collectors.joining("\n"));
    }

    private static String hex(byte[] string) {
        return Telegrams.of(string).stream()
                .map(HexFormat.ofDelimiter(" ").withUpperCase()::formatHex)
                .collect(Collectors.joining("\n"));
    }

    private static byte[] parse(String notation) {
        Bytes string = new Bytes();
        Matcher token = TOKEN.matcher(TextFiles.compose(notation));
        while (token.find()) {
            if (token.group(1) != null) {
                string.octet(HexFormat.fromHexDigits(token.group(1)));
            } else if (token.group(2) == null) {
                string.text(token.group());
            } else if (CONTROLS.contains(token.group(2))) {
                string.octet(CONTROLS.indexOf(token.group(2)));
            } else {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(token.group()) + " is not a byte; write one like [STX] or [0x35], and [ as [0x5B]");
            }
        }
        return string.toArray();
    }
}
