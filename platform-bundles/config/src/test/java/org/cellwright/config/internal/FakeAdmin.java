package org.cellwright.config.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** A Configuration Admin in memory, which notes each change. */
final class FakeAdmin {
    final Map<String, Map<String, Object>> stored = new ConcurrentHashMap<>();
    final List<String> events = new CopyOnWriteArrayList<>();
    final Set<String> unwritable = new HashSet<>();

    ConfigurationAdmin service() {
        return fake(ConfigurationAdmin.class, (self, method, args) -> {
            if (method.getName().equals("listConfigurations")) {
                return stored.isEmpty()
                        ? null
                        : stored.keySet().stream().map(this::configuration).toArray(Configuration[]::new);
            }
            assertThat(args[args.length - 1]).isEqualTo("?");
            return configuration(args.length == 3 ? args[0] + "~" + args[1] : (String) args[0]);
        });
    }

    private Configuration configuration(String pid) {
        return fake(Configuration.class, (self, method, args) -> switch (method.getName()) {
            case "getPid" -> pid;
            case "getProperties" -> stored.containsKey(pid) ? FrameworkUtil.asDictionary(stored.get(pid)) : null;
            case "update" -> {
                if (unwritable.contains(pid)) {
                    throw new IOException("disk full");
                }
                Map<String, Object> properties = new HashMap<>(Map.of("service.pid", pid));
                FrameworkUtil.asMap((Dictionary<?, ?>) args[0]).forEach((k, v) -> properties.put((String) k, v));
                stored.put(pid, properties);
                yield events.add("update " + pid);
            }
            case "delete" -> {
                stored.remove(pid);
                yield events.add("delete " + pid);
            }
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    static <T> T fake(Class<T> type, InvocationHandler answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
    }
}
