package org.cellwright.transport.serial.internal;

import java.io.IOException;
import java.util.Optional;

/** Why a port does not open, and what cures it. */
enum OpenFailure {
    MISSING("%s does not exist; plug in its adapter, or choose a port from device:ports"),
    NOT_A_PORT("%s is not a serial port; choose one from device:ports"),
    WINDOWS_NAME("%s is a Windows name, and this is not Windows; choose a port from device:ports"),
    NO_PERMISSION("No permission to open %s; add the server's user to the port's group (usually dialout),"
            + " then log in again and restart the server"),
    HELD_ELSEWHERE("%s is held by another program; close that program (a terminal, ModemManager, a second server)"),
    HELD_HERE("%s is already open for another device on this server; give each device its own port"),
    FORMAT_REFUSED("%s refuses this baud rate or framing; check the settings, or use another adapter"),
    NO_HARDWARE("%s has no working hardware behind it; plug its adapter in again, or choose a port from device:ports");

    private final String sentence;

    OpenFailure(String sentence) {
        this.sentence = sentence;
    }

    IOException at(String port) {
        return new IOException(sentence.formatted(port));
    }

    /** For a node that is known to exist. */
    static Optional<OpenFailure> ofErrno(int errno) {
        return Optional.ofNullable(
                switch (errno) {
                    case 2 -> HELD_HERE; // not ENOENT, but jSerialComm's own code for a second open
                    case 1, 13 -> NO_PERMISSION; // EPERM, EACCES
                    case 11, 16, 35 -> HELD_ELSEWHERE; // EAGAIN from the lock, EBUSY, EAGAIN on BSD and macOS
                    case 5, 6, 19 -> NO_HARDWARE; // EIO, ENXIO, ENODEV
                    case 22 -> FORMAT_REFUSED; // EINVAL
                    case 25 -> NOT_A_PORT; // ENOTTY
                    default -> null;
                });
    }

    static Optional<OpenFailure> ofWindowsError(int code) {
        return Optional.ofNullable(
                switch (code) {
                    case 2, 3 -> MISSING; // FILE_NOT_FOUND, PATH_NOT_FOUND
                    case 5, 32 -> HELD_ELSEWHERE; // ACCESS_DENIED, SHARING_VIOLATION
                    case 31, 1167 -> NO_HARDWARE; // GEN_FAILURE, DEVICE_NOT_CONNECTED
                    case 87 -> FORMAT_REFUSED; // INVALID_PARAMETER
                    default -> null;
                });
    }

    /** The library's class stays broken once it has failed to load, hence the restart. */
    static IOException noNativeLibrary(LinkageError cause) {
        return new IOException(
                "The serial port library cannot be unpacked or loaded; make " + System.getProperty("java.io.tmpdir")
                        + " writable, on a disk that is neither full nor mounted noexec, and restart the server",
                cause);
    }
}
