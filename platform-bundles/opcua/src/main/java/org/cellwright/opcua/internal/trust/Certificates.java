package org.cellwright.opcua.internal.trust;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.cellwright.api.health.Finding;
import org.cellwright.api.text.Words;

/** Certificates and their files. */
public final class Certificates {
    private static final Duration NOTICE = Duration.ofDays(30);

    private Certificates() {}

    /** The first in a DER or PEM file. */
    public static X509Certificate read(Path file) throws IOException, CertificateException {
        try (InputStream in = Files.newInputStream(file)) {
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
        }
    }

    /** Writes a whole file or none, which only its owner can read. */
    public static void write(Path file, byte[] content) throws IOException {
        Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
        Path draft = Files.createTempFile(folder, ".", ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** SHA-1, because that is what OPC UA's tools show. It only names a certificate: trust compares the whole. */
    public static String thumbprint(X509Certificate certificate) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(certificate.getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A certificate that has been read can be encoded", e);
        }
    }

    public static String subject(X509Certificate certificate) {
        return Words.visible(certificate.getSubjectX500Principal().getName());
    }

    @SuppressWarnings("JavaUtilDate")
    public static Instant end(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    public static Optional<Finding> expiry(String file, X509Certificate certificate, Instant now, String cure) {
        Instant end = end(certificate);
        if (end.isAfter(now.plus(NOTICE))) {
            return Optional.empty();
        }
        return Optional.of(
                end.isAfter(now)
                        ? Finding.warning(
                                file, "The certificate of " + subject(certificate) + " expires at " + end, cure)
                        : Finding.error(
                                file, "The certificate of " + subject(certificate) + " expired at " + end, cure));
    }
}
