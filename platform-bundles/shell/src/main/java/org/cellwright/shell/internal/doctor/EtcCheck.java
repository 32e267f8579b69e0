package org.cellwright.shell.internal.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.text.Words;
import org.cellwright.shell.internal.Services;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Files in {@code etc/} that nothing reads, that cannot be read as they were meant, or that give a password away. */
record EtcCheck(Folders folders, List<BundleReport> bundles, Services services) implements HealthCheck {
    private static final String PREFIX = "cellwright";

    /** The kinds of file that are not a device's, with the feature that reads each. */
    private static final Map<String, String> FEATURES = Map.of(
            "cell",
            "cell",
            "laserbridge",
            "laser-bridge",
            "journal",
            "journal",
            "web",
            "web",
            "opcua",
            "opcua",
            "mqtt",
            "mqtt");

    private static final Set<String> NAMED = Set.of("cell", "laserbridge");
    private static final Pattern FORM = Pattern.compile(
            "(?i)((?:org\\.(?=cellwright))?[a-z0-9]+)([._ -])(.+?)(\\.cfg|(?:\\.cfg)?\\.(?:txt|conf|config|ini|properties|cfg)|\\.cfg[ .]+)");
    private static final Pattern PASSWORD = Pattern.compile("(?im)^\\h*[\\w.]*password\\h*[=:]\\h*(?!\\$\\{)\\S");
    private static final Pattern ACCOUNT = Pattern.compile("(?m)^\\h*(?![#!]|_g_)(\\S+?)\\h*=\\h*(\\S*)");

    @Override
    public List<Finding> findings() {
        Set<String> families = services.all(Equipment.class).stream()
                .flatMap(equipment -> equipment.drivers().stream())
                .map(Driver::family)
                .collect(Collectors.toSet());
        List<Finding> findings = new ArrayList<>(unreadable());
        for (Path file : Folders.filesIn(folders.etc())) {
            unused(Folders.nameOf(file), families).ifPresent(findings::add);
            findings.addAll(secrets(file));
        }
        return findings;
    }

    private Optional<Finding> unused(String name, Set<String> families) {
        Matcher form = FORM.matcher(name);
        if (!form.matches()) {
            return Optional.empty();
        }
        String first = form.group(1).toLowerCase(Locale.ROOT);
        if (first.equals(PREFIX) && form.group(2).equals(".") && form.group(4).equalsIgnoreCase(".cfg")) {
            return withoutReader("etc/" + name, form.group(3).toLowerCase(Locale.ROOT), families);
        }
        String rest;
        if (first.endsWith(PREFIX) || Words.closest(first, List.of(PREFIX)).isPresent()) {
            rest = form.group(3);
        } else if (form.group(2).equals("-") && (families.contains(first) || NAMED.contains(first))) {
            rest = first + "-" + form.group(3);
        } else {
            return Optional.empty();
        }
        String meant = PREFIX + "." + rest + ".cfg";
        return Optional.of(
                Files.exists(folders.etc().resolve(meant))
                        ? Finding.warning("etc/" + name, "it is ignored, and " + meant + " is used", "remove it")
                        : Finding.error("etc/" + name, "it is misnamed, and so is not used", "rename it to " + meant));
    }

    /** A device's file speaks through its device, so these are the others. */
    private Optional<Finding> withoutReader(String subject, String pid, Set<String> families) {
        String kind = pid.replaceFirst("-.*", "");
        boolean named = !kind.equals(pid);
        String feature = FEATURES.get(kind);
        if (feature == null) {
            return named
                    ? Optional.empty()
                    : Words.closest(kind, FEATURES.keySet())
                            .filter(meant -> !families.contains(kind))
                            .map(meant -> Finding.error(
                                    subject, "nothing reads it", "did you mean " + PREFIX + "." + meant + ".cfg?"));
        } else if (named != NAMED.contains(kind)) {
            return Optional.of(Finding.error(
                    subject,
                    "it is misnamed, and so is not used",
                    "rename it to " + PREFIX + "." + kind + (named ? "" : "-<name>") + ".cfg"));
        }
        String bundle = "org.cellwright." + feature.replace('-', '.');
        return bundles.stream().anyMatch(installed -> installed.name().equals(bundle))
                ? Optional.empty()
                : Optional.of(Finding.error(
                        subject,
                        "the feature that reads it is not installed"
                                + (kind.equals("cell") ? ", so no interlock works" : ""),
                        folders.howToInstall(PREFIX + "-" + feature)));
    }

    /** What the reader of the files has found wrong in those that have no name, and so no device or cell. */
    private List<Finding> unreadable() {
        List<Finding> findings = new ArrayList<>();
        for (ConfigurationAdmin admin : services.all(ConfigurationAdmin.class)) {
            try {
                Configuration[] wrong = admin.listConfigurations("(&(cellwright.problem=*)(!(service.factoryPid=*)))");
                for (Configuration each : Objects.requireNonNullElse(wrong, new Configuration[0])) {
                    findings.add(Finding.error(
                            "etc/" + each.getPid() + ".cfg",
                            String.valueOf(each.getProperties().get("cellwright.problem")),
                            "correct the file"));
                }
            } catch (IOException | InvalidSyntaxException e) {
                throw new CellwrightException(Reason.STORAGE, "the configurations cannot be listed: " + e);
            }
        }
        return findings;
    }

    private static List<Finding> secrets(Path file) {
        String name = Folders.nameOf(file);
        boolean accounts = name.equals("users.properties");
        if (!accounts && !name.toLowerCase(Locale.ROOT).startsWith(PREFIX + ".")) {
            return List.of();
        }
        String text = textOf(file);
        List<Finding> findings = new ArrayList<>();
        if ((accounts ? ACCOUNT : PASSWORD).matcher(text).find() && isOpenToAll(file)) {
            findings.add(Finding.warning(
                    "etc/" + name,
                    "it holds passwords, and every user of this machine can read it",
                    "chmod 600 etc/" + name));
        }
        if (accounts) {
            ACCOUNT.matcher(text)
                    .results()
                    .filter(account -> account.group(2).matches("(?!.*\\$\\{)[^{,].*"))
                    .forEach(account -> findings.add(Finding.warning(
                            "etc/" + name,
                            "the password of " + account.group(1) + " is in plain text",
                            "account:password " + account.group(1))));
        }
        return findings;
    }

    /** Empty if it cannot be read, which its own reader reports. */
    private static String textOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            return "";
        }
    }

    private static boolean isOpenToAll(Path file) {
        try {
            return Files.getPosixFilePermissions(file.resolveSibling(".")).contains(PosixFilePermission.OTHERS_EXECUTE)
                    && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ);
        } catch (IOException | UnsupportedOperationException cannotTell) {
            return false;
        }
    }
}
