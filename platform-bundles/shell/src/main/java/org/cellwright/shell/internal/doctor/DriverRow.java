package org.cellwright.shell.internal.doctor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.device.Driver;
import org.cellwright.api.device.DriverStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;

/**
 * One line of {@code device:drivers}: a driver, or a bundle that should have offered one.
 *
 * @param family empty text if its code has never run
 */
public record DriverRow(
        String family, Optional<Driver> driver, String bundle, String version, String state, List<Finding> findings) {
    /** The drivers in use come first. */
    public static List<DriverRow> all(Equipment equipment, List<BundleReport> bundles) {
        List<DriverStatus> statuses = equipment.driverStatuses();
        List<Driver> drivers = equipment.drivers();
        Stream<DriverRow> offered = statuses.stream().map(status -> of(status, drivers));
        Stream<DriverRow> missing = bundles.stream()
                .filter(bundle ->
                        bundle.driver() && statuses.stream().noneMatch(status -> status.bundleId() == bundle.id()))
                .map(DriverRow::of);
        return Stream.concat(offered, missing)
                .sorted(Comparator.comparing(row -> row.driver().isEmpty()))
                .toList();
    }

    private static DriverRow of(DriverStatus status, List<Driver> drivers) {
        return new DriverRow(
                status.family(),
                drivers.stream()
                        .filter(driver ->
                                status.problem().isEmpty() && driver.family().equals(status.family()))
                        .findAny(),
                status.bundle(),
                status.version(),
                status.problem().isEmpty() ? "ACTIVE" : status.family().isEmpty() ? "FAILED" : "UNUSED",
                status.problem().stream().toList());
    }

    private static DriverRow of(BundleReport bundle) {
        boolean runs = bundle.state() == BundleReport.State.ACTIVE;
        return new DriverRow(
                "",
                Optional.empty(),
                bundle.name(),
                bundle.version(),
                runs ? "UNUSED" : bundle.state().name(),
                runs ? List.of(offersNoDriver(bundle)) : bundle.findings());
    }

    private static Finding offersNoDriver(BundleReport bundle) {
        return Finding.warning(
                bundle.name() + " " + bundle.version(),
                "it runs, but offers no driver that this server can use",
                "its DeviceDriver must be a @Component, and the jar must import org.cellwright.driver, not contain it");
    }

    public String problem() {
        return findings.stream().map(Finding::problem).collect(Collectors.joining("; "));
    }
}
