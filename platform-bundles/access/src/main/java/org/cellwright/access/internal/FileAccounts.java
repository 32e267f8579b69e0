package org.cellwright.access.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Changes accounts. A name's key goes with it, or a removed account could still log in over SSH. */
final class FileAccounts implements LocalAccounts {
    private static final String SSH = "ssh";
    private static final int SHORTEST_PASSWORD = 8;
    private static final int LONGEST_PASSWORD = 200;

    private final UsersFile users;
    private final UsersFile keys;
    private final Passwords passwords;

    FileAccounts(UsersFile users, UsersFile keys, Passwords passwords) {
        this.users = users;
        this.keys = keys;
        this.passwords = passwords;
    }

    @Override
    public List<Entry> list() {
        Map<String, List<String>> roles = new LinkedHashMap<>();
        for (UsersText text : List.of(users.readOrRefuse(), keys.readOrRefuse())) {
            text.accounts()
                    .forEach(user -> roles.computeIfAbsent(user.name(), name -> new ArrayList<>())
                            .addAll(text.rolesOf(user)));
        }
        return roles.entrySet().stream()
                .map(each -> new Entry(
                        each.getKey(),
                        Role.highestOf(each.getValue()),
                        each.getValue().contains(SSH)))
                .toList();
    }

    @Override
    public void add(String name, String password, Role role, boolean shell) {
        UserLine added = new UserLine(Words.checkName(name), hash(password), grants(role, shell));
        users.change(text -> {
            text.accounts().stream()
                    .filter(user -> user.name().equalsIgnoreCase(name))
                    .findFirst()
                    .ifPresent(taken -> {
                        throw new CellwrightException(
                                Reason.DUPLICATE, "There is an account " + taken.name() + " already");
                    });
            return text.with(added);
        });
    }

    @Override
    public void setPassword(String name, String password) {
        String stored = hash(password);
        if (!filesWith(name).contains(users)) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, name + " has only a key; give it a password with account:add");
        }
        change(users, name, user -> user.withPassword(stored));
    }

    @Override
    public void setRole(String name, Role role, boolean shell) {
        filesWith(name)
                .forEach(file -> change(file, name, user -> new UserLine(name, user.password(), grants(role, shell))));
    }

    @Override
    public void remove(String name) {
        filesWith(name).forEach(file -> file.change(text -> text.without(name)));
    }

    private static void change(UsersFile file, String name, UnaryOperator<UserLine> change) {
        file.change(text -> text.changing(user -> user.name().equals(name), change));
    }

    private List<UsersFile> filesWith(String name) {
        List<String> names = list().stream().map(Entry::name).toList();
        if (!names.contains(name)) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no account " + Words.quote(name) + "; " + Words.suggest(name, names));
        }
        return Stream.of(users, keys)
                .filter(file -> file.readOrRefuse().find(name).isPresent())
                .toList();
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
