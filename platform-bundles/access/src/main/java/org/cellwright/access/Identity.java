package org.cellwright.access;

import java.security.Principal;
import java.util.Optional;
import javax.security.auth.Subject;
import org.apache.karaf.jaas.boot.principal.ClientPrincipal;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Whom Karaf's realm has let in.
 *
 * @param role the highest of the three; empty if the account has none of them
 * @param origin such as {@code ssh 127.0.0.1}
 */
@ProviderType
public record Identity(String name, Optional<Role> role, String origin) {

    public static Identity of(Subject subject) {
        return new Identity(
                subject.getPrincipals(UserPrincipal.class).stream()
                        .map(Principal::getName)
                        .findFirst()
                        .orElse("unknown"),
                Role.highestOf(subject.getPrincipals(RolePrincipal.class).stream()
                        .map(Principal::getName)
                        .toList()),
                subject.getPrincipals(ClientPrincipal.class).stream()
                        .map(client ->
                                client.getMethod() + " " + client.getAddress().replaceAll("^.*/|:\\d+$", ""))
                        .findFirst()
                        .orElse("server"));
    }

    public boolean has(Role needed) {
        return role.filter(held -> held.includes(needed)).isPresent();
    }
}
