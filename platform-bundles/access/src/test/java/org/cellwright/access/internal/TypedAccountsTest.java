package org.cellwright.access.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.cellwright.access.LocalAccounts.Entry;
import org.cellwright.access.Role;
import org.cellwright.api.health.Finding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both files of accounts, as people type and paste them. */
class TypedAccountsTest {
    private static final String KEY = "AAAAE2VjZHNhLXNoYTItbmlzdHAyNTY+/8=";

    private final Passwords passwords = new Passwords(10);
    private Path usersPath;
    private Path keysPath;
    private UsersFile users;
    private UsersFile keys;

    @BeforeEach
    void open(@TempDir Path folder) {
        usersPath = folder.resolve("users.properties");
        keysPath = folder.resolve("keys.properties");
        users = UsersFile.ofPasswords(usersPath, passwords);
        keys = UsersFile.ofKeys(keysPath);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anna\u00A0=\u00A0 my #1 pass,viewer\u00A0",
                "anna = my #1 pass , viewer  ",
                "anna = \"my #1 pass,viewer\"",
                "anna = \"my #1 pass\",\"viewer\"",
                "anna = \u201Cmy #1 pass\u201D,viewer",
                "anna = my #1 pass,viewer, # no longer operator,admin"
            })
    void spacesQuotesAndCommentsAreNeitherPasswordNorRole(String line) throws IOException {
        Files.writeString(usersPath, line);

        users.tidy();

        String[] fields = asKarafReads(usersPath).getProperty("anna").split(",", 2);
        assertThat(passwords.matches("my #1 pass", fields[0])).isTrue();
        assertThat(fields[1]).isEqualTo("viewer");
    }

    @Test
    void aCommentIsKeptAboveItsLineAndAGroupNeedsNoBackslash() throws IOException {
        Files.writeString(usersPath, "_g_:guests = group,viewer # not operator, admin\n");

        users.tidy();

        assertThat(usersPath).hasContent("# not operator, admin\n_g_\\:guests = group,viewer\n");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\uFEFF,%s",
        "UTF-16LE,\uFEFF,%s",
        "UTF-8,'','\u00A0%s '",
        "UTF-8,'',ecdsa-sha2-nistp256 %s plc@line"
    })
    void aKeyIsReadHoweverItWasPastedAndSaved(String charset, String mark, String form) throws IOException {
        Files.write(keysPath, (mark + "plc = " + form.formatted(KEY) + ",operator,ssh\r\n").getBytes(charset));

        assertThat(new AccountsCheck(users, keys).findings()).isEmpty();
        assertThat(asKarafReads(keysPath).getProperty("plc")).isEqualTo(KEY + ",operator,ssh");
    }

    @Test
    void aKeyThatKarafDoesNotTakeIsNamed() throws IOException {
        Files.writeString(keysPath, "plc = AAAAC3NzaC1lZDI1NTE5AAAAIG,operator,ssh\n");

        assertThat(new AccountsCheck(users, keys).findings())
                .extracting(Finding::problem)
                .containsExactly("The key of plc is no RSA or ECDSA public key");
    }

    @Test
    void anAccountsKeyIsListedDemotedAndRemovedWithIt() throws IOException {
        Files.writeString(usersPath, "anna = password,operator\n");
        Files.writeString(keysPath, "anna = " + KEY + ",admin,ssh\nplc = " + KEY + ",operator,ssh\n");
        FileAccounts accounts = new FileAccounts(users, keys, passwords);
        Entry plc = new Entry("plc", Optional.of(Role.OPERATOR), true);

        assertThat(accounts.list()).containsExactly(new Entry("anna", Optional.of(Role.ADMIN), true), plc);
        accounts.setRole("anna", Role.VIEWER, false);
        assertThat(accounts.list()).containsExactly(new Entry("anna", Optional.of(Role.VIEWER), false), plc);
        accounts.remove("anna");
        assertThat(accounts.list()).containsExactly(plc);
        assertThatThrownBy(() -> accounts.setPassword("plc", "password")).hasMessageContaining("only a key");
    }

    @Test
    void aFileThatIsNoTextDoesNotPassForEmpty() throws IOException {
        Files.write(keysPath, new byte[] {0, 0, 0, 1});

        assertThatThrownBy(new FileAccounts(users, keys, passwords)::list)
                .hasMessageStartingWith("etc/keys.properties: this is not text");
    }

    private static Properties asKarafReads(Path file) throws IOException {
        Properties read = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            read.load(in);
        }
        return read;
    }
}
