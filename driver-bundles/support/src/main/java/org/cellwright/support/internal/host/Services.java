package org.cellwright.support.internal.host;

import java.util.List;
import org.cellwright.api.device.Device;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.reader.CodeReader;

/** What one configuration offers. */
record Services(
        Device device, List<MotionAxis> axes, List<MarkingHead> heads, List<IoPort> ports, List<CodeReader> readers) {
    static Services of(Device device) {
        return new Services(device, List.of(), List.of(), List.of(), List.of());
    }
}
