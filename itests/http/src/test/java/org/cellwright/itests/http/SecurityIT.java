package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;

class SecurityIT extends HttpFixture {
    private static final String FILE = "etc/cellwright.web.cfg";

    @Test
    void aSessionLivesInACookieThatNoScriptAndNoOtherSiteGets() throws IOException {
        Answer signedIn = signIn(server.nobody, "operator");
        assertThat(signedIn.header("Set-Cookie"))
                .matches("cellwright-\\d+=[\\w-]{43}; Path=/; HttpOnly; SameSite=Strict");
        Client first = withCookieOf(signedIn);
        assertThat(first.send("GET", "/", "").is(200).header("Content-Type")).startsWith("text/html");

        Client second = withCookieOf(signIn(first, "operator"));
        assertThat(first.get("/session").isRefused(401, "FORBIDDEN").header("WWW-Authenticate"))
                .isEmpty();
        assertThat(second.get("/session").field("role")).isEqualTo("operator");

        second.send("DELETE", "/api/v1/session", "").is(204);
        second.get("/axes").isRefused(401, "FORBIDDEN");
        assertThat(server.audit() + Files.readString(server.station.file("etc/users.properties")))
                .doesNotContain(Station.PASSWORD);
    }

    @Test
    void anotherSiteCanChangeNothingWithACookieOrARememberedPassword() throws IOException {
        Samples samples = new Samples(server);
        Client page = withCookieOf(signIn(server.nobody, Station.USER));
        Map<String, String> before = server.snapshot();

        for (Contract.Operation operation : server.contract.operations()) {
            if (!operation.method().equals("GET")) {
                Stream.of(
                                page.with("Sec-Fetch-Site", "cross-site"),
                                page.with("Sec-Fetch-Site", "same-site"),
                                page.with("Origin", "http://127.0.0.1:1"),
                                server.admin.with("Origin", "null"))
                        .forEach(foreign -> foreign.send(
                                        operation.method(), samples.path(operation), Samples.body(operation))
                                .isRefused(403, "FORBIDDEN"));
            }
        }

        assertThat(server.snapshot()).isEqualTo(before);
        page.with("Origin", page.address()).post("/reset").is(204);
        page.with("Sec-Fetch-Site", "same-origin").post("/reset").is(204);
    }

    @Test
    void failedLoginsAreSlowedButNotAStopAndARemovedAccountLosesEverything() throws Exception {
        String password = server.station
                .run("account:add guest operator --random")
                .replaceFirst("(?s).*Password: (\\S+).*", "$1");
        Client program = server.nobody.as("guest", password);
        Client page = withCookieOf(server.nobody
                .post("/session", "{'name': 'guest', 'password': '" + password + "'}")
                .is(200));
        Client guesser = server.nobody.as("guest", "guess");
        try (Stream<String> events = page.events()) {
            CompletableFuture<Long> stream = CompletableFuture.supplyAsync(events::count);
            for (int i = 0; i < 5; i++) {
                guesser.get("/axes").isRefused(401, "FORBIDDEN");
            }
            until(() -> !guesser.get("/axes").header("Retry-After").isEmpty());
            program.post("/axes/x/stop").is(202);
            page.get("/axes").is(200);
            assertThat(server.audit())
                    .contains("guest (http 127.0.0.1): sign-in refused")
                    .doesNotContain("guess", password);

            server.station.run("account:remove guest");

            page.get("/axes").isRefused(401, "FORBIDDEN");
            assertThat(program.post("/axes/x/stop").status()).isIn(401, 429);
            until(stream::isDone);
        }
        server.nobody.with("Authorization", "Basic ???").get("/axes").isRefused(401, "FORBIDDEN");
        server.nobody.with("Authorization", "Bearer secret").get("/axes").isRefused(401, "FORBIDDEN");
    }

    @Test
    void theFileMovesItToTlsAndAWrongFileLeavesItOffAndNamed() throws Exception {
        Station station = server.station;
        Client keyed = operator.withNewKey();
        String move =
                keyed.post("/axes/x/move?wait=60", "{'distance': 1}").isDone().field("id");
        int port = Ports.free();
        Client secure =
                new Client(trusting(makeKey()), "https://127.0.0.1:" + port, Optional.of(server.contract), Map.of());
        String tls = "port = " + port + "\nkeystore = etc/web.p12\nkeystorePassword = ";
        try {
            station.write(FILE, tls + "mistyped\n");
            until(() -> station.log().contains("cannot be read as a PKCS #12 file"));
            assertThat(Ports.isOpen(station.webPort()) || Ports.isOpen(port)).isFalse();
            assertThat(station.client("device:doctor").output())
                    .contains(FILE, "keystore")
                    .doesNotContain("mistyped");

            try (ServerSocket taken = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
                station.write(FILE, tls + "changeit\n");
                until(() -> station.log().contains("Nothing can listen on https://127.0.0.1:" + taken.getLocalPort()));
            }
            until(() -> station.log().contains("The operator page is at " + secure.address()));

            assertThat(signIn(secure, "operator").header("Set-Cookie")).endsWith("; Secure");
            Client moved = new Client(secure.http(), secure.address(), secure.contract(), keyed.headers());
            assertThat(moved.post("/axes/x/move", "{'distance': 1}").field("id"))
                    .isEqualTo(move);
            assertThat(Ports.isOpen(station.webPort())).isFalse();
        } finally {
            station.write(FILE, "port = " + station.webPort() + "\n");
            server.awaitUp(server.nobody);
        }
    }

    private Path makeKey() throws IOException, InterruptedException {
        Path store = server.station.file("etc/web.p12");
        Program.Result made = Program.run(
                server.station.home(),
                "",
                Path.of(System.getProperty("java.home"), "bin", "keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=cell",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                store,
                "-storepass",
                "changeit");
        assertThat(made.status()).as(made.output()).isZero();
        return store;
    }

    private static HttpClient trusting(Path store) throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(store.toFile(), "changeit".toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(context).build();
    }

    private static Answer signIn(Client browser, String name) {
        return browser.post("/session", "{'name': '" + name + "', 'password': '" + Station.PASSWORD + "'}")
                .is(200);
    }

    private Client withCookieOf(Answer signedIn) {
        return server.nobody.with("Cookie", signedIn.header("Set-Cookie").replaceFirst(";.*", ""));
    }
}
