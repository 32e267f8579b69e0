package org.cellwright.access.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Identity;
import org.cellwright.access.Role;
import org.cellwright.access.SignInRefused;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInTest {
    private static final String HERE = "http 127.0.0.1";

    private final Passwords passwords = new Passwords(10);
    private final List<String> log = new ArrayList<>();
    private final AuditLog audit = new LoggedAudit(() -> true, log::add);
    private long now;
    private int asked;
    private Path path;
    private UsersFile file;
    private PasswordCheck check;
    private Accounts accounts;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        path = Files.writeString(
                folder.resolve("users.properties"),
                "_g_\\:crew = group,viewer,operator\nanna = secret,_g_:crew\nben = other,admin\nnobody = x,ssh\n");
        file = UsersFile.ofPasswords(path, passwords);
        check = new PasswordCheck(passwords, file, new Throttle(4, () -> now), audit);
        accounts = new RealmAccounts(
                (name, password) -> check.signingIn(password, () -> realm(name, password)),
                passwords,
                file,
                audit,
                () -> now);
    }

    @Test
    void anAccountHasItsHighestRoleAndNeedsOne() throws SignInRefused {
        assertThat(accounts.signIn("anna", "secret", HERE).role()).isEqualTo(Role.OPERATOR);
        assertThat(accounts.signIn("ben", "other", HERE).role()).isEqualTo(Role.ADMIN);
        assertThat(refusal("nobody", "x", HERE)).hasMessageContaining("none of the roles");
    }

    @Test
    void aRightPasswordIsPutToTheRealmOnceAMinuteAndAWrongOneNeverPasses() throws SignInRefused {
        accounts.signIn("anna", "secret", HERE);
        accounts.signIn("anna", "secret", HERE);
        assertThat(asked).isOne();

        assertThat(refusal("anna", "Secret", HERE).retryAfter()).isZero();
        pass(61);
        accounts.signIn("anna", "secret", HERE);
        assertThat(asked).isEqualTo(3);
    }

    @Test
    void failuresWaitLongerAndLongerUpToAMinute() throws SignInRefused {
        fail("anna", 4);
        List<Long> waits = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            fail("anna", 1);
            long seconds = refusal("anna", "secret", HERE).retryAfter().toSeconds();
            waits.add(seconds);
            pass(seconds);
        }

        assertThat(waits).containsExactly(1L, 2L, 4L, 8L, 16L, 32L, 60L, 60L);
        assertThat(asked).isEqualTo(12);
        accounts.signIn("anna", "secret", HERE);
        fail("anna", 5);
    }

    @Test
    void guessesHoldUpNeitherOtherPlacesNorTheShell() throws SignInRefused {
        fail("anna", 5);

        assertThat(accounts.signIn("anna", "secret", "http 127.0.0.2").name()).isEqualTo("anna");
        assertThat(realm("anna", "secret")).isPresent();
    }

    @Test
    void aStopIsRecognisedWhileLoginsAreSlowedButIsNoWayToGuess() throws SignInRefused {
        assertThat(accounts.recognise("anna", "secret", HERE)).isEmpty();
        accounts.signIn("anna", "secret", HERE);
        pass(3600);
        fail("anna", 5);
        IntStream.range(0, 50)
                .forEach(
                        i -> assertThat(accounts.recognise("anna", "old", HERE)).isEmpty());

        assertThat(refusal("anna", "secret", HERE).retryAfter()).isPositive();
        assertThat(accounts.recognise("anna", "secret", HERE))
                .map(Account::name)
                .contains("anna");
        assertThat(accounts.recognise("anna", "secret", "http 127.0.0.2")).isEmpty();

        IntStream.range(0, 9).forEach(i -> accounts.recognise("anna", "guess" + i, HERE));
        assertThat(accounts.recognise("anna", "secret", HERE)).isEmpty();
    }

    @Test
    void aRemovedAccountIsNotRecognised() throws SignInRefused, IOException {
        accounts.signIn("anna", "secret", HERE);
        Files.writeString(path, "ben = other,admin\n");

        assertThat(accounts.recognise("anna", "secret", HERE)).isEmpty();
    }

    @Test
    void tryingManyNamesIsSlowedButNotThoseWhoHaveSignedIn() throws SignInRefused {
        accounts.signIn("ben", "other", HERE);
        IntStream.range(0, 20).forEach(i -> fail("guess" + i, 1));

        assertThat(refusal("anna", "secret", HERE).retryAfter()).isPositive();
        assertThat(accounts.signIn("ben", "other", HERE).name()).isEqualTo("ben");
    }

    @Test
    void guessesAtOnceAreCountedToo() {
        IntStream.range(0, 40).parallel().forEach(i -> refusal("anna", "guess" + i, HERE));

        assertThat(asked).isEqualTo(5);
    }

    @Test
    void guessesOverSshAreSlowedAndLogged() {
        file.tidy();
        IntStream.range(0, 5).forEach(i -> assertThat(realm("anna", "guess")).isEmpty());

        assertThat(realm("anna", "secret")).isEmpty();
        assertThat(realm("ben", "other")).isPresent();
        pass(1);
        assertThat(realm("anna", "secret")).isPresent();
        assertThat(log).hasSize(5).containsOnly("anna (shell): sign-in refused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"anna = [^,]*|anna = changed", "anna = .*|''", ",operator|''"})
    void aSessionEndsWhenItsAccountChanges(String pattern, String replacement) throws Exception {
        Account anna = accounts.signIn("anna", "secret", HERE);
        Account ben = accounts.signIn("ben", "other", HERE);
        assertThat(anna.isCurrent()).isTrue();

        Files.writeString(path, Files.readString(path).replaceFirst(pattern, replacement));

        assertThat(anna.isCurrent()).isFalse();
        assertThat(ben.isCurrent()).isTrue();
    }

    @Test
    void anOldPasswordIsRefusedAtOnce() throws Exception {
        accounts.signIn("anna", "secret", HERE);

        new FileAccounts(file, UsersFile.ofKeys(path.resolveSibling("keys")), passwords)
                .setPassword("anna", "a new one");

        assertThat(refusal("anna", "secret", HERE)).hasMessageContaining("wrong");
    }

    @Test
    void theLogTakesNoUnknownNameAndNoForgedLine() {
        fail("my password", 1);
        audit.record("anna", HERE, "SN=1\nben (ssh): x");

        assertThat(log)
                .containsExactly(
                        "unknown (http 127.0.0.1): sign-in refused", "anna (http 127.0.0.1): SN=1<U+000A>ben (ssh): x");
    }

    /** What Karaf's login module does with the file. */
    private Optional<Identity> realm(String name, String password) {
        asked++;
        UsersText users = file.read();
        return users.find(name)
                .filter(user -> check.checkPassword(password, user.password()))
                .map(user -> new Identity(name, Role.highestOf(users.rolesOf(user)), ""));
    }

    private void fail(String name, int times) {
        for (int i = 0; i < times; i++) {
            assertThat(refusal(name, "guess", HERE).retryAfter()).isZero();
        }
    }

    private SignInRefused refusal(String name, String password, String origin) {
        return requireNonNull(catchThrowableOfType(SignInRefused.class, () -> accounts.signIn(name, password, origin)));
    }

    private void pass(long seconds) {
        now += Duration.ofSeconds(seconds).toNanos();
    }
}
