package org.cellwright.opcua.internal.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import org.cellwright.api.health.Finding;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustListTest {
    private static KeyPair keys;

    @TempDir
    Path base;

    @BeforeAll
    static void makeKeys() throws Exception {
        keys = SelfSignedCertificateGenerator.generateRsaKeyPair(1024);
    }

    private static X509Certificate certificate(String name) throws Exception {
        return new SelfSignedCertificateBuilder(keys)
                .setCommonName(name)
                .setValidityPeriod(Period.ofDays(100))
                .build();
    }

    @Test
    void aCertificateGoesFromRejectedToTrustedAndBack() throws Exception {
        TrustList list = TrustList.under(base);
        X509Certificate plc = certificate("plc");
        assertThat(List.of(list.reject(plc), list.reject(plc))).containsExactly(true, false);
        assertThat(list.trusted()).isEmpty();
        list.trust(Certificates.thumbprint(plc).substring(0, 8).toUpperCase(Locale.ROOT));
        assertThat(list.trusted()).containsExactly(plc);
        assertThat(list.reject(plc)).isFalse();

        Files.write(base.resolve("store/opcua/trusted/by hand.der"), plc.getEncoded());
        list.untrust(Certificates.thumbprint(plc));
        assertThat(list.all()).extracting(TrustList.Entry::trusted).containsExactly(false);
        assertThatThrownBy(() -> list.untrust(Certificates.thumbprint(plc)))
                .hasMessageContaining("not among the trusted");
        assertThatThrownBy(() -> list.trust("ab")).hasMessageContaining("first 8 digits");
    }

    @Test
    void theRejectedOnesAreBounded() throws Exception {
        TrustList list = TrustList.under(base);
        byte[] earlier = certificate("earlier").getEncoded();
        Path rejected = Files.createDirectories(base.resolve("store/opcua/rejected"));
        for (int i = 0; i < TrustList.MOST_REJECTED; i++) {
            Files.write(rejected.resolve(i + ".der"), earlier);
        }
        X509Certificate latest = certificate("latest");
        list.reject(latest);
        assertThat(list.all())
                .hasSize(TrustList.MOST_REJECTED)
                .extracting(TrustList.Entry::certificate)
                .contains(latest);
    }

    @Test
    void theDoctorHearsOfAnExpiryAndOfAFileThatIsNoCertificate() throws Exception {
        TrustList list = TrustList.under(base);
        list.trust(Files.write(base.resolve("plc.der"), certificate("plc").getEncoded()));
        assertThat(list.findings(Instant.now())).isEmpty();
        Path notes = Files.writeString(base.resolve("store/opcua/trusted/notes.txt"), "hello");
        assertThatThrownBy(() -> list.trust(notes)).hasMessageContaining("cannot be read as a DER or PEM");
        assertThat(list.findings(Instant.now().plus(Duration.ofDays(80))))
                .extracting(Finding::problem)
                .hasSize(2)
                .anyMatch(problem -> problem.contains("expires"));
    }
}
