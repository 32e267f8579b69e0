package org.cellwright.access.internal;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.access.Role;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;

/** Accounts that cannot sign in, for {@code device:doctor}. */
record AccountsCheck(UsersFile file) implements HealthCheck {
    private static final String FILE = "etc/users.properties";

    @Override
    public List<Finding> findings() {
        file.tidy();
        List<Finding> findings = new ArrayList<>();
        if (!file.trouble().isEmpty()) {
            findings.add(
                    Finding.warning(FILE, file.trouble(), "Save it as UTF-8, and let the server's user write in etc/"));
        }
        UsersText users = file.read();
        for (UserLine user : users.accounts()) {
            if (!Passwords.isUsable(user.password())) {
                findings.add(Finding.warning(
                        FILE,
                        "The password of " + user.name() + " is empty, damaged or from another server's scheme",
                        "Set a new one with account:password " + user.name()));
            }
            if (Role.highestOf(users.rolesOf(user)).isEmpty()) {
                // Not by name: a line that lacks its "=" has the password there.
                findings.add(Finding.warning(
                        FILE,
                        "An account has none of the roles viewer, operator and admin",
                        "Find it with account:list, and give it one with account:role"));
            }
        }
        return findings;
    }
}
