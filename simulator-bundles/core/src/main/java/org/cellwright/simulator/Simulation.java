package org.cellwright.simulator;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Subscription;
import org.cellwright.api.transport.Link;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One running simulator with its cable. Like a serial port, it has one host at a time. The host of an instrument on GPIB
 * connects to the adapter, so connecting, serving and unplugging act on that, and its violations are included.
 */
@ProviderType
public interface Simulation {
    String family();

    /** The name of its device, or of the bus that several devices share. */
    String device();

    String address();

    /** The family's own class, for callers that can see it. */
    <T extends Simulator> T simulator(Class<T> type);

    /** See {@link Simulator#state}. */
    Map<String, String> state();

    /** See {@link Simulator#setInput}. */
    void setInput(int input, boolean on);

    /** What the host did that a careful host never does, oldest first. */
    List<String> violations();

    /** The bytes that hosts have sent, lost ones too; at least the last 64 KiB. */
    byte[] received();

    /** The faults of the link, for Java callers. */
    LinkFaults link();

    /** The names of all faults, the link's and the controller's, each with its description. */
    Map<String, String> faults();

    /**
     * Injects a fault by name.
     *
     * @throws CellwrightException if the name or an argument is wrong; nothing has changed then
     */
    void inject(String fault, Map<String, String> arguments);

    /** Injects a fault that needs no arguments. */
    default void inject(String fault) {
        inject(fault, Map.of());
    }

    /** Whether a host has the link open. */
    boolean connected();

    /**
     * Opens the host's end of the cable.
     *
     * @throws IOException if it is unplugged, or another host has it
     */
    Link connect() throws IOException;

    /**
     * Makes a pair of streams the host, with a thread for each. Both are closed when the input ends, either fails, the
     * cable is unplugged or the result is closed.
     *
     * @throws IOException as {@link #connect}
     */
    Subscription attach(InputStream fromHost, OutputStream toHost) throws IOException;

    /**
     * Listens on the loopback address. A new client replaces the one before it.
     *
     * @param port 0 for any free one
     */
    TcpService serve(int port) throws IOException;
}
