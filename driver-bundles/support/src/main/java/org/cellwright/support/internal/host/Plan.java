package org.cellwright.support.internal.host;

import java.util.List;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** A device whose configuration has passed every check that needs no controller, with all that it runs on. */
record Plan(
        DeviceConfiguration configuration,
        DeviceDriver driver,
        Transport transport,
        String line,
        String station,
        Assembly assembly) {
    /** Opens nothing. From any thread. */
    static Plan of(
            DeviceConfiguration configuration,
            DeviceDriver driver,
            List<Transport> transports,
            Whiteboard whiteboard,
            Runnable onMoreAxes) {
        try {
            Words.checkName(configuration.name());
            Assembly assembly = new Assembly(configuration, driver, whiteboard, onMoreAxes);
            assembly.settings().verify();
            LinkRequest request = assembly.request();
            Transport transport = transportFor(request.address(), transports);
            return new Plan(
                    configuration, driver, transport, lineOf(transport, request), transport.station(request), assembly);
        } catch (CellwrightException wrong) {
            throw new CellwrightException(Reason.MISCONFIGURED, wrong.getMessage());
        } catch (RuntimeException | LinkageError e) {
            throw new CellwrightException(Reason.INTERNAL, "the driver failed with " + e, false, e);
        }
    }

    private static Transport transportFor(String address, List<Transport> transports) {
        return transports.stream()
                .filter(transport -> transport.handles(address))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.MISCONFIGURED,
                        "port: no installed transport takes " + Words.quote(address) + "; the installed ones take "
                                + transports.stream()
                                        .map(Transport::syntax)
                                        .sorted()
                                        .collect(Collectors.joining("; "))));
    }

    private static String lineOf(Transport transport, LinkRequest request) {
        try {
            return transport.line(request);
        } catch (CellwrightException wrong) {
            throw Session.about("port", wrong);
        }
    }
}
