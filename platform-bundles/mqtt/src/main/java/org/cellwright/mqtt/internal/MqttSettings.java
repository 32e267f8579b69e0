package org.cellwright.mqtt.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.config.ServiceFile;

/**
 * What {@code etc/cellwright.mqtt.cfg} says.
 *
 * @param topic the beginning of every topic; if empty, {@code cellwright/<station>}
 * @param tls present for an {@code ssl://} address
 */
record MqttSettings(
        String url,
        Optional<String> topic,
        Optional<String> clientId,
        Optional<String> user,
        Optional<String> password,
        Optional<SSLContext> tls) {
    static final String PID = "cellwright.mqtt";

    private static final List<String> TLS_KEYS = List.of("ca", "keystore", "keystorePassword");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("url", "topic", "clientId", "user", "password"), TLS_KEYS.stream())
            .toList();
    private static final Pattern URL = Pattern.compile(
            "(tcp|mqtt|ssl|mqtts)://([a-z0-9][a-z0-9.-]*|\\[[0-9a-f:]+])(?::(\\d{1,5}))?/?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOPIC =
            Pattern.compile("(?!\\$)[[\\p{L}\\p{N}\\p{Punct} &&[^+#\"]]&&[\\x{0}-\\x{FFFF}]]{1,200}");

    /** Files are named from the server's folder. */
    static MqttSettings read(Path base, Map<String, ?> properties) {
        ServiceFile file = ServiceFile.read(PID, properties, KEYS);
        String url = file.value("url", MqttSettings::url)
                .orElseThrow(() -> file.wrong("url", "missing; write one like tcp://broker:1883"));
        boolean encrypted = url.startsWith("ssl");
        for (String key : TLS_KEYS) {
            if (!encrypted && file.text(key).isPresent()) {
                throw file.wrong(key, "has no effect unless the url begins with ssl://");
            }
        }
        if (file.text("password").isPresent() && file.text("user").isEmpty()) {
            throw file.wrong("user", "missing; MQTT takes no password without one");
        }
        return new MqttSettings(
                url,
                file.value("topic", MqttSettings::topic),
                file.value("clientId", Words::checkName),
                file.value("user", MqttSettings::user),
                file.text("password"),
                encrypted ? Optional.of(Tls.context(base, file)) : Optional.empty());
    }

    @Override
    public String toString() {
        return url;
    }

    /** The text is not repeated: it may hold a password. */
    private static String url(String text) {
        Matcher url = URL.matcher(text);
        if (url.matches()) {
            boolean encrypted = url.group(1).matches("(?i)ssl|mqtts");
            int port = url.group(3) != null ? Integer.parseInt(url.group(3)) : encrypted ? 8883 : 1883;
            if (port >= 1 && port <= 0xFFFF) {
                return (encrypted ? "ssl://" : "tcp://") + url.group(2) + ":" + port;
            }
        }
        throw invalid("write tcp://host:port or ssl://host:port, and nothing else");
    }

    private static String topic(String text) {
        String topic = text.replaceFirst("/+$", "");
        if (!TOPIC.matcher(topic).matches()) {
            throw invalid(Words.quote(text)
                    + " cannot begin a topic; use up to 200 letters, digits and signs, with no +, # or \","
                    + " and no $ in front");
        }
        return topic;
    }

    private static String user(String text) {
        if (!Words.visible(text).equals(text)) {
            throw invalid(Words.quote(text) + " holds an invisible character");
        }
        return text;
    }

    private static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }
}
