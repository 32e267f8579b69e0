package org.cellwright.shell.internal.doctor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.text.Durations;
import org.cellwright.shell.internal.Services;
import org.osgi.framework.BundleContext;

/** Runs all checks side by side, ours and those that other bundles register. One that fails is itself a finding. */
public final class Doctor {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Map<String, HealthCheck> checks;
    private final Duration patience;

    /** @param checks by what each looks at */
    Doctor(Map<String, HealthCheck> checks, Duration patience) {
        this.checks = checks;
        this.patience = patience;
    }

    public static Doctor of(BundleContext context, Services services) {
        Folders folders = Folders.of(context);
        List<BundleReport> bundles = new Bundles(context, services).reports();
        Map<String, HealthCheck> checks = new LinkedHashMap<>();
        checks.put(
                "bundles",
                () -> bundles.stream().flatMap(each -> each.findings().stream()).toList());
        checks.put(
                "drivers",
                () -> services.all(Equipment.class).stream()
                        .flatMap(equipment -> DriverRow.all(equipment, bundles).stream())
                        .flatMap(row -> row.findings().stream())
                        .toList());
        checks.put("deploy/", new DeployCheck(folders.deploy(), bundles));
        checks.put("devices", new DeviceCheck(services, folders));
        checks.put("etc/", new EtcCheck(folders, bundles, services));
        checks.put("disks", new DiskCheck(folders));
        if (hasJournal()) {
            checks.put("the journal", new JournalCheck(services));
        }
        for (HealthCheck check : services.all(HealthCheck.class)) {
            checks.merge(
                    check.getClass().getName(),
                    check,
                    (one, other) -> () -> Stream.concat(one.findings().stream(), other.findings().stream())
                            .toList());
        }
        return new Doctor(checks, PATIENCE);
    }

    private static boolean hasJournal() {
        try {
            Class.forName("org.cellwright.journal.Journal", false, Doctor.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException notInstalled) {
            return false;
        }
    }

    /** Errors first. It always completes normally. */
    public CompletableFuture<List<Finding>> examine() {
        List<CompletableFuture<List<Finding>>> each = checks.entrySet().stream()
                .map(check -> run(check.getKey(), check.getValue()))
                .toList();
        return CompletableFuture.allOf(each.toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> once(each.stream()
                        .flatMap(findings -> findings.join().stream())
                        .toList()));
    }

    /** Several checks can meet one fault. The finding that says most stays; of equal ones, the later, its owner's. */
    private static List<Finding> once(List<Finding> findings) {
        List<Finding> kept = new ArrayList<>();
        for (Finding found : findings) {
            Finding next = new Finding(
                    found.severity(),
                    found.subject(),
                    found.problem().replaceFirst("^" + Pattern.quote(found.subject() + ": "), ""),
                    found.cure());
            kept.removeIf(earlier -> includes(next, earlier));
            if (kept.stream().noneMatch(earlier -> includes(earlier, next))) {
                kept.add(next);
            }
        }
        kept.sort(Comparator.comparing(Finding::severity));
        return kept;
    }

    private static boolean includes(Finding whole, Finding part) {
        String said = whole.subject().equals(part.subject()) ? part.problem() : part.subject() + ": " + part.problem();
        return whole.severity() == part.severity() && (": " + whole.problem() + ". ").contains(": " + said + ". ");
    }

    private CompletableFuture<List<Finding>> run(String subject, HealthCheck check) {
        return CompletableFuture.supplyAsync(() -> List.copyOf(check.findings()), Doctor::onNewThread)
                .orTimeout(patience.toNanos(), TimeUnit.NANOSECONDS)
                .exceptionally(thrown -> List.of(Finding.error(
                        subject,
                        thrown instanceof TimeoutException
                                ? "its check gave no answer within " + Durations.format(patience)
                                : "its check failed: "
                                        + CellwrightException.from(thrown).getMessage(),
                        "see log:display, and try again")));
    }

    private static void onNewThread(Runnable work) {
        Thread thread = new Thread(work, "cellwright-doctor");
        thread.setDaemon(true);
        thread.start();
    }
}
