package org.cellwright.opcua.internal.server;

import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellwright.opcua.internal.ServerStatus;
import org.cellwright.opcua.internal.trust.Certificates;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Lists sessions, and ends those whose account or certificate no longer counts. */
final class Sessions {
    private final SessionManager manager;
    private final ClientCertificates certificates;
    private final Map<NodeId, List<X509Certificate>> checkedAgainst = new HashMap<>();

    Sessions(SessionManager manager, ClientCertificates certificates) {
        this.manager = manager;
        this.certificates = certificates;
    }

    boolean any() {
        return manager.getCurrentSessionCount().intValue() > 0;
    }

    List<ServerStatus.Peer> list() {
        return active().map(session -> new ServerStatus.Peer(
                        Logins.client(session).user(),
                        Logins.address(session),
                        Objects.toString(session.getClientDescription().getApplicationUri(), ""),
                        session.getSecurityConfiguration().getSecurityMode().name(),
                        chain(session)
                                .map(chain -> Certificates.thumbprint(chain.get(0)))
                                .orElse("")))
                .toList();
    }

    void endRevoked() {
        List<Session> sessions = active().toList();
        checkedAgainst
                .keySet()
                .retainAll(sessions.stream().map(Session::getSessionId).toList());
        if (sessions.isEmpty()) {
            return;
        }
        List<X509Certificate> trusted = certificates.trust().trusted();
        for (Session session : sessions) {
            boolean listChanged = !trusted.equals(checkedAgainst.put(session.getSessionId(), trusted));
            if (Logins.isRevoked(session)
                    || (listChanged
                            && !chain(session).map(certificates::accepts).orElse(true))) {
                manager.killSession(session.getSessionId(), true);
            }
        }
    }

    private Stream<Session> active() {
        return manager.getAllSessions().stream().filter(session -> session.getIdentity() != null);
    }

    private static Optional<List<X509Certificate>> chain(Session session) {
        return Optional.ofNullable(session.getSecurityConfiguration().getClientCertificateChain());
    }
}
