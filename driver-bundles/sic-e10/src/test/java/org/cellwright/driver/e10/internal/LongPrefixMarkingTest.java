package org.cellwright.driver.e10.internal;

class LongPrefixMarkingTest extends BinaryMarkingTest {
    @Override
    String simulatorOptions() {
        return "&prefix=long&replyChecksum=on&space=on";
    }
}
