package org.cellwright.config.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Brings Configuration Admin in line with a plan, touching only what differs. */
final class Publisher {
    static final String PROBLEM = "cellwright.problem";
    /** Tells Karaf's config:* commands which file to write. */
    static final String FILE = "felix.fileinstall.filename";

    private static final List<String> ADMINS_OWN =
            List.of("service.pid", "service.factoryPid", "service.bundleLocation");
    private static final String ANY_BUNDLE = "?";
    private static final int MOST_PROBLEMS = 5;

    private final ConfigurationAdmin admin;
    private final String folderEnd;

    Publisher(ConfigurationAdmin admin, Path folder) {
        this.admin = admin;
        String uri = folder.toFile().toURI().toString().replaceFirst("/$", "");
        this.folderEnd = uri.substring(uri.lastIndexOf('/')) + "/";
    }

    /** Karaf writes some of these into files, where they mean nothing. */
    static boolean isReserved(String key) {
        return Stream.concat(ADMINS_OWN.stream(), Stream.of(FILE, PROBLEM)).anyMatch(key::equalsIgnoreCase);
    }

    /** One configuration that cannot be stored does not hold up the others; the failure is thrown at the end. */
    void publish(Plan plan) throws IOException {
        Set<String> wanted = plan.sources().keySet().stream().map(Pid::toString).collect(Collectors.toSet());
        // Deletions first, so that a renamed device has freed its port.
        for (Configuration configuration : existing()) {
            if (!wanted.contains(configuration.getPid()) && cameFromFolder(configuration)) {
                configuration.delete();
            }
        }
        IOException failure = null;
        for (Map.Entry<Pid, Plan.Source> entry : plan.sources().entrySet()) {
            try {
                update(entry.getKey(), properties(entry.getValue()));
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void update(Pid pid, Map<String, Object> properties) throws IOException {
        Configuration configuration = pid.name().isPresent()
                ? admin.getFactoryConfiguration(pid.base(), pid.name().get(), ANY_BUNDLE)
                : admin.getConfiguration(pid.base(), ANY_BUNDLE);
        if (!held(configuration).equals(properties)) {
            configuration.update(FrameworkUtil.asDictionary(properties));
        }
    }

    private static Map<String, Object> properties(Plan.Source source) {
        Map<String, Object> properties = new HashMap<>(source.content().values());
        properties.keySet().removeIf(Publisher::isReserved);
        // In the form that Karaf uses, so that config:update does not restart a device twice.
        properties.put(FILE, source.file().toFile().toURI().toString());
        List<String> problems = source.content().problems();
        if (!problems.isEmpty()) {
            properties.put(PROBLEM, problems.stream().limit(MOST_PROBLEMS).collect(Collectors.joining("; ")));
        }
        return properties;
    }

    private List<Configuration> existing() throws IOException {
        try {
            Configuration[] found = admin.listConfigurations("(service.pid=" + Pid.PREFIX + "*)");
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Spares what a program or deploy/ has configured. Only the folder's own name is compared, since the installation
     * may have been moved while the server was off.
     */
    private boolean cameFromFolder(Configuration configuration) {
        return held(configuration).get(FILE) instanceof String file
                && file.substring(0, file.lastIndexOf('/') + 1).endsWith(folderEnd);
    }

    private static Map<String, Object> held(Configuration configuration) {
        Dictionary<String, Object> properties = configuration.getProperties();
        Map<String, Object> held = new HashMap<>(properties == null ? Map.of() : FrameworkUtil.asMap(properties));
        ADMINS_OWN.forEach(held::remove);
        return held;
    }
}
