package org.cellwright.opcua.internal;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** A session of Milo's client, on the endpoint without security. */
final class TestClient implements AutoCloseable {
    final OpcUaClient milo;

    TestClient(int port, IdentityProvider identity) throws UaException {
        milo = OpcUaClient.create(
                "opc.tcp://127.0.0.1:" + port,
                endpoints -> endpoints.stream()
                        .filter(each -> each.getSecurityMode() == MessageSecurityMode.None)
                        .findFirst(),
                transport -> {},
                client -> client.setIdentityProvider(identity).setRequestTimeout(uint(60_000)));
        milo.connect();
    }

    static NodeId id(String path) {
        return new NodeId(2, path);
    }

    static CallMethodRequest request(String method, Object... inputs) {
        return new CallMethodRequest(
                id(method.substring(0, method.lastIndexOf('/'))),
                id(method),
                Stream.of(inputs).map(Variant::new).toArray(Variant[]::new));
    }

    static WriteValue value(String path, Object value) {
        return new WriteValue(id(path), AttributeId.Value.uid(), null, DataValue.valueOnly(new Variant(value)));
    }

    /** The status, and then the outputs. */
    static String told(CallMethodResult result) {
        Stream<Object> outputs = Stream.ofNullable(result.getOutputArguments())
                .flatMap(Stream::of)
                .map(Variant::value);
        return Stream.concat(Stream.of(name(result.getStatusCode())), outputs)
                .map(String::valueOf)
                .collect(Collectors.joining("|"));
    }

    static String name(StatusCode status) {
        return StatusCodes.lookup(status.value()).orElseThrow()[0];
    }

    /** Sends the call, and does not wait for its answer. */
    CompletableFuture<String> send(long timeoutHint, CallMethodRequest call) throws UaException {
        RequestHeader header = milo.newRequestHeader(milo.getSession().getAuthenticationToken(), uint(timeoutHint));
        return milo.sendRequestAsync(new CallRequest(header, new CallMethodRequest[] {call}))
                .thenApply(response -> told(((CallResponse) response).getResults()[0]));
    }

    String call(String method, Object... inputs) throws UaException {
        return send(120_000, request(method, inputs)).join();
    }

    List<String> write(WriteValue... values) throws UaException {
        return Stream.of(milo.write(List.of(values)).getResults())
                .map(TestClient::name)
                .toList();
    }

    /** The value, or its status if that is not good. */
    Object read(String path) {
        DataValue data = milo.readValuesAsync(0, TimestampsToReturn.Both, List.of(id(path)))
                .join()
                .get(0);
        return data.statusCode().isGood() ? data.value().value() : name(data.statusCode());
    }

    @Override
    public void close() throws UaException {
        milo.disconnect();
    }
}
