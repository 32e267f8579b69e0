package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.util.Map;
import org.cellwright.api.transport.Link;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.Transport;

/** A transport that leads straight to the witnessed simulators, as {@code <run>:<device>}. */
record Cables(String scheme, Map<String, Witness> witnesses) implements Transport {

    @Override
    public String syntax() {
        return scheme + ":device";
    }

    @Override
    public boolean handles(String address) {
        return address.startsWith(scheme + ":");
    }

    @Override
    public String line(LinkRequest request) {
        return request.address();
    }

    @Override
    public Link open(LinkRequest request) throws IOException {
        return witnesses.get(request.device()).simulation().connect();
    }
}
