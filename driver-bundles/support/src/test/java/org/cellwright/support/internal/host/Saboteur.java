package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.IoController;

/** Makes one method of the echo driver, or of its controller, misbehave. */
final class Saboteur {
    /** How it misbehaves. */
    enum Way {
        THROWS,
        LACKS_A_CLASS,
        LACKS_A_METHOD,
        OVERFLOWS,
        THROWS_CHECKED,
        RETURNS_NULL,
        HANGS
    }

    private final CompletableFuture<Boolean> freed = new CompletableFuture<>();
    private final Way way;
    private final DeviceDriver driver;
    private volatile String method;

    Saboteur(String method, Way way) {
        this.method = method;
        this.way = way;
        this.driver = (DeviceDriver) wrap(new EchoBus.EchoDriver("bad", true), DeviceDriver.class);
    }

    DeviceDriver driver() {
        return driver;
    }

    void strike(String other) {
        method = other;
    }

    /** Ends the hang, which no interrupt does, and all misbehaviour. */
    void relent() {
        method = "";
        freed.complete(true);
    }

    private Object wrap(Object real, Class<?>... types) {
        return Proxy.newProxyInstance(getClass().getClassLoader(), types, (proxy, called, arguments) -> {
            if (called.getName().equals(method) && misbehave()) {
                return null;
            }
            try {
                Object value = called.invoke(real, arguments);
                return value instanceof Controller ? wrap(value, AxisController.class, IoController.class) : value;
            } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
            }
        });
    }

    /** Returns whether to answer null. */
    private boolean misbehave() throws IOException {
        return switch (way) {
            case THROWS -> throw new IllegalStateException("sabotage");
            case LACKS_A_CLASS -> throw new NoClassDefFoundError("sabotage");
            case LACKS_A_METHOD -> throw new AbstractMethodError("sabotage");
            case OVERFLOWS -> throw new StackOverflowError("sabotage");
            case THROWS_CHECKED -> throw new IOException("sabotage");
            case RETURNS_NULL -> true;
            case HANGS -> !freed.join();
        };
    }
}
