package org.cellwright.driver.e10.internal;

import java.util.List;

class TextMarkingTest extends FaultBehaviour {
    @Override
    List<String> settings() {
        return List.of("protocol = text", "window = 160 x 100");
    }

    @Override
    String start() {
        return "RUN";
    }
}
