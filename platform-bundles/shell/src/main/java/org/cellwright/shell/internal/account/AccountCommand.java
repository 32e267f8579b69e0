package org.cellwright.shell.internal.account;

import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;

/** What the commands that change accounts share. A password is never an argument, which the history would keep. */
public abstract class AccountCommand extends CellCommand {
    /** Without the characters that are easily mistaken for each other. */
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

    static LocalAccounts accounts(Call call) {
        return call.services().get(LocalAccounts.class);
    }

    static Role role(Call call) {
        return Role.highestOf(List.of(call.args().next("role").toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> call.args().invalid("The role must be viewer, operator or admin"));
    }

    /** An administrator who could not reach the shell could not administer. */
    static boolean mayUseShell(Role role, boolean asked) {
        return asked || role == Role.ADMIN;
    }

    static String describe(String name, Role role, boolean shell) {
        return name + " has the role " + role.word() + ", and may " + (shell ? "" : "not ") + "log in over SSH";
    }

    /** Asks twice at a terminal. Elsewhere, or if told to, it makes one up, and prints it once it is stored. */
    final void withNewPassword(Call call, boolean random, Consumer<String> store) {
        if (!call.args().isEmpty()) {
            throw call.args().invalid("There is an argument too many; the password is asked for, or made up");
        }
        Optional<String> typed = random ? Optional.empty() : call.askSecret("Password: ");
        if (typed.isPresent() && !typed.get().isEmpty() && !typed.equals(call.askSecret("Once more: "))) {
            throw new CellwrightException(Reason.INVALID_INPUT, "The two passwords differ; nothing was changed");
        }
        String password = typed.orElseGet(AccountCommand::madeUp);
        store.accept(password);
        if (typed.isEmpty()) {
            call.println("Password: " + password);
        }
    }

    private static String madeUp() {
        SecureRandom random = new SecureRandom();
        return Stream.generate(() -> random.ints(4, 0, ALPHABET.length())
                        .mapToObj(at -> ALPHABET.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(4)
                .collect(Collectors.joining("-"));
    }
}
