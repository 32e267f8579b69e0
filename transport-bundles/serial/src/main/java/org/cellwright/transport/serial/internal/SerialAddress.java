package org.cellwright.transport.serial.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** The name of a serial port: an absolute path, or a Windows device such as {@code COM3}. */
sealed interface SerialAddress {
    /** One letter before a colon is a Windows drive, not a scheme. */
    Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");

    Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(COM[1-9]\\d{0,2}):?|\\\\\\\\\\.\\\\(\\w+)");

    /** The same for every name of one port, as far as can be known now. */
    String line();

    /** A device node, or a link to one. */
    record Node(Path path) implements SerialAddress {
        private static final int MOST_LINKS = 40;

        @Override
        public String line() {
            // Links are followed one by one because toRealPath() gives up on a port that is unplugged.
            Path target = path;
            try {
                for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(target); i++) {
                    target = target.resolveSibling(Files.readSymbolicLink(target));
                }
                Path folder = target.getParent();
                return (folder == null ? target : folder.toRealPath().resolve(target.getFileName())).toString();
            } catch (IOException absent) {
                return target.normalize().toString();
            }
        }
    }

    /** A name in Windows' device namespace, in capitals. */
    record WindowsDevice(String name) implements SerialAddress {
        @Override
        public String line() {
            return name;
        }
    }

    static boolean hasNoScheme(String address) {
        return WINDOWS_DEVICE.matcher(address).matches()
                || !SCHEME.matcher(address).lookingAt();
    }

    /** Refuses anything else as {@link Reason#MISCONFIGURED}. */
    static SerialAddress parse(String address) {
        Matcher device = WINDOWS_DEVICE.matcher(address);
        if (device.matches()) {
            String name = device.group(1) != null ? device.group(1) : device.group(2);
            return new WindowsDevice(name.toUpperCase(Locale.ROOT));
        }
        if (!address.startsWith("/") || address.chars().anyMatch(Character::isISOControl)) {
            throw malformed(address);
        }
        try {
            return new Node(Path.of(address));
        } catch (InvalidPathException e) {
            throw malformed(address);
        }
    }

    private static CellwrightException malformed(String address) {
        String advice = "write a full path such as /dev/ttyUSB0, or a name such as COM3";
        if (address.matches("(dev/)?(tty|cu\\.)[\\w.-]+")) {
            advice = "did you mean /dev/" + address.replaceFirst("^dev/", "") + "?";
        } else if (address.matches("[\\d.]+:\\d+")) {
            advice = "did you mean tcp://" + address + "?";
        }
        return new CellwrightException(Reason.MISCONFIGURED, Words.quote(address) + " is not a serial port; " + advice);
    }
}
