package org.cellwright.kit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Gives each test a stand of its own, and puts the broken rule and the last traffic into its failure. */
final class StandExtension implements ParameterResolver, TestExecutionExceptionHandler, AfterTestExecutionCallback {
    private static final ExtensionContext.Namespace KIT = ExtensionContext.Namespace.create(StandExtension.class);
    private static final Pattern RULE = Pattern.compile("rule(\\d+)_.*");
    private static final List<String> RULES = List.of(
            "one owner per line",
            "stop goes first",
            "never act twice",
            "done means there",
            "a reply belongs to its question",
            "connecting changes nothing",
            "a lost link is a status",
            "leaving is orderly",
            "checks sit below every interface",
            "text stays text");
    private static final Map<Class<?>, Function<Stand, Object>> VIEWS = Map.of(
            Stand.class, stand -> stand,
            AxisStand.class, AxisStand::new,
            HeadStand.class, HeadStand::new,
            LineStand.class, LineStand::new);

    /** Tests mostly wait, so many run at once; but not so many that two cores miss a reply's timeout. */
    private static final int STANDS_AT_ONCE = 32;

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return VIEWS.containsKey(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Semaphore room = context.getRoot()
                .getStore(KIT)
                .getOrComputeIfAbsent(Semaphore.class, key -> new Semaphore(STANDS_AT_ONCE), Semaphore.class);
        room.acquireUninterruptibly();
        context.getStore(KIT).put("place", (AutoCloseable) room::release);
        Stand stand = new Stand((Fixture) context.getRequiredTestInstance());
        context.getStore(KIT).put(Stand.class, stand);
        return requireNonNull(VIEWS.get(parameter.getParameter().getType())).apply(stand);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        Stand stand = context.getStore(KIT).get(Stand.class, Stand.class);
        if (stand == null || !(thrown instanceof AssertionError || thrown instanceof CellwrightException)) {
            throw thrown;
        }
        throw explained(context, stand, thrown);
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        Stand stand = context.getStore(KIT).get(Stand.class, Stand.class);
        if (stand != null
                && context.getExecutionException().isEmpty()
                && !stand.violations().isEmpty()) {
            throw explained(
                    context, stand, new AssertionError("the simulator saw what is forbidden: " + stand.violations()));
        }
    }

    private static AssertionError explained(ExtensionContext context, Stand stand, Throwable thrown) {
        Matcher rule = RULE.matcher(context.getRequiredTestMethod().getName());
        String promise = rule.matches()
                ? "Rule %s (%s)".formatted(rule.group(1), RULES.get(Integer.parseInt(rule.group(1)) - 1))
                : "The contract";
        String verdict = thrown instanceof Stand.NotReady ? " could not be tested: " : " is broken: ";
        String what = thrown instanceof CellwrightException failure ? failure.describe() : thrown.getMessage();
        return new AssertionError(promise + verdict + what + "\nThe last traffic:\n" + stand.lastTraffic(), thrown);
    }
}
