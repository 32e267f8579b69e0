package org.cellwright.jobs.internal.codes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** The three ways in which MIL-STD-130 names the elements of a unique item identifier, by their ISO 15434 format. */
public final class UidFormat {
    /** GS1 application identifiers. */
    public static final UidFormat APPLICATION_IDENTIFIERS = new UidFormat(
            "05",
            "",
            List.of(
                    Qualifier.of("8004", Role.WHOLE, 30),
                    Qualifier.of("8003", Role.WHOLE, 30),
                    Qualifier.of("8002", Role.WHOLE, 20),
                    new Qualifier("01", Role.ENTERPRISE, "", 14, 14),
                    Qualifier.of("21", Role.SERIAL, 20),
                    Qualifier.of("240", Role.OTHER, 30)));
    /** ANSI MH10.8.2 data identifiers. */
    public static final UidFormat DATA_IDENTIFIERS = new UidFormat(
            "06",
            "",
            List.of(
                    Qualifier.of("25S", Role.WHOLE, 50),
                    new Qualifier("18S", Role.WHOLE, "D", 6, 25),
                    new Qualifier("17V", Role.ENTERPRISE, "D", 5, 5),
                    new Qualifier("12V", Role.ENTERPRISE, "UN", 9, 9),
                    new Qualifier("7L", Role.ENTERPRISE, "LD", 6, 6),
                    Qualifier.of("3V", Role.ENTERPRISE, 13),
                    Qualifier.of("18V", Role.ENTERPRISE, 16),
                    Qualifier.of("1P", Role.PART_OR_LOT, 32),
                    Qualifier.of("1T", Role.PART_OR_LOT, 20),
                    Qualifier.of("S", Role.SERIAL_IN_PART, 30),
                    Qualifier.of("30P", Role.OTHER, 32),
                    Qualifier.of("30T", Role.OTHER, 20)));
    /** The text element identifiers of the airlines' Spec 2000, each followed by a space. */
    public static final UidFormat TEXT_ELEMENTS = new UidFormat(
            "12",
            " ",
            List.of(
                    Qualifier.of("UID", Role.WHOLE, 50),
                    new Qualifier("USN", Role.WHOLE, "D", 6, 20),
                    new Qualifier("UST", Role.WHOLE, "D", 6, 20),
                    new Qualifier("MFR", Role.ENTERPRISE, "D", 5, 5),
                    new Qualifier("CAG", Role.ENTERPRISE, "D", 5, 5),
                    new Qualifier("SPL", Role.ENTERPRISE, "D", 5, 5),
                    new Qualifier("DUN", Role.ENTERPRISE, "UN", 9, 9),
                    Qualifier.of("EUC", Role.ENTERPRISE, 13),
                    Qualifier.of("PNO", Role.PART_OR_LOT, 32),
                    Qualifier.of("LOT", Role.PART_OR_LOT, 20),
                    Qualifier.of("LTN", Role.PART_OR_LOT, 20),
                    Qualifier.of("BII", Role.PART_OR_LOT, 20),
                    Qualifier.of("SER", Role.SERIAL, 30),
                    Qualifier.of("UCN", Role.SERIAL, 30),
                    Qualifier.of("SEQ", Role.SERIAL_IN_PART, 30),
                    Qualifier.of("PNR", Role.OTHER, 32)));

    /** What an element adds to the identifier. */
    enum Role {
        WHOLE,
        ENTERPRISE,
        PART_OR_LOT,
        /** Unique within the enterprise: construct 1. */
        SERIAL,
        /** Unique within the part number or lot: construct 2. */
        SERIAL_IN_PART,
        /** Marked, but no part of the identifier. */
        OTHER
    }

    /**
     * The name of an element, and its value's length.
     *
     * @param agency the issuing agency's code that it implies, which begins the identifier
     */
    record Qualifier(String code, Role role, String agency, int least, int most) {
        static Qualifier of(String code, Role role, int most) {
            return new Qualifier(code, role, "", 1, most);
        }
    }

    private final String indicator;
    private final String gap;
    private final List<Qualifier> qualifiers;

    private UidFormat(String indicator, String gap, List<Qualifier> qualifiers) {
        this.indicator = indicator;
        this.gap = gap;
        this.qualifiers = qualifiers;
    }

    /** From 05, 06 or 12. */
    public static UidFormat of(String indicator) {
        return Stream.of(APPLICATION_IDENTIFIERS, DATA_IDENTIFIERS, TEXT_ELEMENTS)
                .filter(format -> format.indicator.equals(indicator) || format.indicator.equals("0" + indicator))
                .findFirst()
                .orElseThrow(
                        () -> Problems.invalid(Words.quote(indicator) + " is not a UID format; choose 05, 06 or 12"));
    }

    public String indicator() {
        return indicator;
    }

    /** What stands between a qualifier and its value. */
    String gap() {
        return gap;
    }

    Qualifier qualifier(String code) {
        return qualifiers.stream()
                .filter(qualifier -> qualifier.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> Problems.invalid(Words.quote(code) + " is not an element of UID format " + indicator
                        + "; choose from "
                        + String.join(
                                ", ", qualifiers.stream().map(Qualifier::code).toList())));
    }

    /** The qualifiers of a role, for a message. */
    String codes(Role role) {
        return qualifiers.stream()
                .filter(qualifier -> qualifier.role() == role)
                .map(Qualifier::code)
                .collect(Collectors.joining(" or "));
    }
}
