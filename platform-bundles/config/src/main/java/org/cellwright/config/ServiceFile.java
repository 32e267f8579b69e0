package org.cellwright.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Words;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The keys of a service's one file, such as {@code etc/cellwright.mqtt.cfg}, as Declarative Services hands them to its
 * component. Keys ignore letter case. Each refusal is a {@link Reason#MISCONFIGURED} that names the file and the key.
 */
@ProviderType
public final class ServiceFile {
    /** Set if the file could not be read whole. */
    private static final String PROBLEM = "cellwright.problem";

    private static final Pattern FRAMEWORK_KEY =
            Pattern.compile("(service|component|felix|osgi|org\\.apache)\\..*|:.*|.*\\.target");

    private final String name;
    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private ServiceFile(String pid) {
        name = "etc/" + pid + ".cfg";
    }

    /** Refuses a file that could not be read whole, or that has a key which is not among these. */
    public static ServiceFile read(String pid, Map<String, ?> properties, List<String> keys) {
        ServiceFile file = new ServiceFile(pid);
        Object problem = properties.get(PROBLEM);
        if (problem != null) {
            throw new CellwrightException(Reason.MISCONFIGURED, file.name + ": " + problem);
        }
        new TreeMap<>(properties).forEach((key, value) -> {
            if (keys.stream().anyMatch(key::equalsIgnoreCase)) {
                file.values.put(key, String.valueOf(value));
            } else if (!FRAMEWORK_KEY.matcher(key).matches()) {
                throw file.wrong(Words.visible(key), "unknown key; " + Words.suggest(key, keys));
            }
        });
        return file;
    }

    /** Empty if the key is missing or has no value. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).filter(text -> !text.isEmpty());
    }

    /** As {@link #text}, through a parser whose {@link CellwrightException} says what is allowed. */
    public <T> Optional<T> value(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (CellwrightException e) {
            throw wrong(key, Objects.toString(e.getMessage()));
        }
    }

    /** A host's name or address. It is not looked up. */
    public Optional<String> host(String key) {
        Optional<String> host = text(key).map(text -> text.replaceFirst("^\\[(.*)]$", "$1"));
        if (host.isPresent() && !host.get().matches("[A-Za-z0-9][A-Za-z0-9.-]*|\\p{XDigit}*(:[\\p{XDigit}.]*){2,7}")) {
            throw wrong(key, Words.quote(host.get()) + " is not a host; write one like 127.0.0.1, or 0.0.0.0 for all");
        }
        return host;
    }

    public Optional<Integer> port(String key) {
        return value(key, new ValueType.Whole(1, 0xFFFF)::convert).map(Long::intValue);
    }

    /** The private key in a PKCS #12 file, which is named from {@code base}. */
    public Optional<KeyManagerFactory> keyStore(Path base, String key, String passwordKey) {
        char[] password = text(passwordKey).orElse("").toCharArray();
        return text(key).map(file -> {
            try (InputStream in = Files.newInputStream(base.resolve(file))) {
                KeyStore store = KeyStore.getInstance("PKCS12");
                store.load(in, password);
                for (String alias : Collections.list(store.aliases())) {
                    if (store.isKeyEntry(alias)) {
                        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
                        keys.init(store, password);
                        return keys;
                    }
                }
                throw wrong(key, Words.quote(file) + " holds no private key");
            } catch (IOException | GeneralSecurityException | InvalidPathException e) {
                throw wrong(
                        key,
                        Words.quote(file) + " cannot be read as a PKCS #12 file with this " + passwordKey + " (" + e
                                + ")");
            }
        });
    }

    public CellwrightException wrong(String key, String why) {
        return new CellwrightException(Reason.MISCONFIGURED, name + ": " + key + ": " + why);
    }
}
