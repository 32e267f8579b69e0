package org.cellwright.transport.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.osgi.service.component.annotations.Component;

/** Opens the addresses that have no scheme: a path, or {@code COM3}. */
@Component
public final class SerialTransport implements Transport {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    /** Listing frees the library's native record of every port that is not open yet, so it must not overlap an open. */
    private final ReadWriteLock nativeRecords = new ReentrantReadWriteLock();

    @Override
    public String syntax() {
        return "a path or COM3";
    }

    @Override
    public boolean handles(String address) {
        return SerialAddress.hasNoScheme(address);
    }

    @Override
    public String line(LinkRequest request) {
        return SerialAddress.parse(request.address()).line();
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        String address = request.address();
        String device = locate(address);
        nativeRecords.readLock().lock();
        try {
            return SerialLink.open(device, address, request.serial(), WINDOWS);
        } catch (LinkageError e) {
            throw OpenFailure.noNativeLibrary(e);
        } finally {
            nativeRecords.readLock().unlock();
        }
    }

    @Override
    public List<Port> ports() {
        return StableNames.in(Path.of("/dev/serial")).prefer(detected());
    }

    private List<Port> detected() {
        nativeRecords.writeLock().lock();
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> new Port(
                            WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(), port.getPortDescription()))
                    .toList();
        } catch (LinkageError e) {
            // Each device's status has the cause and the cure; the stable names need no library.
            return List.of();
        } finally {
            nativeRecords.writeLock().unlock();
        }
    }

    /** Given a path that does not exist, the library would open the file of the same name in /dev. */
    private static String locate(String address) throws IOException {
        SerialAddress parsed = SerialAddress.parse(address);
        if (!(parsed instanceof SerialAddress.Node node)) {
            if (!WINDOWS) {
                throw OpenFailure.WINDOWS_NAME.at(address);
            }
            return parsed.line();
        }
        Path real;
        boolean special;
        try {
            real = node.path().toRealPath();
            special = Files.readAttributes(real, BasicFileAttributes.class).isOther();
        } catch (AccessDeniedException e) {
            throw OpenFailure.NO_PERMISSION.at(address);
        } catch (IOException e) {
            throw OpenFailure.MISSING.at(address);
        }
        if (!special) {
            throw OpenFailure.NOT_A_PORT.at(address);
        }
        if (!Files.isReadable(real) || !Files.isWritable(real)) {
            throw (Files.exists(real) ? OpenFailure.NO_PERMISSION : OpenFailure.MISSING).at(address);
        }
        return real.toString();
    }
}
