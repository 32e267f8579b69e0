package org.cellwright.opcua.internal.trust;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.api.text.Words;

/** The clients' certificates, one to a file. The folders are the only state, so they may also be changed by hand. */
public record TrustList(Path folder) {
    public static final String FOLDER = "store/opcua";

    /** Anybody who reaches the port can add one. */
    static final int MOST_REJECTED = 100;

    private static final int SHORTEST_PREFIX = 8;

    /** A certificate, and since when it has been trusted or rejected. */
    public record Entry(String thumbprint, boolean trusted, X509Certificate certificate, Instant since, Path file) {}

    public static TrustList under(Path base) {
        return new TrustList(base.resolve(FOLDER));
    }

    /** The trusted ones first, and each kind oldest first. */
    public List<Entry> all() {
        List<Entry> trusted = list(true);
        Set<String> known = trusted.stream().map(Entry::thumbprint).collect(Collectors.toSet());
        return Stream.concat(
                        trusted.stream(), list(false).stream().filter(entry -> !known.contains(entry.thumbprint())))
                .toList();
    }

    public List<X509Certificate> trusted() {
        return list(true).stream().map(Entry::certificate).toList();
    }

    /** Keeps a certificate for an admin to look at, and tells whether it is new. */
    public boolean reject(X509Certificate certificate) {
        if (Files.exists(file(false, certificate)) || trusted().contains(certificate)) {
            return false;
        }
        List<Entry> earlier = list(false);
        earlier.stream().limit(Math.max(0, earlier.size() + 1 - MOST_REJECTED)).forEach(entry -> delete(entry.file()));
        save(false, certificate);
        return true;
    }

    /** Trusts the listed certificate whose thumbprint begins like this. */
    public X509Certificate trust(String thumbprint) {
        return move(find(thumbprint), true);
    }

    public X509Certificate trust(Path file) {
        try {
            return move(Certificates.read(file), true);
        } catch (IOException | CertificateException e) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(file.toString()) + " cannot be read as a DER or PEM certificate (" + e + ")");
        }
    }

    /** It goes back among the rejected ones. */
    public X509Certificate untrust(String thumbprint) {
        X509Certificate certificate = find(thumbprint);
        if (!trusted().contains(certificate)) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    Certificates.subject(certificate)
                            + " is not among the trusted certificates; see opcua:certificates");
        }
        return move(certificate, false);
    }

    public List<Finding> findings(Instant now) {
        List<Finding> findings = new ArrayList<>();
        try {
            for (Path file : files(true)) {
                String name = FOLDER + "/trusted/" + file.getFileName();
                read(file, true)
                        .map(entry -> Certificates.expiry(
                                name, entry.certificate(), now, "Trust the client's new one, and untrust this"))
                        .orElse(Optional.of(Finding.warning(name, "This is no DER or PEM certificate", "Remove it")))
                        .ifPresent(findings::add);
            }
        } catch (CellwrightException e) {
            findings.add(Finding.error(FOLDER, e.getMessage(), "Give the folder to the server's user"));
        }
        return findings;
    }

    private X509Certificate find(String typed) {
        String prefix = typed.replace(":", "").toLowerCase(Locale.ROOT);
        if (prefix.length() < SHORTEST_PREFIX || !prefix.matches("[0-9a-f]+")) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    Words.quote(typed) + " is not a thumbprint; give at least its first " + SHORTEST_PREFIX
                            + " digits");
        }
        List<X509Certificate> found = all().stream()
                .filter(entry -> entry.thumbprint().startsWith(prefix))
                .map(Entry::certificate)
                .distinct()
                .toList();
        if (found.isEmpty()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "No certificate has the thumbprint " + prefix + "; see opcua:certificates");
        } else if (found.size() > 1) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "Several thumbprints begin with " + prefix + "; give all of it");
        }
        return found.get(0);
    }

    private X509Certificate move(X509Certificate certificate, boolean trusted) {
        save(trusted, certificate);
        list(!trusted).stream()
                .filter(entry -> entry.certificate().equals(certificate))
                .forEach(entry -> delete(entry.file()));
        return certificate;
    }

    private List<Entry> list(boolean trusted) {
        return files(trusted).stream()
                .flatMap(file -> read(file, trusted).stream())
                .sorted(Comparator.comparing(Entry::since))
                .toList();
    }

    private static Optional<Entry> read(Path file, boolean trusted) {
        try {
            X509Certificate certificate = Certificates.read(file);
            return Optional.of(new Entry(
                    Certificates.thumbprint(certificate),
                    trusted,
                    certificate,
                    Files.getLastModifiedTime(file).toInstant(),
                    file));
        } catch (IOException | CertificateException unreadable) {
            return Optional.empty();
        }
    }

    private List<Path> files(boolean trusted) {
        if (!Files.exists(shelf(trusted))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(shelf(trusted))) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw failure(e);
        }
    }

    private Path shelf(boolean trusted) {
        return folder.resolve(trusted ? "trusted" : "rejected");
    }

    private Path file(boolean trusted, X509Certificate certificate) {
        return shelf(trusted).resolve(Certificates.thumbprint(certificate) + ".der");
    }

    private void save(boolean trusted, X509Certificate certificate) {
        try {
            Certificates.write(file(trusted, certificate), certificate.getEncoded());
        } catch (IOException | CertificateException e) {
            throw failure(e);
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static CellwrightException failure(Exception cause) {
        return new CellwrightException(Reason.STORAGE, FOLDER + " cannot be read or written: " + cause);
    }
}
