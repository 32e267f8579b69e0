package org.cellwright.shell.internal.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.health.Finding;
import org.cellwright.shell.internal.Services;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Capability;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks the framework how its bundles stand. It resolves and starts nothing. */
public final class Bundles {
    private static final Pattern DRIVER_SPI =
            Pattern.compile("org\\.cellwright\\.driver(\\.DeviceDriver|\\s*([;,]|$))");
    private static final String SUPPORT = "org.cellwright.driver.support";

    private final BundleContext context;
    private final Services services;
    private final Bundle system;

    public Bundles(BundleContext context, Services services) {
        this.context = context;
        this.services = services;
        this.system = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
    }

    /** Whether a manifest is a driver's. */
    static boolean isDriver(UnaryOperator<@Nullable String> header) {
        return !Objects.toString(header.apply(Constants.BUNDLE_SYMBOLICNAME), "")
                        .equals(SUPPORT)
                && Stream.of(Constants.IMPORT_PACKAGE, Constants.PROVIDE_CAPABILITY)
                        .anyMatch(name -> DRIVER_SPI
                                .matcher(Objects.toString(header.apply(name), ""))
                                .find());
    }

    public List<BundleReport> reports() {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getState() != Bundle.UNINSTALLED)
                .flatMap(this::reportUnlessGone)
                .toList();
    }

    /** A bundle may be uninstalled at any moment, and the framework then refuses some questions about it. */
    private Stream<BundleReport> reportUnlessGone(Bundle bundle) {
        try {
            return Stream.of(report(bundle));
        } catch (RuntimeException e) {
            if (bundle.getState() == Bundle.UNINSTALLED) {
                return Stream.empty();
            }
            throw e;
        }
    }

    private BundleReport report(Bundle bundle) {
        String subject = nameOf(bundle) + " " + bundle.getVersion();
        boolean driver = isDriver(header -> bundle.getHeaders("").get(header));
        List<Finding> findings = new ArrayList<>(unresolved(bundle, subject));
        BundleReport.State state;
        if (!findings.isEmpty()) {
            state = BundleReport.State.UNRESOLVED;
        } else if (bundle.getState() == Bundle.ACTIVE) {
            findings.addAll(components(bundle, subject));
            state = findings.isEmpty() ? BundleReport.State.ACTIVE : BundleReport.State.FAILED;
        } else if (shouldRun(bundle)) {
            findings.add(Finding.error(
                    subject, "it has failed to start", "bundle:start " + bundle.getBundleId() + " shows why"));
            state = BundleReport.State.FAILED;
        } else {
            if (driver || nameOf(bundle).startsWith("org.cellwright.")) {
                findings.add(Finding.warning(subject, "it is not running", "bundle:start " + bundle.getBundleId()));
            }
            state = BundleReport.State.STOPPED;
        }
        findings.addAll(stale(bundle, subject));
        return new BundleReport(
                bundle.getBundleId(), nameOf(bundle), bundle.getVersion().toString(), driver, state, findings);
    }

    private List<Finding> unresolved(Bundle bundle, String subject) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (bundle.getState() != Bundle.INSTALLED || revision == null) {
            return List.of();
        }
        return revision.getRequirements(null).stream()
                .map(Need::new)
                .filter(Need::isMandatory)
                .flatMap(need -> lack(need, bundle).stream())
                .map(lack -> Finding.error(
                        subject,
                        "it does not resolve: " + lack,
                        "install what it needs, or a version of it that was built for this installation"))
                .toList();
    }

    private Optional<String> lack(Need need, Bundle needer) {
        List<Bundle> providers = system.adapt(FrameworkWiring.class).findProviders(need.requirement()).stream()
                .map(capability -> capability.getRevision().getBundle())
                .toList();
        if (providers.isEmpty()) {
            return Optional.of(need.unmet(capabilities(need.requirement().getNamespace())));
        }
        return providers.stream().allMatch(other -> other.getState() == Bundle.INSTALLED && !other.equals(needer))
                ? Optional.of("it needs " + need + " from " + nameOf(providers.get(0)) + ", which is not resolved")
                : Optional.empty();
    }

    private List<Capability> capabilities(String namespace) {
        return Stream.of(context.getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getCapabilities(namespace).stream())
                .toList();
    }

    private boolean shouldRun(Bundle bundle) {
        BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
        return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
                && (bundle.getState() & (Bundle.INSTALLED | Bundle.RESOLVED)) != 0
                && level.isPersistentlyStarted()
                && level.getStartLevel()
                        <= system.adapt(FrameworkStartLevel.class).getStartLevel();
    }

    private List<Finding> components(Bundle bundle, String subject) {
        List<Finding> findings = new ArrayList<>();
        for (ServiceComponentRuntime runtime : services.all(ServiceComponentRuntime.class)) {
            for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
                runtime.getComponentConfigurationDTOs(component)
                        .forEach(each -> trouble(subject, component.name, each).ifPresent(findings::add));
            }
        }
        return findings;
    }

    static Optional<Finding> trouble(String subject, String name, ComponentConfigurationDTO component) {
        if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
            return Optional.of(Finding.error(
                    subject,
                    "its component " + name + " has failed to start: "
                            + rootCause(Objects.toString(component.failure, "")),
                    "mend the cause and restart the bundle, or install a mended version; log:display has the details"));
        } else if (component.state != ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
            return Optional.empty();
        }
        Set<String> unmet = Stream.of(component.unsatisfiedReferences)
                .map(reference -> reference.name)
                .collect(Collectors.toSet());
        return Optional.of(Finding.error(
                subject,
                "its component " + name + " waits for the service "
                        + Stream.of(component.description.references)
                                .filter(reference -> unmet.contains(reference.name))
                                .map(reference -> reference.interfaceName)
                                .collect(Collectors.joining(", ")),
                "install or mend the bundle that provides it"));
    }

    private static String rootCause(String trace) {
        String caused = "Caused by: ";
        return trace.lines()
                .filter(line -> line.startsWith(caused))
                .reduce((outer, inner) -> inner)
                .map(line -> line.substring(caused.length()))
                .or(() -> trace.lines().findFirst())
                .orElse("no cause is known");
    }

    /** An old revision that nobody is wired to does no harm, so this looks at those who are. */
    private static List<Finding> stale(Bundle bundle, String subject) {
        return Stream.ofNullable(bundle.adapt(BundleWiring.class))
                .flatMap(wiring -> Stream.ofNullable(wiring.getRequiredWires(null)))
                .flatMap(List::stream)
                .filter(wire -> Stream.ofNullable(wire.getProviderWiring()).anyMatch(wiring -> !wiring.isCurrent()))
                .map(wire -> wire.getProvider().getSymbolicName())
                .distinct()
                .map(provider -> Finding.warning(
                        subject,
                        "it waits for a refresh, and still uses the old " + provider + ", which was updated or removed",
                        "bundle:refresh, while no job runs; it restarts the bundles concerned"))
                .toList();
    }

    private static String nameOf(Bundle bundle) {
        return Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
    }
}
