package org.cellwright.opcua.internal.server;

import io.netty.util.Attribute;
import io.netty.util.AttributeKey;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/**
 * Begins each connection's writes and calls in the order in which they came. Milo hands every request to a pool, where
 * a stop could overtake its move, and a late true could follow a false and make a second edge.
 */
record OrderedRequests(ServerApplicationContext milo) implements ServerApplicationContext {
    private static final AttributeKey<CompletableFuture<?>> PREVIOUS =
            AttributeKey.valueOf(OrderedRequests.class, "previous");

    static OpcServerTransport on(OpcServerTransport transport) {
        return new OpcServerTransport() {
            @Override
            public void bind(ServerApplicationContext application, InetSocketAddress address) throws Exception {
                transport.bind(new OrderedRequests(application), address);
            }

            @Override
            public void unbind() throws Exception {
                transport.unbind();
            }
        };
    }

    /** Runs on the connection's own thread. */
    @Override
    public CompletableFuture<UaResponseMessageType> handleServiceRequest(
            ServiceRequestContext context, UaRequestMessageType request) {
        if (!(request instanceof WriteRequest || request instanceof CallRequest)) {
            return milo.handleServiceRequest(context, request);
        }
        Attribute<CompletableFuture<?>> previous = context.getChannel().attr(PREVIOUS);
        CompletableFuture<?> turn = Objects.requireNonNullElse(previous.get(), CompletableFuture.completedFuture(true));
        CompletableFuture<UaResponseMessageType> begun =
                turn.thenCompose(come -> milo.handleServiceRequest(context, request));
        previous.set(begun.handle((response, failure) -> true));
        return begun.thenCompose(PendingResult::settle);
    }

    @Override
    public List<EndpointDescription> getEndpointDescriptions() {
        return milo.getEndpointDescriptions();
    }

    @Override
    public CertificateManager getCertificateManager() {
        return milo.getCertificateManager();
    }

    @Override
    public EncodingContext getEncodingContext() {
        return milo.getEncodingContext();
    }

    @Override
    public Long getNextSecureChannelId() {
        return milo.getNextSecureChannelId();
    }

    @Override
    public Long getNextSecureChannelTokenId() {
        return milo.getNextSecureChannelTokenId();
    }
}
