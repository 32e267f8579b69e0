package org.cellwright.transport.tcp.internal;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.transport.Link;

/**
 * A connection. It uses selectors because a blocking socket has no write timeout. Only closing or the timeout ends a
 * wait; an interrupt does not.
 */
final class TcpLink implements Link {
    private final SocketChannel channel;
    private final TcpAddress address;
    private final Selector readable;
    private final Selector writable;

    TcpLink(SocketChannel channel, TcpAddress address) throws IOException {
        this.channel = channel;
        this.address = address;
        channel.configureBlocking(false);
        readable = selector(channel, SelectionKey.OP_READ);
        try {
            writable = selector(channel, SelectionKey.OP_WRITE);
        } catch (IOException e) {
            release(readable);
            throw e;
        }
    }

    private static Selector selector(SocketChannel channel, int operation) throws IOException {
        Selector selector = Selector.open();
        channel.register(selector, operation);
        return selector;
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long start = System.nanoTime();
        int count;
        try {
            do {
                count = channel.read(ByteBuffer.wrap(buffer));
            } while (count == 0 && await(readable, start, timeout));
        } catch (IOException | ClosedSelectorException | CancelledKeyException e) {
            throw lost(e);
        }
        if (count < 0) {
            throw new IOException(address + " closed the connection");
        }
        return count;
    }

    @Override
    public void write(byte[] bytes, Duration timeout) throws IOException {
        long start = System.nanoTime();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        try {
            do {
                channel.write(rest);
            } while (rest.hasRemaining() && await(writable, start, timeout));
        } catch (IOException | ClosedSelectorException | CancelledKeyException e) {
            throw lost(e);
        }
        if (rest.hasRemaining()) {
            close();
            throw new IOException(address + " takes no more bytes; check the device and the network");
        }
    }

    /**
     * Resets the connection. After an ordinary close the system would go on offering unacknowledged bytes for minutes,
     * and a command that was given up as lost could start a mark when the cable comes back.
     */
    @Override
    public void close() {
        release(() -> channel.setOption(StandardSocketOptions.SO_LINGER, 0));
        release(channel);
        release(readable);
        release(writable);
    }

    /** Waits once, and says whether there was time left to do so. */
    private static boolean await(Selector selector, long start, Duration timeout) throws IOException {
        long left = TimeUnit.NANOSECONDS.convert(timeout) - (System.nanoTime() - start);
        if (left <= 0) {
            return false;
        }
        boolean interrupted = Thread.interrupted();
        try {
            selector.select(ready -> {}, TimeUnit.NANOSECONDS.toMillis(left) + 1);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return true;
    }

    private IOException lost(Exception cause) {
        return new IOException(
                channel.isOpen()
                        ? "The connection to " + address + " is lost (" + cause.getMessage()
                                + "); check the device and the network"
                        : address + " is closed",
                cause);
    }

    private static void release(Closeable resource) {
        try {
            resource.close();
        } catch (IOException alreadyGone) {
            // There is nothing left to free.
        }
    }
}
