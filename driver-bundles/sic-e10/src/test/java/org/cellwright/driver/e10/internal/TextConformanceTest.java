package org.cellwright.driver.e10.internal;

import java.util.List;

class TextConformanceTest extends BinaryConformanceTest {
    @Override
    public List<String> settings() {
        return List.of("protocol = text");
    }
}
