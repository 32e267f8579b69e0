package org.cellwright.itests.harness;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.keyverifier.AcceptAllServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.cellwright.itests.harness.Program.Result;

/** Does what {@code bin/client -b} does, without the seconds that another JVM takes to start. */
final class Ssh implements AutoCloseable {
    /** The status of a command whose end was not reported. */
    static final int NO_STATUS = -1;

    private static final Duration PATIENCE = Duration.ofSeconds(2 * Program.PATIENCE_SECONDS);

    private final SshClient client = SshClient.setUpDefaultClient();
    private final int port;

    Ssh(int port) {
        this.port = port;
        client.setServerKeyVerifier(AcceptAllServerKeyVerifier.INSTANCE);
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        CoreModuleProperties.TCP_NODELAY.set(client, true);
        client.setKeyExchangeFactories(List.of(ClientBuilder.DH2KEX.apply(BuiltinDHFactories.ecdhp256)));
        client.start();
    }

    Result run(String user, String password, String script) throws IOException {
        try (ClientSession session =
                client.connect(user, "127.0.0.1", port).verify(PATIENCE).getSession()) {
            session.addPasswordIdentity(password);
            session.auth().verify(PATIENCE);
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            try (ChannelExec channel = session.createExecChannel(script + "\n")) {
                channel.setIn(InputStream.nullInputStream());
                channel.setOut(output);
                channel.setErr(output);
                channel.open().verify(PATIENCE);
                channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), PATIENCE);
                return new Result(
                        Objects.requireNonNullElse(channel.getExitStatus(), NO_STATUS),
                        output.toString(StandardCharsets.UTF_8));
            }
        }
    }

    @Override
    public void close() {
        client.stop();
    }
}
