package org.cellwright.support.internal.host;

import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.DriverStatus;
import org.cellwright.api.health.Finding;
import org.cellwright.api.text.Words;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.whiteboard.BoundedCalls;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A driver as a bundle has registered it. It may be broken, or lose its family to another. From any thread. */
final class Offer {
    private static final Logger LOG = LoggerFactory.getLogger(Offer.class);

    private final DeviceDriver driver;
    private final Origin origin;
    private final BoundedCalls calls;
    private final Runnable onChange;
    private volatile @Nullable VettedDriver vetted;
    private volatile String defect = "it has not been asked yet";

    /** @param onChange called when a driver that hung has returned after all */
    Offer(DeviceDriver driver, Origin origin, Whiteboard whiteboard, Runnable onChange) {
        this.driver = driver;
        this.origin = origin;
        this.onChange = onChange;
        this.calls = new BoundedCalls(whiteboard, this::tryAgain);
    }

    /** Waits for the driver, within bounds. */
    void vet() {
        try {
            vetted = calls.call(() -> new VettedDriver(driver, calls));
        } catch (CellwrightException broken) {
            defect = broken.getMessage();
            LOG.error("The driver in {} is not used: {}", origin, Words.visible(defect), broken.getCause());
        }
    }

    private void tryAgain() {
        if (vetted == null) {
            vet();
        }
        onChange.run();
    }

    @SuppressWarnings("ReferenceEquality") // Its equals is the driver's code, too.
    boolean isOf(DeviceDriver other) {
        return driver == other;
    }

    Origin origin() {
        return origin;
    }

    Optional<VettedDriver> vetted() {
        return Optional.ofNullable(vetted);
    }

    /** Empty text if it is broken. */
    String family() {
        return vetted().map(VettedDriver::family).orElse("");
    }

    /** @param used the offer that has its family */
    DriverStatus status(Optional<Offer> used) {
        return new DriverStatus(family(), origin.id(), origin.name(), origin.version(), problem(used));
    }

    private Optional<Finding> problem(Optional<Offer> used) {
        String subject = origin.toString();
        if (vetted == null) {
            return Optional.of(Finding.error(
                    subject,
                    "its driver is broken: " + defect,
                    "install a mended version; log:display has the details for its author"));
        }
        return used.filter(other -> !other.equals(this))
                .map(Offer::origin)
                .map(rival -> rival.name().equals(origin.name())
                        ? Finding.warning(
                                subject,
                                "version " + rival.version() + " drives the family " + family() + " in its place",
                                "remove this version once the other has proved itself")
                        : Finding.error(
                                subject,
                                "the family " + family() + " belongs to " + rival + ", which was installed first",
                                "remove one of the two, or have this driver's author choose another family"));
    }
}
