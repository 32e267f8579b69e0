package org.cellwright.driver.e10.internal;

import java.util.List;

class V4ConformanceTest extends BinaryConformanceTest {
    @Override
    public List<String> settings() {
        return List.of("protocol = v4");
    }
}
