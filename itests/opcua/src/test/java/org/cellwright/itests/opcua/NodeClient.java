package org.cellwright.itests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Peers;
import org.cellwright.itests.harness.Station;

/** node-opcua-client, in a process of its own. See {@code client.js} for the requests. */
final class NodeClient implements AutoCloseable {
    private final ObjectMapper json = new ObjectMapper();
    private final Process process;
    private final BufferedReader answers;
    private final Writer requests;

    /** The server has refused, or the client has. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        Refused(String message) {
            super(message);
        }
    }

    /** One session. */
    record Session(NodeClient client, String name) {
        List<String> browse(String node) throws IOException {
            return texts(client.ask("browse", name, node));
        }

        /** A {@code status} and a {@code value}. */
        JsonNode read(String node) throws IOException {
            return client.ask("read", name, node);
        }

        String text(String node) throws IOException {
            return read(node).path("value").asText();
        }

        /** One request, from nodes and values in turn; gives each status. */
        List<String> write(Object... pairs) throws IOException {
            return texts(client.ask("write", name, pairs));
        }

        JsonNode call(Object... objectMethodAndInputs) throws IOException {
            return client.ask("call", name, objectMethodAndInputs);
        }

        void subscribe(String... nodes) throws IOException {
            client.ask("subscribe", name, (Object[]) nodes);
        }

        /** What a subscription has heard: each value, or its status if that is not good. */
        List<String> heard(String node) throws IOException {
            List<String> all = new ArrayList<>();
            for (JsonNode data : client.ask("heard", name, node)) {
                String status = data.path("status").asText();
                all.add(status.equals("Good") ? data.path("value").asText() : status);
            }
            return all;
        }

        void awaitHeard(String node, String latest) {
            Station.until(() -> {
                List<String> all = heard(node);
                return !all.isEmpty() && all.get(all.size() - 1).equals(latest);
            });
        }
    }

    NodeClient(Path folder, int port) throws IOException {
        Path node = Peers.require("node");
        Path module = Build.root().resolve("itests/opcua");
        Peers.require(Files.isDirectory(module.resolve("node_modules")), "node-opcua-client (npm ci in itests/opcua)");
        ProcessBuilder builder = new ProcessBuilder(
                        node.toString(),
                        module.resolve("client.js").toString(),
                        "opc.tcp://127.0.0.1:" + port,
                        folder.toString())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("HOME", folder.toString());
        process = builder.start();
        answers = process.inputReader(StandardCharsets.UTF_8);
        requests = process.outputWriter(StandardCharsets.UTF_8);
    }

    void trustServer(Path certificate) throws IOException {
        ask("trustServer", "", certificate.toString());
    }

    /** An empty user is anonymous. */
    Session connect(String user, String password) throws IOException {
        return connect(user, password, "SignAndEncrypt");
    }

    /** The mode must be the weakest that the server offers. */
    Session connect(String user, String password, String mode) throws IOException {
        assertThat(texts(ask("connect", user, user, password, mode)))
                .as("the endpoints")
                .containsOnly("SignAndEncrypt", mode);
        return new Session(this, user);
    }

    private JsonNode ask(String request, String session, Object... arguments) throws IOException {
        requests.write(
                json.writeValueAsString(Stream.concat(Stream.of(request, session), Stream.of(arguments))
                                .toList()) + "\n");
        requests.flush();
        StringBuilder noise = new StringBuilder();
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith("> ")) {
                JsonNode answer = json.readTree(line.substring(2));
                if (answer.has("error")) {
                    throw new Refused(answer.get("error").asText());
                }
                return answer.path("value");
            }
            noise.append(line).append('\n');
        }
        throw new IOException("The client has ended:\n" + noise);
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(item -> texts.add(item.asText()));
        return texts;
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
