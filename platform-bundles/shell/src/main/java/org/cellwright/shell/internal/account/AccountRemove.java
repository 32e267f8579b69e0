package org.cellwright.shell.internal.account;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "account",
        name = "remove",
        description = "Removes an account, with its SSH key.",
        detailedDescription = """
        Usage: account:remove NAME
        Its sessions on the page and over OPC UA end. One over SSH lasts until it logs out.
        Example: account:remove mes""")
public final class AccountRemove extends AccountCommand {
    @Override
    protected void run(Call call) {
        accounts(call).remove(call.args().last("name"));
    }
}
