package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.whiteboard.Defect;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;

/** A device whose configuration has passed every check that needs no controller, with all that it runs on. */
record Plan(
        DeviceConfiguration configuration,
        VettedDriver driver,
        Transport transport,
        String line,
        String station,
        Assembly assembly) {
    /** A plan is a key, and must not depend on the methods of somebody else's transport, whose state may change. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && assembly.equals(plan.assembly);
    }

    @Override
    public int hashCode() {
        return assembly.hashCode();
    }

    /** Opens nothing. From any thread. */
    static Plan of(
            DeviceConfiguration configuration,
            VettedDriver driver,
            List<Transport> transports,
            Whiteboard whiteboard,
            Runnable onMoreAxes) {
        try {
            Words.checkName(configuration.name());
            Assembly assembly = driver.calls().call(() -> new Assembly(configuration, driver, whiteboard, onMoreAxes));
            assembly.settings().verify();
            LinkRequest request = assembly.request();
            Transport transport = transportFor(request.address(), transports);
            return new Plan(
                    configuration, driver, transport, lineOf(transport, request), transport.station(request), assembly);
        } catch (CellwrightException wrong) {
            throw wrong.reason() == Reason.INTERNAL
                    ? wrong
                    : new CellwrightException(Reason.MISCONFIGURED, wrong.getMessage());
        } catch (RuntimeException | Error e) {
            throw new CellwrightException(Reason.INTERNAL, "the transport failed with " + e, false, Defect.of(e));
        }
    }

    private static Transport transportFor(String address, List<Transport> transports) {
        return transports.stream()
                .filter(transport -> unlessBroken(() -> transport.handles(address), false))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.MISCONFIGURED,
                        "port: no installed transport takes " + Words.quote(address) + "; the installed ones take "
                                + transports.stream()
                                        .map(transport -> unlessBroken(transport::syntax, "(a broken one)"))
                                        .sorted()
                                        .collect(Collectors.joining("; "))));
    }

    /** Every transport is asked about every address, so a broken one must not fail the others' devices. */
    private static <T> T unlessBroken(Supplier<T> question, T otherwise) {
        try {
            return requireNonNull(question.get());
        } catch (RuntimeException | Error broken) {
            return otherwise;
        }
    }

    private static String lineOf(Transport transport, LinkRequest request) {
        try {
            return transport.line(request);
        } catch (CellwrightException wrong) {
            throw Session.about("port", wrong);
        }
    }
}
