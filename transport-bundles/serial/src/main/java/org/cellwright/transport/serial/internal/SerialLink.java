package org.cellwright.transport.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.SerialFormat;
import org.jspecify.annotations.Nullable;

/** An open serial port. Only closing or the timeout ends a wait; an interrupt does not. */
final class SerialLink implements Link {
    /** The finest timeout that a POSIX terminal has. */
    private static final int SHORT_SLICE_MILLIS = 100;

    /** For a reader that is in no hurry to give up, since hundreds of idle ports would otherwise keep a core busy. */
    private static final int LONG_SLICE_MILLIS = 1000;

    private static final Duration LONG_READ = Duration.ofSeconds(5);

    /** So few bytes in so few writes fit any port's buffer, if the device has been heard just before them. */
    private static final int FEW_BYTES = 64;

    private static final int FEW_WRITES = 3;

    private static final Duration LONGEST_LINGER = Duration.ofMillis(200);

    private final SerialPort port;
    private final String address;
    private final SerialFormat format;

    /** The library ignores its write timeout, so where a write might block, the caller waits for this thread. */
    private final ExecutorService writer;

    private final AtomicInteger writesSinceRead = new AtomicInteger();
    private boolean shortSlices;

    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable CompletableFuture<Integer> writing;

    /** When, by {@link System#nanoTime}, the last byte written will have left the line. */
    private volatile long sentAt = System.nanoTime();

    private SerialLink(SerialPort port, String address, SerialFormat format) {
        this.port = port;
        this.address = address;
        this.format = format;
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(1, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "cellwright-serial-writer " + address);
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        this.writer = pool;
    }

    /** Asks for a new port object each time, because an old one reopens whatever now has its device node. */
    static Link open(String device, String address, SerialFormat format, boolean windows) throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw OpenFailure.MISSING.at(address);
        }
        if (!windows && !device.equals(port.getSystemPortPath())) {
            throw OpenFailure.MISSING.at(address); // unplugged this instant; the library found a namesake in /dev
        }
        configure(port, format);
        if (!port.openPort(0)) {
            int code = port.getLastErrorCode();
            if (!windows && !Files.exists(Path.of(device))) {
                throw OpenFailure.MISSING.at(address);
            }
            throw (windows ? OpenFailure.ofWindowsError(code) : OpenFailure.ofErrno(code))
                    .map(failure -> failure.at(address))
                    .orElseGet(() -> new IOException(address + " cannot be opened (system error " + code + ")"));
        }
        return new SerialLink(port, address, format);
    }

    private static void configure(SerialPort port, SerialFormat format) {
        int parity = switch (format.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
        };
        int stopBits = format.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
        port.setComPortParameters(format.baud(), format.dataBits(), stopBits, parity);
        port.setFlowControl(
                format.rtsCts()
                        ? SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED
                        : SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, LONG_SLICE_MILLIS, 0);
        // Otherwise opening switches off an RS-485 mode that the board's own set-up has switched on.
        port.disableRs485ModeControl();
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long start = System.nanoTime();
        long patience = TimeUnit.NANOSECONDS.convert(timeout);
        if (!shortSlices && timeout.compareTo(LONG_READ) < 0) {
            shortSlices = true;
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, SHORT_SLICE_MILLIS, 0);
        }
        do {
            int count = patience <= 0 && port.bytesAvailable() == 0 ? 0 : port.readBytes(buffer, buffer.length);
            if (count < 0 || closed.get()) {
                throw lost();
            }
            if (count > 0) {
                writesSinceRead.set(0);
                return count;
            }
        } while (System.nanoTime() - start < patience);
        return 0;
    }

    @Override
    public void write(byte[] bytes, Duration timeout) throws IOException {
        boolean fits = writesSinceRead.getAndUpdate(n -> Math.min(n + 1, FEW_WRITES)) < FEW_WRITES
                && bytes.length <= FEW_BYTES
                && !format.rtsCts();
        if ((fits ? writeNow(bytes) : writeAside(bytes, timeout)) != bytes.length) {
            throw lost();
        }
        long now = System.nanoTime();
        sentAt = now + Math.max(0, sentAt - now) + format.timeFor(bytes.length).toNanos();
    }

    private int writeNow(byte[] bytes) {
        return closed.get() ? -1 : port.writeBytes(bytes, bytes.length);
    }

    private int writeAside(byte[] bytes, Duration timeout) throws IOException {
        CompletableFuture<Integer> written = new CompletableFuture<>();
        writing = written;
        try {
            writer.execute(() -> written.complete(writeNow(bytes)));
        } catch (RejectedExecutionException e) {
            throw lost();
        }
        if (!await(written, TimeUnit.NANOSECONDS.convert(timeout))) {
            // What is still queued must not reach the controller later, when nobody expects it to act.
            sentAt = System.nanoTime();
            close();
            throw new IOException(address + " takes no more bytes; check the cable and the handshake (RTS/CTS)");
        }
        return written.join();
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        writer.shutdown();
        CompletableFuture<Integer> unfinished = writing;
        if (unfinished != null) {
            unfinished.complete(-1);
        }
        // Closing discards what has not left yet, and the last command may be a stop.
        await(new CompletableFuture<>(), Math.min(sentAt - System.nanoTime(), LONGEST_LINGER.toNanos()));
        port.closePort();
    }

    private IOException lost() {
        return new IOException(
                closed.get() ? address + " is closed" : address + " has gone; check its adapter and its cable");
    }

    /** Whether it completed in time. An interrupt is kept for later, so that it cannot cut a command in half. */
    private static boolean await(CompletableFuture<Integer> result, long nanos) {
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    result.get(nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
                    return true;
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException | ExecutionException e) {
                    return false;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
