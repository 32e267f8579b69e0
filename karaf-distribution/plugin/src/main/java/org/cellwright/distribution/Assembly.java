package org.cellwright.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The folder that the archives are packed from. */
record Assembly(Path root) {
    /** What bin/upgrade compares an installation with, to tell the user's changes from the release's. */
    private static final String SHIPPED = "lib/shipped/";

    /** Copies a folder, if it exists, over the assembly. */
    void overlay(Path folder) throws IOException {
        for (String name : files(folder)) {
            write(name, Files.readAllBytes(folder.resolve(name)));
        }
    }

    /** Applies each file of a folder, if it exists, to the file of that name in etc/. */
    void edit(Path folder) throws IOException {
        for (String name : files(folder)) {
            Path target = root.resolve("etc").resolve(name);
            if (!Files.exists(target)) {
                throw new IOException(
                        "%s edits etc/%s, which the distribution does not have; a whole file goes in src/main/distribution/etc/"
                                .formatted(folder.resolve(name), name));
            }
            String edits = Files.readString(folder.resolve(name), ISO_8859_1);
            Files.writeString(target, PropertyEdits.apply(Files.readString(target, ISO_8859_1), edits), ISO_8859_1);
        }
    }

    /** Fills in the banner, which also greets SSH sessions unless they have their own. */
    void brand(Release release) throws IOException {
        Path console = root.resolve("etc/branding.properties");
        Path ssh = root.resolve("etc/branding-ssh.properties");
        for (Path file : List.of(ssh, console)) {
            String banner = Files.readString(Files.exists(file) ? file : console, ISO_8859_1);
            Files.writeString(file, release.fill(banner), ISO_8859_1);
        }
    }

    /** Records what is shipped. Nothing may change after this. */
    void seal(Release release) throws IOException {
        StringBuilder sums = new StringBuilder();
        for (String name : files(root)) {
            byte[] content = read(name);
            sums.append(sha256(content)).append("  ").append(name).append('\n');
            if (name.startsWith("etc/") || name.startsWith("bin/")) {
                write(SHIPPED + name, content);
            }
        }
        write(SHIPPED + "SHA256SUMS", sums.toString().getBytes(StandardCharsets.UTF_8));
        write(SHIPPED + "release", (release.coordinates() + "\n").getBytes(StandardCharsets.UTF_8));
        if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            for (String name : files(root)) {
                if (isProgram(name)) {
                    Files.setPosixFilePermissions(root.resolve(name), PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    byte[] read(String name) throws IOException {
        return Files.readAllBytes(root.resolve(name));
    }

    void write(String name, byte[] content) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
    }

    /** The mode of a file in the archives, which goes by its name so that neither umask nor system matters. */
    static int mode(String name) {
        if (isProgram(name)) {
            return 0755;
        }
        return name.matches("(" + SHIPPED + ")?etc/(users|keys)\\.properties") ? 0600 : 0644;
    }

    private static boolean isProgram(String name) {
        return name.matches("(" + SHIPPED + ")?bin/([^/.]+|.*\\.sh)");
    }

    /** The files under a folder, sorted and with forward slashes; none if there is no such folder. */
    static List<String> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file)
                            .toString()
                            .replace(folder.getFileSystem().getSeparator(), "/"))
                    .sorted()
                    .toList();
        }
    }

    static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
