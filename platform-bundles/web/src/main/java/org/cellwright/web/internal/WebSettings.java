package org.cellwright.web.internal;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.cellwright.config.ServiceFile;

/** What {@code etc/cellwright.web.cfg} says. */
record WebSettings(String host, int port, Optional<SSLContext> tls) {
    static final String PID = "cellwright.web";

    private static final List<String> KEYS = List.of("host", "port", "keystore", "keystorePassword");

    static WebSettings read(Path base, Map<String, ?> properties) {
        ServiceFile file = ServiceFile.read(PID, properties, KEYS);
        if (file.text("keystorePassword").isPresent() && file.text("keystore").isEmpty()) {
            throw file.wrong("keystore", "missing; name a PKCS #12 file, or take keystorePassword out");
        }
        return new WebSettings(
                file.host("host").orElse("127.0.0.1"),
                file.port("port").orElse(8181),
                file.keyStore(base, "keystore", "keystorePassword").map(keys -> tls(file, keys)));
    }

    String address() {
        return (tls.isPresent() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port
                + "/";
    }

    boolean isExposed() {
        return tls.isEmpty() && !host.matches("127\\.[\\d.]+|::1|(?i:localhost)");
    }

    private static SSLContext tls(ServiceFile file, KeyManagerFactory keys) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw file.wrong("keystore", "this Java cannot speak TLS (" + e + ")");
        }
    }
}
