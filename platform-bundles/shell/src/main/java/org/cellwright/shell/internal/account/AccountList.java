package org.cellwright.shell.internal.account;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "account",
        name = "list",
        description = "Lists the accounts that have a password or an SSH key.",
        detailedDescription = """
        Usage: account:list
        Example: account:list --json""")
public final class AccountList extends ListingCommand {
    @Override
    protected void run(Call call) {
        call.args().end();
        print(
                call,
                new Listing<LocalAccounts.Entry>()
                        .field("name", LocalAccounts.Entry::name)
                        .field("role", entry -> entry.role().map(Role::word))
                        .field("shell", LocalAccounts.Entry::shell),
                call.services().get(LocalAccounts.class).list());
    }
}
