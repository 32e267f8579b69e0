package org.cellwright.driver.e10.internal;

class BinaryMarkingTest extends FaultBehaviour {
    @Override
    String start() {
        return "g\0\1";
    }
}
