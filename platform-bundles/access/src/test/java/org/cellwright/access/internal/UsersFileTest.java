package org.cellwright.access.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Properties;
import org.cellwright.access.LocalAccounts;
import org.cellwright.access.Role;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsersFileTest {
    private static final String GROUPS = "# Größe\n_g_\\:operatorgroup = group,operator,viewer,ssh\n";

    private final Passwords passwords = new Passwords(10);
    private Path path;
    private UsersFile file;
    private FileAccounts accounts;

    @BeforeEach
    void open(@TempDir Path folder) {
        path = folder.resolve("users.properties");
        file = UsersFile.ofPasswords(path, passwords);
        accounts = new FileAccounts(file, UsersFile.ofKeys(folder.resolve("keys")), passwords);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'',false", "UTF-8,\uFEFF,true", "UTF-16LE,\uFEFF,true", "windows-1252,'',true"})
    void aTypedPasswordIsHashedHoweverTheFileWasSaved(String charset, String mark, boolean windows) throws IOException {
        String text = mark + "jörg = Straße 1,_g_:operatorgroup\n" + GROUPS;
        Files.write(path, (windows ? text.replace("\n", "\r\n") : text).getBytes(charset));

        file.tidy();

        assertThat(Files.readString(path)).contains(GROUPS).doesNotContain("Stra");
        String[] fields = asKarafReads().getProperty("jörg").split(",", -1);
        assertThat(fields[1]).isEqualTo("_g_:operatorgroup");
        assertThat(new Passwords(99).matches("Straße 1", fields[0])).isTrue();
        assertThat(new Passwords(99).matches("Straße 2", fields[0])).isFalse();
    }

    @Test
    void aFileWithNothingToHashIsLeftAlone() throws IOException {
        String text =
                GROUPS + "mes=${env:MES},viewer\r\nold = {CRYPT}ab{CRYPT},admin\nhalf = typ\nbad = \\u12,admin\nanna : "
                        + passwords.hash("x") + ",\\\n  viewer";
        Files.writeString(path, text);

        file.tidy();

        assertThat(path).hasContent(text);
        assertThat(file.trouble()).isEmpty();
    }

    @Test
    void equalPasswordsGetDifferentHashes() {
        assertThat(passwords.hash("same")).isNotEqualTo(passwords.hash("same"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{CRYPT}ab{CRYPT}", "{PBKDF2-SHA512}10:cut"})
    void whatIsNoUsablePasswordDoesNotMatchItself(String stored) {
        assertThat(passwords.matches(stored, stored)).isFalse();
    }

    @Test
    void aHashIsNotItsOwnPassword() {
        String stored = passwords.hash("secret");

        assertThat(passwords.matches(stored, stored)).isFalse();
    }

    /** Made with Python's hashlib, so that stored passwords keep working. */
    @Test
    void theStoredFormIsPlainPbkdf2() {
        assertThat(passwords.matches(
                        "Müller",
                        "{PBKDF2-SHA512}1000:AAECAwQFBgcICQoLDA0ODw:InGwlPD9SXsfJKcV5fo/wB+yXHark9BzrG5cHiPEBL8"))
                .isTrue();
    }

    @Test
    void accountsAreAddedChangedAndRemoved() throws IOException {
        Files.writeString(path, GROUPS + "plc = plcsecret,_g_:operatorgroup");

        accounts.add("anna", "a,b=${c}\\ #", Role.VIEWER, false);
        accounts.add("ben", "password", Role.OPERATOR, false);
        accounts.setRole("anna", Role.ADMIN, true);
        accounts.setPassword("plc", "another one");
        accounts.remove("ben");

        assertThat(accounts.list())
                .containsExactly(
                        new LocalAccounts.Entry("plc", Optional.of(Role.OPERATOR), true),
                        new LocalAccounts.Entry("anna", Optional.of(Role.ADMIN), true));
        assertThat(passwords.matches("a,b=${c}\\ #", stored("anna"))).isTrue();
        assertThat(passwords.matches("another one", stored("plc"))).isTrue();
        assertThat(asKarafReads().getProperty("anna")).endsWith(",admin,operator,viewer,manager,systembundles,ssh");
    }

    @Test
    void aRefusedChangeLeavesTheFile() throws IOException {
        accounts.add("anna", "password", Role.VIEWER, false);
        String before = Files.readString(path);

        assertThatThrownBy(() -> accounts.add("Anna", "password", Role.ADMIN, true))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> accounts.add("_g_:x", "password", Role.ADMIN, true))
                .hasMessageContaining("not a name");
        assertThatThrownBy(() -> accounts.setPassword("anna", "short")).hasMessageContaining("8 to");
        assertThatThrownBy(() -> accounts.remove("ana")).hasMessageContaining("did you mean anna?");

        assertThat(path).hasContent(before);
        assertThat(path.getParent().toFile().list()).hasSize(1);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theRewrittenFileIsPrivateAndALinkStaysALink() throws IOException {
        Path real = Files.writeString(path.resolveSibling("real"), "anna = secret,viewer\n");
        Files.createSymbolicLink(path, real);

        file.tidy();

        assertThat(path).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileThatIsNoTextIsReportedAndKept() throws IOException {
        Files.write(path, new byte[] {0, 0, 0, 1});

        file.tidy();

        assertThat(file.trouble()).contains("not text");
        assertThat(path).hasSize(4);
    }

    private String stored(String name) throws IOException {
        return asKarafReads().getProperty(name).split(",", -1)[0];
    }

    private Properties asKarafReads() throws IOException {
        Properties users = new Properties();
        try (InputStream in = Files.newInputStream(path)) {
            users.load(in);
        }
        return users;
    }
}
