package org.cellwright.support.internal.io;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.cellwright.driver.IoController;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Warns, once for each, of lines that the cell uses although their controller does so too. */
final class OwnUse {
    private static final Logger LOG = LoggerFactory.getLogger(OwnUse.class);

    private final String device;
    private final IoController controller;
    private final Set<DigitalLine> warned = new HashSet<>();

    OwnUse(String device, IoController controller) {
        this.device = device;
        this.controller = controller;
    }

    void warnOf(DigitalLine line) {
        Optional<String> use = controller.ownUse(line.status().direction(), line.number());
        if (use.isPresent() && warned.add(line)) {
            LOG.warn("{} itself uses the line {}: {}", device, line.name(), use.get());
        }
    }
}
