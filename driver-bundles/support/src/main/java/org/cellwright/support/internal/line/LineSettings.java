package org.cellwright.support.internal.line;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Settings;

/**
 * How one device is reached.
 *
 * @param replyTimeout how long the device may take to answer, beyond the time that the bytes need
 */
public record LineSettings(LinkRequest request, Duration replyTimeout) {
    public static LineSettings read(Settings settings, String device, DeviceDriver driver) {
        String port = settings.get("port", Function.identity()).orElse("");
        if (port.isEmpty()) {
            settings.refuse("port", "is required, such as /dev/ttyUSB0, COM3, tcp://host:port or sim:");
        }
        List<Integer> rates = driver.baudRates();
        int baud = settings.choice(
                        "baud", rates.stream().sorted().map(String::valueOf).toList())
                .map(Integer::valueOf)
                .orElse(rates.get(0));
        SerialFormat serial = new SerialFormat(
                baud, 8, SerialFormat.Parity.NONE, 1, settings.flag("rtsCts").orElse(false));
        Duration replyTimeout = settings.duration("replyTimeout", Duration.ofMillis(50), Duration.ofSeconds(30))
                .orElse(Duration.ofMillis(500));
        return new LineSettings(new LinkRequest(port, device, driver.family(), serial), replyTimeout);
    }
}
