package org.cellwright.driver.e10.internal.options;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.layout.Window;
import org.cellwright.driver.e10.internal.text.TextDialect;

/** What the controller tells of itself outside its options: its version, its clock and its machine. */
public record SystemParameters(Dialog dialog, Dialect dialect, TextDialect text, Fittings fittings) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final ValueType WORDS = new ValueType.Text(1000);

    public List<DeviceParameter> all() {
        return List.of(
                DeviceParameter.readOnly(
                        "firmware", "The firmware's version", WORDS, "", () -> dialog.glance(text.version())),
                OptionParameters.live(
                        "clock",
                        "The controller's date and time, like 2026-06-05 14:25:30; now sets the server's",
                        new ValueType.Text(19),
                        "",
                        () -> TIME.format(dialog.glance(text.clock())),
                        value -> dialog.perform(dialect.setClock(time(value.toString())))),
                fact("model", "The head's full name", WORDS, Machine::model),
                fact(
                        "window",
                        "Its marking window",
                        WORDS,
                        machine -> machine.window().map(Window::describe).orElse("")),
                fact(
                        "thirdAxis",
                        "The third axis in effect",
                        new ValueType.Choice(ThirdAxis.KINDS),
                        Machine::thirdAxis),
                fact(
                        "scribing",
                        "Whether it scribes, and does not strike dots",
                        new ValueType.Flag(),
                        Machine::scribing),
                fact("autoSensing", "Whether it can feel for the part", new ValueType.Flag(), Machine::autoSensing),
                fact("serialNumber", "Its serial number", new ValueType.Whole(0, 0xFFFFFFFFL), Machine::serialNumber));
    }

    private DeviceParameter fact(String name, String description, ValueType type, Function<Machine, Object> part) {
        return DeviceParameter.readOnly(
                "machine." + name, description, type, "", () -> part.apply(fittings.askMachine()));
    }

    private static LocalDateTime time(String text) {
        try {
            return text.equalsIgnoreCase("now")
                    ? LocalDateTime.now(ZoneId.systemDefault())
                    : LocalDateTime.parse(text.replace('T', ' '), TIME);
        } catch (DateTimeException wrong) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(text) + " is not a time; write one like 2026-06-05 14:25:30, or now");
        }
    }
}
