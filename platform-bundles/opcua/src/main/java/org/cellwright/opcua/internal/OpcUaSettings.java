package org.cellwright.opcua.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.config.ServiceFile;

/**
 * What {@code etc/cellwright.opcua.cfg} says.
 *
 * @param names further names and addresses under which clients reach the server
 * @param security the least that a connection must have
 * @param anonymous whether a client without an account may read
 */
public record OpcUaSettings(String host, int port, List<String> names, Security security, boolean anonymous) {
    static final String PID = "cellwright.opcua";
    public static final String FILE = "etc/" + PID + ".cfg";

    private static final List<String> KEYS = List.of("host", "port", "names", "security", "anonymous");
    private static final ValueType.Choice SECURITY = new ValueType.Choice(List.of("encrypt", "sign", "none"));

    /** From the strongest to the weakest. */
    public enum Security {
        ENCRYPT,
        SIGN,
        NONE
    }

    public static OpcUaSettings read(Map<String, ?> properties) {
        ServiceFile file = ServiceFile.read(PID, properties, KEYS);
        return new OpcUaSettings(
                file.host("host").orElse("127.0.0.1"),
                file.port("port").orElse(4840),
                file.value("names", OpcUaSettings::names).orElse(List.of()),
                Security.valueOf(file.value("security", SECURITY::convert)
                        .orElse("encrypt")
                        .toUpperCase(Locale.ROOT)),
                file.value("anonymous", Flags::parse).orElse(false));
    }

    public String url(String name) {
        return "opc.tcp://" + bracketed(name) + ":" + port;
    }

    public static String bracketed(String name) {
        return name.contains(":") ? "[" + name + "]" : name;
    }

    private static List<String> names(String text) {
        List<String> names = List.of(text.strip().split("[,\\s]+"));
        for (String name : names) {
            if (!name.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, Words.quote(name) + " is neither a host's name nor an IPv4 address");
            }
        }
        return names;
    }
}
