package org.cellwright.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.access.Account;
import org.cellwright.access.Accounts;
import org.cellwright.access.AuditLog;
import org.cellwright.access.Role;
import org.cellwright.access.SignInRefused;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.driver.sms60.internal.Sms60Driver;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.web.internal.http.Route;

/**
 * The real site on a port, with a clock that only the test moves and whatever services the test gives it. Each role is
 * an account of that name. Other names wait for {@link #logins}, and are then refused.
 */
final class Bench implements Services, AutoCloseable {
    private record Member(String name, Role role) implements Account {
        @Override
        public boolean isCurrent() {
            return true;
        }
    }

    private final class Realm implements Accounts {
        @Override
        public Account signIn(String name, String password, String origin) throws SignInRefused {
            Optional<Account> member = recognise(name, password, origin);
            if (member.isEmpty()) {
                logins.acquireUninterruptibly();
            }
            return member.orElseThrow(() -> new SignInRefused("Wrong", Duration.ZERO));
        }

        @Override
        public Optional<Account> recognise(String name, String password, String origin) {
            return Role.highestOf(List.of(name)).map(role -> new Member(name, role));
        }
    }

    final Semaphore logins = new Semaphore(0);
    final Set<Class<?>> asked = ConcurrentHashMap.newKeySet();
    final List<String> audit = new CopyOnWriteArrayList<>();
    final Site site;

    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
    private final AtomicLong now = new AtomicLong();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Socket> sockets = new ArrayList<>();
    private final Rig rig = new Rig(new Sms60Driver(), new Sms60Family());
    private final Listener listener;

    Bench() {
        give(Accounts.class, new Realm());
        give(AuditLog.class, (user, origin, what) -> audit.add(user + ": " + what));
        site = new Site(this, now::get);
        try {
            listener = new Listener(new WebSettings("127.0.0.1", 0, Optional.empty()), site.router());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        // The two threads that watch ask all the time.
        if (!Thread.currentThread().getName().matches(".*-(events|journal)")) {
            asked.add(type);
        }
        return Optional.ofNullable(services.get(type)).map(type::cast);
    }

    <T> void give(Class<T> type, T service) {
        services.put(type, service);
    }

    <T> void give(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        give(type, having(type, methods));
    }

    /** An object that has only these methods. */
    static <T> T having(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (!methods.containsKey(method.getName())) {
                throw new CellwrightException(Reason.STORAGE, "Not in this test");
            }
            return methods.get(method.getName()).apply(arguments);
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** The axis x of a simulated table. At a speed of 0.1 it takes many minutes to its limit. */
    MotionAxis addAxis() {
        rig.connect(
                "table",
                "port = sim:?speedup=10",
                "axis.1.name = x",
                "axis.1.unit = mm",
                "axis.1.stepsPerUnit = 5000",
                "axis.1.min = -1000",
                "axis.1.max = 1000",
                "axis.1.speed = 20",
                "axis.1.requireHome = off");
        give(Equipment.class, rig.equipment());
        return rig.equipment().axis("x");
    }

    void pass(Duration time) {
        now.addAndGet(time.toNanos());
    }

    HttpRequest.Builder request(String user, String method, String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + listener.port() + path))
                .method(method, BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        return user.isEmpty() ? request : request.header("Authorization", basic(user));
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    /** A call of the API by an operator. */
    HttpResponse<String> call(String method, String path, String body) {
        return send(request("operator", method, Route.API + path, body));
    }

    Socket connect() throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), listener.port()));
        return socket;
    }

    /** Sends a request's head on a connection of its own, and reads nothing. */
    Socket begin(String user, String methodAndPath, int length, String... headers) throws IOException {
        Socket socket = connect();
        write(
                socket,
                methodAndPath.replace(" ", " " + Route.API) + " HTTP/1.1\r\nHost: cell\r\nAuthorization: " + basic(user)
                        + "\r\nContent-Type: application/json\r\nContent-Length: " + length + "\r\n"
                        + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
        return socket;
    }

    /** As {@link #begin}, and returns once the server has let the request in and asks for its body. */
    Socket admitted(String methodAndPath, int length) throws IOException {
        Socket socket = begin("operator", methodAndPath, length, "Expect: 100-continue");
        assertThat(head(socket)).startsWith("HTTP/1.1 100");
        return socket;
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** The status line and the headers of the next answer. */
    static String head(Socket socket) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("the byte after %s", head).isNotNegative();
            head.append((char) next);
        }
        return head.toString();
    }

    private static String basic(String user) {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":secret").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        logins.release(1000);
        for (Socket socket : sockets) {
            socket.close();
        }
        site.close();
        listener.close();
        rig.close();
    }
}
