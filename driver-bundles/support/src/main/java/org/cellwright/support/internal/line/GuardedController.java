package org.cellwright.support.internal.line;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Controller;
import org.cellwright.driver.HeadController;
import org.cellwright.driver.IoController;
import org.cellwright.driver.ReaderController;
import org.cellwright.support.internal.whiteboard.Defect;
import org.jspecify.annotations.Nullable;

/**
 * Stands between us and a driver's controller, so that every method, also one that the interfaces gain later, either
 * gives a value or fails with a {@link CellwrightException}.
 */
public final class GuardedController implements InvocationHandler {
    private static final List<Class<?>> KINDS = List.of(
            Controller.class, AxisController.class, HeadController.class, IoController.class, ReaderController.class);

    private final Controller controller;
    private final Session session;

    /** Answers that never change, by method. Threads that serve all devices ask for them, and must not be held up. */
    private final Map<String, Object> fixed = new HashMap<>();

    private GuardedController(Controller controller, Session session) {
        this.controller = controller;
        this.session = session;
    }

    /** It implements the same interfaces of ours as the controller does. */
    public static Controller of(@Nullable Controller controller, Session session) {
        if (controller == null) {
            throw returnedNull("create");
        }
        GuardedController handler = new GuardedController(controller, session);
        Controller guarded = (Controller) Proxy.newProxyInstance(
                Controller.class.getClassLoader(),
                KINDS.stream().filter(kind -> kind.isInstance(controller)).toArray(Class<?>[]::new),
                handler);
        handler.fixed.put("node", guarded.node());
        if (guarded instanceof AxisController axes) {
            handler.fixed.put("capabilities", Set.copyOf(axes.capabilities()));
            handler.fixed.put("keepsLine", axes.keepsLine());
        }
        if (guarded instanceof HeadController head) {
            handler.fixed.put("headCapabilities", Set.copyOf(head.headCapabilities()));
        }
        return guarded;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A proxy has nothing but its identity.
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws IllegalAccessException {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> "the controller of " + session.name();
            };
        }
        Object known = fixed.get(method.getName());
        return known != null ? known : call(method, arguments);
    }

    private @Nullable Object call(Method method, Object[] arguments) throws IllegalAccessException {
        session.attempts().checkDriverIsUsable();
        boolean onLine = session.isOnLineThread();
        Object value = null;
        Throwable thrown = null;
        try {
            value = method.invoke(controller, arguments);
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        }
        if (onLine) {
            session.bus().owner().checkOwnThread();
        }
        if (thrown instanceof CellwrightException || thrown instanceof BadReply) {
            throw (RuntimeException) thrown;
        } else if (thrown != null) {
            throw Defect.ofDriver(thrown);
        } else if (value == null && method.getReturnType() != void.class) {
            throw returnedNull(method.getName());
        }
        return value;
    }

    private static CellwrightException returnedNull(String method) {
        return Defect.ofDriver(new NullPointerException(method + "() returned null"));
    }
}
