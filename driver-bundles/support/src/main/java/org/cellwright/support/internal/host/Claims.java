package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.support.internal.line.Bus;

/** Which device has which name and which line. Safe for any thread. */
final class Claims {
    private final Map<String, Plan> devices = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Plan> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** By line, its devices with the bus of each. Stations of one line have a bus each, and share its thread. */
    private final Map<String, Map<Plan, Bus>> lines = new HashMap<>();

    /** Throws if the device wants a name or a line that it cannot have. */
    synchronized void check(Plan plan) {
        Plan namesake = devices.get(plan.configuration().name());
        if (namesake != null) {
            throw taken("the device name " + plan.configuration().name(), namesake);
        }
        Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        plan.assembly().names().forEach((key, name) -> {
            Plan other = names.get(name);
            String user = other != null ? other.configuration().fileName() : own.putIfAbsent(name, key);
            if (user != null) {
                throw wrong(key + ": the name " + name + " is already used by " + user + "; choose another");
            }
        });
        for (Plan other : lines.getOrDefault(plan.line(), Map.of()).keySet()) {
            checkNeighbours(plan, other);
        }
    }

    private static void checkNeighbours(Plan plan, Plan other) {
        boolean stations = !plan.station().isEmpty() && !other.station().isEmpty();
        if (stations && !plan.station().equals(other.station())) {
            return;
        }
        Optional<String> node = plan.assembly().node();
        if (!plan.station().equals(other.station())
                || node.isEmpty()
                || !plan.driver().equals(other.driver())) {
            throw taken("port: " + plan.configuration().port(), other);
        }
        if (node.equals(other.assembly().node())) {
            throw taken("address: " + node.get() + " on this port", other);
        }
        if (!plan.assembly()
                .request()
                .serial()
                .equals(other.assembly().request().serial())) {
            throw wrong("baud: differs from " + other.configuration().fileName() + ", which is on the same port");
        }
    }

    synchronized Optional<String> userOf(String line) {
        return lines.getOrDefault(line, Map.of()).keySet().stream()
                .map(plan -> plan.configuration().name())
                .findAny();
    }

    /** One bus of each line. */
    synchronized List<Bus> buses() {
        return lines.values().stream()
                .map(users -> users.values().iterator().next())
                .toList();
    }

    /** Checks, takes, and returns the bus. A line's thread starts with its first device. */
    synchronized Bus take(Plan plan) {
        check(plan);
        devices.put(plan.configuration().name(), plan);
        plan.assembly().names().values().forEach(name -> names.put(name, plan));
        Map<Plan, Bus> users = lines.computeIfAbsent(plan.line(), line -> new LinkedHashMap<>());
        Bus bus = users.entrySet().stream()
                .filter(user -> user.getKey().station().equals(plan.station()))
                .map(Map.Entry::getValue)
                .findAny()
                .or(() -> users.values().stream().findAny().map(neighbour -> neighbour.station(plan.transport())))
                .orElseGet(() -> Bus.start(plan.line(), plan.transport()));
        users.put(plan, bus);
        return bus;
    }

    synchronized void giveBack(Plan plan) {
        devices.remove(plan.configuration().name());
        plan.assembly().names().values().forEach(names::remove);
        Map<Plan, Bus> users = requireNonNull(lines.get(plan.line()));
        Bus bus = requireNonNull(users.remove(plan));
        if (users.isEmpty()) {
            lines.remove(plan.line());
            bus.end();
        }
    }

    private static CellwrightException taken(String what, Plan user) {
        return wrong(what + " is already used by " + user.configuration().fileName());
    }

    private static CellwrightException wrong(String sentence) {
        return new CellwrightException(Reason.MISCONFIGURED, sentence);
    }
}
