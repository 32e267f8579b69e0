package org.cellwright.shell.internal.account;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "account",
        name = "password",
        description = "Gives an account a new password.",
        detailedDescription = """
        Usage: account:password NAME
        At a terminal it asks for the password. Elsewhere it makes one up and prints it.
        Example: account:password mes""")
public final class AccountPassword extends AccountCommand {
    @Option(name = "--random", description = "Make a password up and print it.")
    boolean random;

    @Override
    protected void run(Call call) {
        String name = call.args().next("name");
        withNewPassword(call, random, password -> accounts(call).setPassword(name, password));
    }
}
