package org.cellwright.driver.e10.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cellwright.api.Range;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Characters;

/**
 * One value within an option's bytes.
 *
 * @param put writes a value that has passed the type into the bytes, or refuses it
 */
record Slot(
        String name,
        String description,
        ValueType type,
        String unit,
        Function<byte[], Object> get,
        BiConsumer<byte[], Object> put) {

    /** High byte first; signed if the least is negative. */
    static Slot whole(String name, String description, int at, int size, long least, long most, String unit) {
        return new Slot(
                name,
                description,
                new ValueType.Whole(least, most),
                unit,
                data -> number(data, at, size, least < 0),
                (data, value) -> setNumber(data, at, size, (Long) value));
    }

    static Slot digit(String name, String description, int at, int least, int most) {
        return whole(name, description, at, 1, least, most, "");
    }

    static Slot millimetres(String name, String description, int at) {
        return new Slot(
                name,
                description,
                new ValueType.Decimal(new Range(0.1, 3276.7)),
                "mm",
                data -> number(data, at, 2, false) / 10.0,
                (data, value) -> setNumber(data, at, 2, Math.round((Double) value * 10)));
    }

    /** @param on the byte that means on */
    static Slot flag(String name, String description, int at, int on) {
        return new Slot(
                name,
                description,
                new ValueType.Flag(),
                "",
                data -> data[at] != 0,
                (data, value) -> data[at] = (byte) ((Boolean) value ? on : 0));
    }

    /** @param words by their byte, from the first on; an empty one is a byte that is not used */
    static Slot choice(String name, String description, int at, int first, List<String> words) {
        return new Slot(
                name,
                description,
                new ValueType.Choice(
                        words.stream().filter(word -> !word.isEmpty()).toList()),
                "",
                data -> word(words, first, data[at] & 0xFF),
                (data, value) -> data[at] = (byte) (first + words.indexOf(value.toString())));
    }

    /** Text that is filled up with zeros. */
    static Slot text(String name, String description, int at, int length, UnaryOperator<String> check) {
        return new Slot(
                name,
                description,
                new ValueType.Text(length),
                "",
                data -> Characters.decode(data, at, length),
                (data, value) -> System.arraycopy(
                        Arrays.copyOf(
                                new Bytes().text(check.apply(value.toString())).toArray(), length),
                        0,
                        data,
                        at,
                        length));
    }

    static String word(List<String> words, int first, int code) {
        int index = code - first;
        return index >= 0 && index < words.size() && !words.get(index).isEmpty() ? words.get(index) : "code " + code;
    }

    static long number(byte[] data, int at, int size, boolean signed) {
        long value = signed ? data[at] : data[at] & 0xFF;
        for (int i = 1; i < size; i++) {
            value = value << 8 | (data[at + i] & 0xFF);
        }
        return value;
    }

    static void setNumber(byte[] data, int at, int size, long value) {
        for (int i = 0; i < size; i++) {
            data[at + i] = (byte) (value >> (8 * (size - 1 - i)));
        }
    }
}
