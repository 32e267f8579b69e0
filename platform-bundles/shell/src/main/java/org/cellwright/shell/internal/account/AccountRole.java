package org.cellwright.shell.internal.account;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.access.Role;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "account", name = "role", description = "Replaces an account's roles.", detailedDescription = """
        Usage: account:role NAME viewer|operator|admin
        Example: account:role mes viewer""")
public final class AccountRole extends AccountCommand {
    @Option(name = "--shell", description = "Also let it log in over SSH, as an admin always may.")
    boolean shell;

    @Override
    protected void run(Call call) {
        String name = call.args().next("name");
        Role role = role(call);
        call.args().end();
        boolean ssh = mayUseShell(role, shell);
        accounts(call).setRole(name, role, ssh);
        call.println(describe(name, role, ssh));
    }
}
