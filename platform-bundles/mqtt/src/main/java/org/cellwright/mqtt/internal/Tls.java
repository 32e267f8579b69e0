package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.config.ServiceFile;

/** Whom the station trusts, and how it shows who it is. */
final class Tls {
    private Tls() {}

    /** Without {@code ca}, Java's own authorities are trusted. */
    static SSLContext context(Path base, ServiceFile file) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    file.keyStore(base, "keystore", "keystorePassword")
                            .map(KeyManagerFactory::getKeyManagers)
                            .orElse(null),
                    file.value("ca", name -> trust(base, name))
                            .map(TrustManagerFactory::getTrustManagers)
                            .orElse(null),
                    null);
            return context;
        } catch (GeneralSecurityException e) {
            throw file.wrong("url", "this Java cannot speak TLS (" + e + ")");
        }
    }

    private static TrustManagerFactory trust(Path base, String name) {
        try (InputStream in = Files.newInputStream(base.resolve(name))) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("ca" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new CertificateException("it is empty");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            return trust;
        } catch (IOException | GeneralSecurityException | InvalidPathException e) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(name) + " cannot be read as certificates in PEM or DER (" + e + ")");
        }
    }
}
