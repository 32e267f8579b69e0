package org.cellwright.access.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cellwright.access.Role;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;

/** Accounts that cannot sign in, for {@code device:doctor}. */
record AccountsCheck(UsersFile users, UsersFile keys) implements HealthCheck {
    @Override
    public List<Finding> findings() {
        List<Finding> ofUsers = check(
                users,
                Passwords::isUsable,
                name -> Finding.warning(
                        users.name(),
                        "The password of " + name + " is empty, damaged or from another server's scheme",
                        "Set a new one with account:password " + name));
        List<Finding> ofKeys = check(
                keys,
                PublicKeys::isUsable,
                name -> Finding.warning(
                        keys.name(),
                        "The key of " + name + " is no RSA or ECDSA public key",
                        "Make one with ssh-keygen -t ecdsa, and write the second word of its .pub file"));
        return Stream.concat(ofUsers.stream(), ofKeys.stream()).toList();
    }

    private static List<Finding> check(UsersFile file, Predicate<String> usable, Function<String, Finding> unusable) {
        file.tidy();
        List<Finding> findings = new ArrayList<>();
        if (!file.trouble().isEmpty()) {
            findings.add(Finding.warning(
                    file.name(), file.trouble(), "Save it as UTF-8, and let the server's user write in etc/"));
        }
        UsersText text = file.read();
        for (UserLine user : text.accounts()) {
            if (Role.highestOf(text.rolesOf(user)).isEmpty()) {
                // Not by name: a line that lacks its "=" has the password there.
                findings.add(Finding.warning(
                        file.name(),
                        "An account has none of the roles viewer, operator and admin",
                        "Find it with account:list, and give it one with account:role"));
            } else if (!usable.test(user.password())) {
                findings.add(unusable.apply(user.name()));
            }
        }
        return findings;
    }
}
