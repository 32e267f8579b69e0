package org.cellwright.opcua.internal.server;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.cellwright.opcua.internal.model.Answer;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Work;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/**
 * Checks a call, starts its work and returns at once.
 *
 * @param beforeAnswer runs before each answer, so that the nodes show what it tells
 */
record MethodCalls(Nodes nodes, Logins logins, Calls calls, Executor executor, Runnable beforeAnswer) {
    static final List<Method.Input> OUTPUTS = List.of(
            new Method.Input("State", Type.TEXT, "done, running or failed"),
            new Method.Input("Reason", Type.TEXT, "Why it has failed, such as NOT_HOMED"),
            new Method.Input("Message", Type.TEXT, "The failure in a sentence"),
            new Method.Input("MayHaveActed", Type.FLAG, "False only if nothing has moved, switched or been marked"),
            new Method.Input("Result", Type.TEXT, "A job's id, or what an action has said"));

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final Duration STOP_WAIT = Duration.ofSeconds(5);

    /** The timeout is the client's own for this request, or zero if it names none. */
    CallMethodResult start(Session session, CallMethodRequest request, Duration timeout) {
        Optional<Method> found = nodes.method(request.getObjectId(), request.getMethodId());
        if (found.isEmpty()) {
            return refusal(
                    nodes.exists(request.getObjectId())
                            ? StatusCodes.Bad_MethodInvalid
                            : StatusCodes.Bad_NodeIdUnknown);
        }
        Method method = found.get();
        if (!Logins.has(session, method.role())) {
            logins.auditRefusal(session, Nodes.path(request.getMethodId()));
            return refusal(StatusCodes.Bad_UserAccessDenied);
        }
        Variant[] given = Objects.requireNonNullElse(request.getInputArguments(), new Variant[0]);
        if (given.length < method.inputs().size()) {
            return refusal(StatusCodes.Bad_ArgumentsMissing);
        } else if (given.length > method.inputs().size() && !method.stops()) {
            return refusal(StatusCodes.Bad_TooManyArguments);
        }
        Map<Method.Input, Object> arguments = new LinkedHashMap<>();
        StatusCode[] verdicts = new StatusCode[method.inputs().size()];
        for (int i = 0; i < verdicts.length; i++) {
            verdicts[i] = take(method.inputs().get(i), given[i], arguments);
        }
        if (arguments.size() < verdicts.length) {
            return new CallMethodResult(new StatusCode(StatusCodes.Bad_InvalidArgument), verdicts, null, null);
        }
        Call call = new Call(Logins.client(session), Nodes.path(request.getObjectId()), method.name(), arguments);
        Duration wait =
                method.stops() ? STOP_WAIT : Duration.ofMillis((long) Math.ceil(1000 * call.number(Method.WAIT)));
        // An answer that says "running" is better than a timeout, which says nothing.
        Duration limit = timeout.isZero() ? LONGEST_WAIT : Collections.min(List.of(LONGEST_WAIT, timeout.dividedBy(2)));
        Work work = calls.start(method, call);
        return new PendingResult(work.after(wait, limit).thenApplyAsync(over -> result(work, wait), executor));
    }

    private static StatusCode take(Method.Input input, Variant given, Map<Method.Input, Object> arguments) {
        try {
            Object value = Values.read(input.type(), given.value());
            if (input.equals(Method.WAIT)
                    && value instanceof Double seconds
                    && (seconds < 0 || seconds > LONGEST_WAIT.toSeconds())) {
                return new StatusCode(StatusCodes.Bad_OutOfRange);
            }
            arguments.put(input, value);
            return StatusCode.GOOD;
        } catch (UaException e) {
            return e.getStatusCode();
        }
    }

    /** Good only if the caller has what it asked for. A failure is Uncertain, since a Bad result may carry no outputs. */
    private CallMethodResult result(Work work, Duration wait) {
        // In this order, a refusal that comes just now is not taken for a start.
        boolean startedAsAsked = wait.isZero() && work.admitted().isDone();
        Answer answer = work.now();
        beforeAnswer.run();
        StatusCode status = switch (answer.state()) {
            case DONE -> StatusCode.GOOD;
            case RUNNING ->
                startedAsAsked ? new StatusCode(StatusCodes.Good_CompletesAsynchronously) : StatusCode.UNCERTAIN;
            case FAILED -> StatusCode.UNCERTAIN;
        };
        Variant[] outputs = Stream.<Object>of(
                        answer.state().word(),
                        answer.reason(),
                        answer.message(),
                        answer.mayHaveActed(),
                        answer.result())
                .map(Variant::new)
                .toArray(Variant[]::new);
        return new CallMethodResult(status, null, null, outputs);
    }

    private static CallMethodResult refusal(long status) {
        return new CallMethodResult(new StatusCode(status), null, null, null);
    }
}
