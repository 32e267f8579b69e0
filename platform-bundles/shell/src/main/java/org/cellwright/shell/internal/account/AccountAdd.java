package org.cellwright.shell.internal.account;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.access.Role;
import org.cellwright.api.text.Words;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "account",
        name = "add",
        description = "Adds an account for the page, HTTP and OPC UA.",
        detailedDescription = """
        Usage: account:add NAME viewer|operator|admin
        At a terminal it asks for the password. Elsewhere it makes one up and prints it.
        Example: account:add mes operator --random""")
public final class AccountAdd extends AccountCommand {
    @Option(name = "--shell", description = "Also let it log in over SSH, as an admin always may.")
    boolean shell;

    @Option(name = "--random", description = "Make a password up and print it.")
    boolean random;

    @Override
    protected void run(Call call) {
        String name = Words.checkName(call.args().next("name"));
        Role role = role(call);
        boolean ssh = mayUseShell(role, shell);
        withNewPassword(call, random, password -> {
            accounts(call).add(name, password, role, ssh);
            call.println(describe(name, role, ssh));
        });
    }
}
