package org.cellwright.support.internal.host;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** The keys that one driver reads, each with a few words on it. */
public final class KeyDescriptions {
    private static final Map<String, String> COMMON = Map.ofEntries(
            Map.entry("port", "A serial port's path or name, or an address such as tcp://host:port or sim:"),
            Map.entry("baud", "The baud rate"),
            Map.entry("rtsCts", "Hardware handshake, on or off"),
            Map.entry("replyTimeout", "How long a reply may take, such as 500ms"),
            Map.entry("name", "The name, unique among the server's axes and lines"),
            Map.entry("invert", "Turns the direction or the value round, on or off"),
            Map.entry("unit", "The unit, such as mm or deg"),
            Map.entry("stepsPerUnit", "The controller's steps in one unit"),
            Map.entry("offset", "The position at the controller's zero"),
            Map.entry("min", "The lower soft limit"),
            Map.entry("max", "The upper soft limit"),
            Map.entry("speed", "The usual speed, in units a second"),
            Map.entry("backlash", "The least travel, in the direction of its sign, with which each move ends"),
            Map.entry("tolerance", "How far from its target the axis may rest"),
            Map.entry("settle", "How long the axis must rest at its target, such as 100ms"),
            Map.entry("requireHome", "Refuses moves until the axis is homed, on or off"),
            Map.entry("homeTimeout", "When a reference run is given up, such as 2min"),
            Map.entry("moveTimeout", "When a move that shows no progress is given up, such as 2min"),
            Map.entry("arcTolerance", "How far the chords of an arc may stray from it"));

    private KeyDescriptions() {}

    /** In the order in which they are read. A key that the driver does not describe has empty text. */
    public static Map<String, String> of(DeviceDriver driver) {
        Map<String, String> described = new LinkedHashMap<>();
        try (Whiteboard unused = new Whiteboard(Clock.systemUTC())) {
            DeviceConfiguration empty = new DeviceConfiguration(driver.family(), "device", Map.of());
            for (String key :
                    new Assembly(empty, driver, unused, () -> {}).settings().keys()) {
                String word = key.substring(key.lastIndexOf('.') + 1);
                described.put(key, driver.keyDescriptions().getOrDefault(word, COMMON.getOrDefault(word, "")));
            }
        }
        return described;
    }
}
