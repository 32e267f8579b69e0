package org.cellwright.itests.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Peers;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Station;

/** A broker on loopback. Stations come in over TLS with a password; the test's subscribers on a plain port. */
final class Mosquitto implements AutoCloseable {
    static final String USER = "line1";
    static final String PASSWORD = "pässword #1";

    private final Path program = Peers.require("mosquitto");
    private final Path subscriber = Peers.require("mosquitto_sub");
    private final int securePort = Ports.free();
    private final int plainPort = Ports.free();
    private final Path home;
    private Program running;

    Mosquitto(Path folder) throws Exception {
        home = Files.createDirectory(folder.resolve("broker"));
        makeCertificate();
        Files.writeString(home.resolve("passwords"), USER + ":" + PASSWORD + "\n");
        run(Peers.require("mosquitto_passwd"), "-U", "passwords");
        Files.writeString(
                home.resolve("mosquitto.conf"), """
                user %s
                per_listener_settings true
                persistence true
                listener %d 127.0.0.1
                allow_anonymous true
                listener %d 127.0.0.1
                password_file passwords
                certfile broker.pem
                keyfile broker.key
                """.formatted(System.getProperty("user.name"), plainPort, securePort));
    }

    int securePort() {
        return securePort;
    }

    /** Good for the address 127.0.0.1, and for no name. */
    Path certificate() {
        return home.resolve("broker.pem");
    }

    void start() throws IOException {
        running = new Program(home, "", program, "-c", "mosquitto.conf");
        Station.until(() -> {
            assertThat(running.handle().isAlive()).as(running.output()).isTrue();
            return Ports.isOpen(plainPort);
        });
    }

    void stop() throws IOException, InterruptedException {
        running.handle().destroy();
        running.awaitEnd();
        close();
    }

    /** A subscriber with a lasting session, which prints a message to a line and reconnects by itself. */
    Program subscribe(String topic) throws IOException, InterruptedException {
        List<Object> command =
                List.of(subscriber, "-h", "127.0.0.1", "-p", plainPort, "-q", 1, "-c", "-i", "scada", "-t", topic);
        run(Stream.concat(command.stream(), Stream.of("-E")).toArray());
        return new Program(home, "", command.toArray());
    }

    /** What a newcomer is told; empty text if nothing. */
    String retained(String topic) throws IOException, InterruptedException {
        Program.Result result = Program.run(
                home,
                "",
                subscriber,
                "-h",
                "127.0.0.1",
                "-p",
                plainPort,
                "-t",
                topic,
                "-C",
                1,
                "-W",
                1,
                "--retained-only");
        return result.status() == 0 ? result.output().strip() : "";
    }

    @Override
    public void close() {
        if (running != null) {
            running.close();
            running = null;
        }
    }

    private void makeCertificate() throws Exception {
        run(
                Path.of(System.getProperty("java.home"), "bin/keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "broker",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                "broker.p12",
                "-storepass",
                "changeit");
        char[] password = "changeit".toCharArray();
        KeyStore store = KeyStore.getInstance(home.resolve("broker.p12").toFile(), password);
        writePem("broker.pem", "CERTIFICATE", store.getCertificate("broker").getEncoded());
        writePem("broker.key", "PRIVATE KEY", store.getKey("broker", password).getEncoded());
    }

    private void writePem(String file, String label, byte[] content) throws IOException {
        Files.writeString(
                home.resolve(file),
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(
                                label,
                                Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content)));
    }

    private void run(Object... command) throws IOException, InterruptedException {
        Program.Result result = Program.run(home, "", command);
        assertThat(result.status()).as(result.output()).isZero();
    }
}
