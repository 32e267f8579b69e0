package org.cellwright.simulator.internal;

/**
 * Two requests with the same key reach the same controller.
 *
 * @param name of the device, or of the bus
 * @param address empty for a bus, which is known by its name alone
 */
record SimulationKey(String family, String name, String address) {
    static SimulationKey of(String family, String device, String address) {
        return SimAddress.bus(SimAddress.options(address))
                .map(bus -> new SimulationKey(family, bus, ""))
                .orElseGet(() -> new SimulationKey(family, device, address.strip()));
    }

    boolean isBus() {
        return address.isEmpty();
    }

    String line() {
        return "sim:" + family + (isBus() ? "?bus=" : "/") + name;
    }
}
