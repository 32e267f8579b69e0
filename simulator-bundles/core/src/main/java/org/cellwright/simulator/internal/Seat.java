package org.cellwright.simulator.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An instrument's place behind a simulated GPIB adapter. Of the options after {@code sim:}, {@code bus} names the
 * adapter and all others are the instrument's.
 *
 * @param port the {@code sim:} address
 */
record Seat(int station, String family, String device, String port) {
    static final String ADAPTER = "gpib";

    private static final Pattern FAMILY = Pattern.compile("gpib:(\\d{1,2})/(.+)");
    private static final Pattern ADDRESS = Pattern.compile("(?is)gpib:0*([12]?\\d|30)(?:\\?[^@]*)?@(.+)");

    /** From the GPIB transport's request for a family such as {@code gpib:9/sms60}, or from a device's whole port. */
    static Optional<Seat> of(String family, String device, String address) {
        Matcher asked = FAMILY.matcher(family);
        if (asked.matches()) {
            return Optional.of(new Seat(Integer.parseInt(asked.group(1)), asked.group(2), device, address.strip()));
        }
        Matcher written = ADDRESS.matcher(address.strip());
        return written.matches()
                ? Optional.of(new Seat(
                        Integer.parseInt(written.group(1)),
                        family,
                        device,
                        written.group(2).strip()))
                : Optional.empty();
    }

    SimulationKey key() {
        return bus().map(bus -> new SimulationKey(family, bus + ":" + station, ""))
                .orElseGet(() -> new SimulationKey(family, device, whole()));
    }

    SimulationKey adapterKey() {
        return bus().map(bus -> new SimulationKey(ADAPTER, bus, ""))
                .orElseGet(() -> new SimulationKey(ADAPTER, device + "-gpib", family + " " + whole()));
    }

    String adapterAddress() {
        return bus().map(bus -> "sim:?bus=" + bus).orElse("sim:");
    }

    private String whole() {
        return "gpib:" + station + "@" + port;
    }

    private Optional<String> bus() {
        return SimAddress.bus(SimAddress.options(port));
    }
}
