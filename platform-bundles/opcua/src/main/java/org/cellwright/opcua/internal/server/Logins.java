package org.cellwright.opcua.internal.server;

import java.net.InetAddress;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.Role;
import org.cellwright.access.SignInRefused;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.opcua.internal.model.Client;
import org.cellwright.opcua.internal.model.Services;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;

/** Signs sessions in with Karaf's accounts, and knows what each may do. */
final class Logins extends AbstractUsernameIdentityValidator {
    private static final int MOST_REFUSALS = 1000;

    /** With the refusals that have been audited, since a PLC repeats a refused write many times a second. */
    private record Login(Account account, Set<String> refused) {}

    private final Services services;

    Logins(Services services) {
        this.services = services;
    }

    @Override
    protected Identity.UsernameIdentity validateUsernameToken(
            Session session, UserNameIdentityToken token, UserTokenPolicy policy, SignatureData signature)
            throws UaException {
        try {
            return super.validateUsernameToken(session, token, policy, signature);
        } catch (CellwrightException refused) {
            throw new UaException(StatusCodes.Bad_UserAccessDenied, refused.getMessage());
        }
    }

    @Override
    protected Identity.UsernameIdentity authenticateUsernamePassword(Session session, String name, String password) {
        try {
            Account account = services.get(Accounts.class).signIn(name, password, origin(session));
            DefaultUsernameIdentity identity = new DefaultUsernameIdentity(account.name());
            identity.setUserData(new Login(account, ConcurrentHashMap.newKeySet()));
            return identity;
        } catch (SignInRefused e) {
            throw new CellwrightException(Reason.FORBIDDEN, Objects.toString(e.getMessage()));
        }
    }

    /** An anonymous session has no role. */
    static boolean has(Session session, Role role) {
        return login(session)
                .map(Login::account)
                .filter(account -> account.role().includes(role) && account.isCurrent())
                .isPresent();
    }

    /** Whether its account has been removed or changed. */
    static boolean isRevoked(Session session) {
        return login(session).filter(login -> !login.account().isCurrent()).isPresent();
    }

    static Client client(Session session) {
        return new Client(
                session.getSessionId().toParseableString(),
                login(session).map(login -> login.account().name()).orElse("anonymous"),
                origin(session));
    }

    static String address(Session session) {
        return Optional.ofNullable(session.getClientAddress())
                .map(InetAddress::getHostAddress)
                .orElse("unknown");
    }

    void auditRefusal(Session session, String what) {
        Set<String> refused = login(session).map(Login::refused).orElseGet(() -> anonymousRefusals(session));
        if (refused.size() < MOST_REFUSALS && refused.add(what)) {
            services.audit(client(session), "refused: " + what);
        }
    }

    private static Set<String> anonymousRefusals(Session session) {
        Identity identity = Objects.requireNonNull(session.getIdentity());
        if (identity.getUserData() instanceof Guest guest) {
            return guest.refused();
        }
        Guest guest = new Guest(ConcurrentHashMap.newKeySet());
        identity.setUserData(guest);
        return guest.refused();
    }

    private record Guest(Set<String> refused) {}

    private static String origin(Session session) {
        return "opcua " + address(session);
    }

    private static Optional<Login> login(Session session) {
        return Optional.ofNullable(session.getIdentity())
                .map(Identity::getUserData)
                .filter(Login.class::isInstance)
                .map(Login.class::cast);
    }
}
