package org.cellwright.opcua.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.cellwright.opcua.internal.trust.TrustList;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientCertificatesTest {
    private static X509Certificate issue(String name, KeyPair keys, String issuer, KeyPair signing, int daysLeft)
            throws Exception {
        Instant now = Instant.now();
        return new JcaX509CertificateConverter()
                .getCertificate(new JcaX509v3CertificateBuilder(
                                new X500Name("CN=" + issuer),
                                BigInteger.valueOf(100 + daysLeft),
                                Date.from(now.minus(Duration.ofDays(10))),
                                Date.from(now.plus(Duration.ofDays(daysLeft))),
                                new X500Name("CN=" + name),
                                keys.getPublic())
                        .addExtension(Extension.basicConstraints, true, new BasicConstraints(name.equals("Plant")))
                        .build(new JcaContentSignerBuilder("SHA256withRSA").build(signing.getPrivate())));
    }

    @Test
    void trustCoversWhatAnAuthorityHasSignedButNothingExpiredOrMerelyNamedAlike(@TempDir Path base) throws Exception {
        KeyPair plant = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
        KeyPair plc = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
        X509Certificate signed = issue("plc", plc, "Plant", plant, 5);
        X509Certificate expired = issue("old", plc, "old", plc, -1);
        TrustList trust = TrustList.under(base);
        ClientCertificates clients = new ClientCertificates(trust);
        assertThat(clients.accepts(List.of(signed))).isFalse();
        assertThat(trust.all()).extracting(TrustList.Entry::certificate).containsExactly(signed);

        for (X509Certificate each : List.of(issue("Plant", plant, "Plant", plant, 6), expired)) {
            trust.trust(Files.write(base.resolve("given.der"), each.getEncoded()));
        }
        assertThat(clients.accepts(List.of(signed))).isTrue();
        assertThat(clients.accepts(List.of(expired))).isFalse();
        assertThat(clients.accepts(List.of(issue("plc", plc, "Plant", plant, -2))))
                .isFalse();
        assertThat(clients.accepts(List.of(issue("plc", plc, "Plant", plc, 7)))).isFalse();
    }
}
