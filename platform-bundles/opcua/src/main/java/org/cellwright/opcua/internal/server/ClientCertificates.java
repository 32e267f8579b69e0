package org.cellwright.opcua.internal.server;

import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.opcua.internal.trust.Certificates;
import org.cellwright.opcua.internal.trust.TrustList;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds each client's certificate against the trust list as it is now. */
record ClientCertificates(TrustList trust) implements CertificateValidator {
    private static final Logger LOG = LoggerFactory.getLogger(ClientCertificates.class);
    private static final Set<ValidationCheck> CHECKS =
            Set.of(ValidationCheck.APPLICATION_URI, ValidationCheck.VALIDITY);

    @Override
    public void validateCertificateChain(
            List<X509Certificate> chain, @Nullable String applicationUri, @Nullable String[] hosts) throws UaException {
        try {
            check(chain, applicationUri);
        } catch (CellwrightException e) {
            throw new UaException(StatusCodes.Bad_SecurityChecksFailed, e);
        }
    }

    private void check(List<X509Certificate> chain, @Nullable String applicationUri) throws UaException {
        MemoryTrustListManager list = new MemoryTrustListManager();
        list.setTrustedCertificates(trust.trusted());
        try {
            new DefaultServerCertificateValidator(list, CHECKS, new MemoryCertificateQuarantine())
                    .validateCertificateChain(chain, applicationUri, new String[0]);
        } catch (UaException e) {
            X509Certificate own = chain.get(0);
            if (trust.reject(own)) {
                LOG.warn(
                        "The OPC UA client {} is not trusted. If you know it: opcua:trust {}",
                        Certificates.subject(own),
                        Certificates.thumbprint(own));
            }
            throw e;
        }
    }

    boolean accepts(List<X509Certificate> chain) {
        try {
            validateCertificateChain(chain, null, new String[0]);
            return true;
        } catch (UaException e) {
            return false;
        }
    }
}
