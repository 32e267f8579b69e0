package org.cellwright.opcua.internal.server;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.time.Period;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.opcua.internal.trust.Certificates;
import org.cellwright.opcua.internal.trust.TrustList;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.CertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;

/** The server's own certificate and key, made at the first start and never replaced unasked. */
record ServerCertificate(KeyPair keys, X509Certificate certificate, String applicationUri) {
    private static final String CERTIFICATE = "server.der";
    private static final String KEY = "server.key";
    private static final String FILE = TrustList.FOLDER + "/" + CERTIFICATE;
    private static final String RENEW =
            "delete " + FILE + " and restart for a new one, which each client must then trust";

    /** Makes certificates for these names. */
    static final class Maker extends RsaSha256CertificateFactory {
        private final Supplier<List<String>> names;

        Maker(Supplier<List<String>> names) {
            this.names = names;
        }

        @Override
        protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) throws Exception {
            SelfSignedCertificateBuilder builder = new SelfSignedCertificateBuilder(keys)
                    .setCommonName("Cellwright")
                    .setOrganization("Cellwright")
                    .setApplicationUri("urn:cellwright:station:" + UUID.randomUUID())
                    .setValidityPeriod(Period.ofYears(20));
            for (String name : names.get()) {
                var unused = HostNames.isAddress(name) ? builder.addIpAddress(name) : builder.addDnsName(name);
            }
            return new X509Certificate[] {builder.build()};
        }
    }

    static ServerCertificate load(Path folder, Maker maker) {
        try {
            if (Files.notExists(folder.resolve(CERTIFICATE))) {
                make(folder, maker);
            }
            X509Certificate certificate = Certificates.read(folder.resolve(CERTIFICATE));
            byte[] encoded = Base64.getMimeDecoder()
                    .decode(Files.readString(folder.resolve(KEY)).replaceAll("-----.*?-----", ""));
            PrivateKey key = KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded));
            if (!(certificate.getPublicKey() instanceof RSAKey open
                    && open.getModulus().equals(((RSAKey) key).getModulus()))) {
                throw new CertificateException("the key is another certificate's");
            }
            String uri = CertificateUtil.getSanUri(certificate)
                    .orElseThrow(() -> new CertificateException("it names no application URI"));
            return new ServerCertificate(new KeyPair(certificate.getPublicKey(), key), certificate, uri);
        } catch (Exception e) {
            throw new CellwrightException(
                    Reason.STORAGE, FILE + " and " + KEY + " cannot be used (" + e + "); restore them, or " + RENEW);
        }
    }

    /** The certificate is written last, so that a start which is cut short leaves nothing that counts. */
    private static void make(Path folder, Maker maker) throws Exception {
        KeyPair keys = maker.createKeyPair(NodeIds.RsaSha256ApplicationCertificateType);
        X509Certificate certificate = maker.createRsaSha256CertificateChain(keys)[0];
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'})
                .encodeToString(keys.getPrivate().getEncoded());
        String pem = "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted("PRIVATE KEY", lines);
        Certificates.write(folder.resolve(KEY), pem.getBytes(StandardCharsets.US_ASCII));
        Certificates.write(folder.resolve(CERTIFICATE), certificate.getEncoded());
    }

    CertificateStore store() {
        MemoryCertificateStore store = new MemoryCertificateStore();
        try {
            store.set(
                    NodeIds.RsaSha256ApplicationCertificateType,
                    new CertificateStore.Entry(keys.getPrivate(), new X509Certificate[] {certificate}));
        } catch (Exception e) {
            throw new IllegalStateException("A store in memory takes every certificate", e);
        }
        return store;
    }

    List<Finding> findings(List<String> announced) {
        String cure = "Replace it, or " + RENEW;
        List<String> covered = Stream.concat(
                        CertificateUtil.getSanDnsNames(certificate).stream(),
                        CertificateUtil.getSanIpAddresses(certificate).stream())
                .toList();
        // An IPv6 address can be written in too many ways to compare as text.
        List<String> missing = announced.stream()
                .filter(name -> !name.contains(":") && covered.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        List<Finding> findings = new ArrayList<>(Certificates.expiry(FILE, certificate, Instant.now(), cure).stream()
                .toList());
        if (!missing.isEmpty()) {
            findings.add(Finding.warning(
                    FILE,
                    "It does not name " + String.join(", ", missing)
                            + ", so a client that connects there may refuse it",
                    cure));
        }
        return findings;
    }
}
