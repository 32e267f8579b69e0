package org.cellwright.mqtt.internal;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** MQTT 3.1.1 with a clean session: the journal is the one place where unsent records wait. */
final class PahoConnection implements Connection {
    private static final Logger LOG = LoggerFactory.getLogger(PahoConnection.class);
    private static final int AT_LEAST_ONCE = 1;
    private static final int KEEP_ALIVE_SECONDS = 10;
    private static final int CONNECT_SECONDS = 5;
    private static final long ANSWER_MILLIS = 15_000;

    private final MqttAsyncClient client;
    private final BrokerSocket socket;

    private PahoConnection(MqttAsyncClient client, BrokerSocket socket) {
        this.socket = socket;
        this.client = client;
    }

    static Connection open(MqttSettings settings, String clientId, Message will) throws IOException {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(CONNECT_SECONDS);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        // States and records are sent side by side, and Paho frees a slot only some time after its token is complete.
        options.setMaxInflight(4 * BATCH);
        options.setWill(will.topic(), bytes(will), AT_LEAST_ONCE, will.retained());
        settings.user().ifPresent(options::setUserName);
        settings.password().map(String::toCharArray).ifPresent(options::setPassword);
        BrokerSocket socket = new BrokerSocket(settings.tls());
        options.setSocketFactory(socket.factory());
        String address = settings.url().replaceFirst("^ssl", "tcp");
        PahoConnection connection = null;
        try {
            connection = new PahoConnection(new MqttAsyncClient(address, clientId, new MemoryPersistence()), socket);
            connection.client.connect(options).waitForCompletion(ANSWER_MILLIS);
            return connection;
        } catch (MqttException | IllegalArgumentException e) {
            if (connection != null) {
                connection.close();
            }
            throw failure(e);
        }
    }

    @Override
    public void publish(List<Message> messages) throws IOException {
        try {
            List<IMqttToken> sent = new ArrayList<>();
            for (Message message : messages) {
                sent.add(client.publish(message.topic(), bytes(message), AT_LEAST_ONCE, message.retained()));
            }
            for (IMqttToken token : sent) {
                token.waitForCompletion(ANSWER_MILLIS);
            }
        } catch (MqttException e) {
            throw failure(e);
        }
    }

    @Override
    public void check() throws IOException {
        if (!client.isConnected()) {
            throw new IOException("Connection lost");
        }
    }

    /** Sends no DISCONNECT, so the broker publishes the will whatever the reason for leaving. */
    @Override
    public void close() {
        try {
            // Paho then ends its threads by itself, in whichever state it is.
            socket.close();
        } catch (IOException e) {
            LOG.debug("The connection had ended already", e);
        }
    }

    private static byte[] bytes(Message message) {
        return message.payload().getBytes(StandardCharsets.UTF_8);
    }

    /** Paho's own sentence is often just "MqttException". */
    private static IOException failure(Exception e) {
        Throwable cause = e;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new IOException(
                cause instanceof UnknownHostException
                        ? "No such host"
                        : Objects.requireNonNullElse(cause.getMessage(), "Connection lost"),
                e);
    }
}
