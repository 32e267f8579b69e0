package org.cellwright.kit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;

/** A driver whose exchanges are told to a player before they begin. The link alone shows neither their ends nor acts. */
record AnnouncingDriver(DeviceDriver driver, Player player) implements DeviceDriver {
    @Override
    public String family() {
        return driver.family();
    }

    @Override
    public String description() {
        return driver.description();
    }

    @Override
    public List<Integer> baudRates() {
        return driver.baudRates();
    }

    @Override
    public Controller create(Settings settings, Wire wire, Reports reports) {
        // A stop or a probe may run within another exchange.
        Deque<byte[]> exchanges = new ArrayDeque<>(List.of(new byte[0]));
        InvocationHandler announcer = (proxy, method, arguments) -> {
            byte[] bytes = arguments != null && arguments[0] instanceof byte[] sent ? sent : null;
            if (bytes != null) {
                exchanges.push(bytes);
                player.announce(bytes, method.getName().equals("act"));
            }
            try {
                return method.invoke(wire, arguments);
            } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
            } finally {
                if (bytes != null) {
                    exchanges.pop();
                    player.resume(exchanges.getFirst());
                }
            }
        };
        Object announcing = Proxy.newProxyInstance(Wire.class.getClassLoader(), new Class<?>[] {Wire.class}, announcer);
        return driver.create(settings, (Wire) announcing, reports);
    }
}
