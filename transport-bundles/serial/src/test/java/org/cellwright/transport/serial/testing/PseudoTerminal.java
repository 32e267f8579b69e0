package org.cellwright.transport.serial.testing;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * A serial port with no hardware: the product opens {@link #path()}, and a test plays the controller at the other end.
 * Closing it is like pulling the adapter out.
 */
public final class PseudoTerminal implements AutoCloseable {
    /** Why a test is skipped where {@link #available()} is false. */
    public static final String NEEDS = "Needs Linux pseudo-terminals (/dev/ptmx)";

    // O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC
    private static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;
    private static final int LOCK_EXCLUSIVE_AT_ONCE = 2 | 4;
    private static final short READABLE = 1;
    private static final short WRITABLE = 4;
    private static final int SLICE_MILLIS = 20;

    /** The C library's functions, under their own names. */
    public interface C extends Library {
        int posix_openpt(int flags) throws LastErrorException;

        int grantpt(int fd) throws LastErrorException;

        int unlockpt(int fd) throws LastErrorException;

        int ptsname_r(int fd, byte[] name, NativeLong size);

        int open(String path, int flags) throws LastErrorException;

        int tcgetattr(int fd, Pointer termios) throws LastErrorException;

        void cfmakeraw(Pointer termios);

        int tcsetattr(int fd, int when, Pointer termios) throws LastErrorException;

        int flock(int fd, int operation) throws LastErrorException;

        int poll(Pointer fds, NativeLong count, int millis);

        NativeLong read(int fd, byte[] buffer, NativeLong size);

        NativeLong write(int fd, byte[] bytes, NativeLong size);

        int close(int fd);
    }

    private final C c = Native.load("c", C.class);
    private final int master;
    private final Path path;

    /** Held open, because reading the master fails whenever nobody has the slave open. */
    private final int slave;

    /** Keeps a descriptor from being closed, and its number reused, under a thread that is using it. */
    private final ReadWriteLock descriptors = new ReentrantReadWriteLock(true);

    private boolean closed;

    public PseudoTerminal() {
        master = c.posix_openpt(OPEN_FLAGS);
        c.grantpt(master);
        c.unlockpt(master);
        byte[] name = new byte[128];
        c.ptsname_r(master, name, new NativeLong(name.length));
        path = Path.of(Native.toString(name));
        slave = c.open(path.toString(), OPEN_FLAGS);
        try (Memory termios = new Memory(256)) {
            // A new terminal echoes what it receives; a cable does not.
            c.tcgetattr(slave, termios);
            c.cfmakeraw(termios);
            c.tcsetattr(slave, 0, termios);
        }
    }

    /** Whether this machine has them. With {@code CI=true} it must, so that no test is skipped unseen. */
    public static boolean available() {
        boolean available = Platform.isLinux() && Files.isWritable(Path.of("/dev/ptmx"));
        if (!available && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(NEEDS);
        }
        return available;
    }

    public Path path() {
        return path;
    }

    /** Takes the lock that another program with this port open would hold. */
    public void lock() {
        c.flock(slave, LOCK_EXCLUSIVE_AT_ONCE);
    }

    /** What the product has sent; empty if nothing came within a moment. */
    public byte[] receive() throws IOException {
        byte[] buffer = new byte[4096];
        int count = whenReady(READABLE, () -> c.read(master, buffer, new NativeLong(buffer.length)));
        return Arrays.copyOf(buffer, count);
    }

    /** Sends to the product, and waits while its buffer is full. */
    public void send(byte[] bytes) throws IOException {
        int sent = 0;
        while (sent < bytes.length) {
            byte[] rest = Arrays.copyOfRange(bytes, sent, bytes.length);
            sent += whenReady(WRITABLE, () -> c.write(master, rest, new NativeLong(rest.length)));
        }
    }

    private int whenReady(short event, Supplier<NativeLong> transfer) throws IOException {
        Lock inUse = descriptors.readLock();
        inUse.lock();
        try (Memory pollfd = new Memory(8)) {
            if (closed) {
                throw new IOException(path + " is unplugged");
            }
            pollfd.setInt(0, master);
            pollfd.setShort(4, event);
            boolean ready = c.poll(pollfd, new NativeLong(1), SLICE_MILLIS) > 0;
            return ready ? Math.max(0, transfer.get().intValue()) : 0;
        } finally {
            inUse.unlock();
        }
    }

    @Override
    public void close() {
        descriptors.writeLock().lock();
        try {
            if (!closed) {
                closed = true;
                c.close(slave);
                c.close(master);
            }
        } finally {
            descriptors.writeLock().unlock();
        }
    }
}
