package org.cellwright.support.internal.host;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DriverStatus;
import org.cellwright.api.text.Words;
import org.cellwright.driver.DeviceDriver;

/** The drivers on offer, and the one that is used for each family. One thread changes it, and any may read it. */
final class Drivers {
    private final List<Offer> offers = new CopyOnWriteArrayList<>();
    private final Map<String, VettedDriver> used = new ConcurrentHashMap<>();

    void add(Offer offer) {
        offers.add(offer);
    }

    /** Gives what devices know this driver as. */
    List<VettedDriver> remove(DeviceDriver driver) {
        List<Offer> its = offers.stream().filter(offer -> offer.isOf(driver)).toList();
        offers.removeAll(its);
        return its.stream().flatMap(offer -> offer.vetted().stream()).toList();
    }

    void clear() {
        offers.clear();
    }

    /** Chooses anew, and reports the changes. */
    void choose(Consumer<String> withdraw, Consumer<VettedDriver> publish) {
        Map<String, VettedDriver> wanted = new HashMap<>();
        offers.forEach(offer ->
                chosen(offer.family()).flatMap(Offer::vetted).ifPresent(driver -> wanted.put(driver.family(), driver)));
        for (String family : List.copyOf(used.keySet())) {
            if (!Objects.equals(used.get(family), wanted.get(family))) {
                used.remove(family);
                withdraw.accept(family);
            }
        }
        wanted.forEach((family, driver) -> {
            if (used.putIfAbsent(family, driver) == null) {
                publish.accept(driver);
            }
        });
    }

    /**
     * A family belongs to the bundle that was installed first, so that a stranger cannot take over running devices. Of
     * that bundle's versions the highest is used, so that a jar in deploy/ can succeed the distribution's.
     */
    private Optional<Offer> chosen(String family) {
        List<Offer> rivals = offers.stream()
                .filter(offer -> !family.isEmpty() && offer.family().equals(family))
                .toList();
        return rivals.stream()
                .map(Offer::origin)
                .min(Comparator.comparingLong(Origin::id))
                .flatMap(first -> rivals.stream()
                        .filter(offer -> offer.origin().name().equals(first.name()))
                        .max(Comparator.comparing(Offer::origin, Origin.BY_VERSION)));
    }

    /** A live view. */
    Collection<VettedDriver> used() {
        return used.values();
    }

    VettedDriver of(String family) {
        VettedDriver driver = used.get(family);
        if (driver == null) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "no driver for the family " + Words.quote(family) + " is installed; install it, or "
                            + Words.suggest(family, new TreeSet<>(used.keySet())));
        }
        return driver;
    }

    List<DriverStatus> statuses() {
        return offers.stream()
                .map(offer -> offer.status(chosen(offer.family())))
                .sorted(Comparator.comparing(DriverStatus::family).thenComparingLong(DriverStatus::bundleId))
                .toList();
    }
}
