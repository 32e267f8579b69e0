package org.cellwright.access.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Changes accounts in the users file. */
final class FileAccounts implements LocalAccounts {
    private static final String SSH = "ssh";
    private static final int SHORTEST_PASSWORD = 8;
    private static final int LONGEST_PASSWORD = 200;

    private final UsersFile file;
    private final Passwords passwords;

    FileAccounts(UsersFile file, Passwords passwords) {
        this.file = file;
        this.passwords = passwords;
    }

    @Override
    public List<Entry> list() {
        UsersText users = file.read();
        return users.accounts().stream()
                .map(user -> new Entry(
                        user.name(),
                        Role.highestOf(users.rolesOf(user)),
                        users.rolesOf(user).contains(SSH)))
                .toList();
    }

    @Override
    public void add(String name, String password, Role role, boolean shell) {
        UserLine added = new UserLine(Words.checkName(name), hash(password), grants(role, shell));
        file.change(users -> {
            users.accounts().stream()
                    .filter(user -> user.name().equalsIgnoreCase(name))
                    .findFirst()
                    .ifPresent(taken -> {
                        throw new CellwrightException(
                                Reason.DUPLICATE, "There is an account " + taken.name() + " already");
                    });
            return users.with(added);
        });
    }

    @Override
    public void setPassword(String name, String password) {
        String stored = hash(password);
        change(name, user -> user.withPassword(stored));
    }

    @Override
    public void setRole(String name, Role role, boolean shell) {
        change(name, user -> new UserLine(name, user.password(), grants(role, shell)));
    }

    @Override
    public void remove(String name) {
        file.change(users -> having(users, name).without(name));
    }

    private void change(String name, UnaryOperator<UserLine> change) {
        file.change(users -> having(users, name).changing(user -> user.name().equals(name), change));
    }

    private static UsersText having(UsersText users, String name) {
        List<String> names = users.accounts().stream().map(UserLine::name).toList();
        if (!names.contains(name)) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no account " + Words.quote(name) + "; " + Words.suggest(name, names));
        }
        return users;
    }

    private String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "A password has " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters");
        }
        return passwords.hash(password);
    }

    /** Karaf's own commands know nothing of one role including another, and want two more of an administrator. */
    private static List<String> grants(Role role, boolean shell) {
        List<String> grants = new ArrayList<>();
        Stream.of(Role.values()).filter(role::includes).map(Role::word).forEach(word -> grants.add(0, word));
        if (role == Role.ADMIN) {
            grants.addAll(List.of("manager", "systembundles"));
        }
        if (shell) {
            grants.add(SSH);
        }
        return grants;
    }
}
