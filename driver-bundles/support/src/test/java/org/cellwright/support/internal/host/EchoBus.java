package org.cellwright.support.internal.host;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/** A transport whose links send back what they get, and a driver with two axes and an output that asks for no more. */
final class EchoBus implements Transport {
    final AtomicInteger opened = new AtomicInteger();
    final AtomicInteger open = new AtomicInteger();
    final Set<Thread> writers = ConcurrentHashMap.newKeySet();

    @Override
    public String syntax() {
        return "echo:<line>";
    }

    @Override
    public boolean handles(String address) {
        return address.startsWith("echo:");
    }

    @Override
    public String line(LinkRequest request) {
        return request.address();
    }

    @Override
    public Link open(LinkRequest request) {
        opened.incrementAndGet();
        open.incrementAndGet();
        return new Link() {
            private final BlockingQueue<Integer> bytes = new LinkedBlockingQueue<>();

            @Override
            public int read(byte[] buffer, Duration timeout) throws IOException {
                try {
                    Integer next = bytes.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
                    if (next == null) {
                        return 0;
                    }
                    if (next < 0) {
                        throw new IOException("closed");
                    }
                    buffer[0] = next.byteValue();
                    return 1;
                } catch (InterruptedException e) {
                    throw new InterruptedIOException();
                }
            }

            @Override
            public void write(byte[] data, Duration timeout) {
                writers.add(Thread.currentThread());
                bytes.add(data[0] & 0xFF);
            }

            @Override
            public void close() {
                open.decrementAndGet();
                bytes.add(-1);
            }
        };
    }

    record EchoDriver(String family, boolean sharesLine) implements DeviceDriver {
        @Override
        public String description() {
            return "an echo";
        }

        @Override
        public Controller create(Settings settings, Wire wire, Reports reports) {
            return new EchoController(
                    wire,
                    settings.flag("broken").orElse(false),
                    sharesLine ? settings.get("address", text -> text) : Optional.empty());
        }
    }

    private static final class EchoController implements AxisController, IoController {
        private final Wire wire;
        private final boolean broken;
        private final Optional<String> node;
        private long gain = 1;

        EchoController(Wire wire, boolean broken, Optional<String> node) {
            this.node = node;
            this.wire = wire;
            this.broken = broken;
        }

        @Override
        public void connect() {
            if (broken) {
                throw new IllegalStateException("a defect");
            }
        }

        @Override
        public Optional<String> node() {
            return node;
        }

        @Override
        public void probe() {
            wire.ask(new byte[] {'?'}, Incoming::next);
        }

        @Override
        public List<DeviceParameter> parameters() {
            return List.of(DeviceParameter.setting(
                    "gain", "The gain", new ValueType.Whole(1, 9), "", () -> gain, value -> gain = (Long) value));
        }

        @Override
        public List<DeviceAction> actions() {
            Action.Argument code = new Action.Argument("code", "a byte", new ValueType.Whole(0, 127), true);
            return List.of(new DeviceAction(
                    new Action("echo", "Echoes a byte", List.of(code), true),
                    given -> "got " + wire.act(new byte[] {((Long) given.get("code")).byteValue()}, Incoming::next)));
        }

        @Override
        public int channels() {
            return 2;
        }

        @Override
        public Range positions() {
            return new Range(-1_000_000, 1_000_000);
        }

        @Override
        public Optional<Range> speeds() {
            return Optional.of(new Range(1, 100_000));
        }

        @Override
        public Set<AxisCapability> capabilities() {
            return Set.of();
        }

        @Override
        public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
            return Map.of();
        }

        @Override
        public void move(List<Target> targets) {
            throw new CellwrightException(Reason.UNSUPPORTED, "an echo does not move");
        }

        @Override
        public double home(int channel) {
            throw new CellwrightException(Reason.UNSUPPORTED, "an echo has no home");
        }

        @Override
        public int inputs() {
            return 0;
        }

        @Override
        public int outputs() {
            return 1;
        }

        @Override
        public long readInputs() {
            return 0;
        }

        @Override
        public void writeOutputs(Map<Integer, Boolean> values) {
            wire.act(new byte[] {'o'}, Incoming::next);
        }
    }
}
