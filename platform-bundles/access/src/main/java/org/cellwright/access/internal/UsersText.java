package org.cellwright.access.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of {@code users.properties} or {@code keys.properties}. What is not changed stays as it was typed. */
final class UsersText {
    private static final Pattern CONTINUED = Pattern.compile("(?s)(?!\\s*[#!]).*(?<!\\\\)\\\\(\\\\\\\\)*");

    private record Line(String text, Optional<UserLine> user) {}

    private final List<Line> lines;

    private UsersText(List<Line> lines) {
        this.lines = lines;
    }

    static UsersText parse(String text) {
        List<Line> lines = new ArrayList<>();
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            StringBuilder line = new StringBuilder(each.next());
            while (CONTINUED.matcher(line).matches() && each.hasNext()) {
                line.append('\n').append(each.next());
            }
            lines.add(new Line(line.toString(), UserLine.parse(line.toString())));
        }
        return new UsersText(lines);
    }

    /** Of a name that stands twice, the last line counts. */
    Optional<UserLine> find(String name) {
        return all().filter(user -> user.name().equals(name)).reduce((first, second) -> second);
    }

    List<UserLine> accounts() {
        return all().filter(user -> !user.isGroup())
                .map(UserLine::name)
                .distinct()
                .flatMap(name -> find(name).stream())
                .toList();
    }

    /** Its own roles and those of its groups. */
    List<String> rolesOf(UserLine user) {
        return user.grants().stream()
                .flatMap(grant -> grant.startsWith(UserLine.GROUP)
                        ? find(grant).stream().flatMap(group -> group.grants().stream())
                        : Stream.of(grant))
                .toList();
    }

    UsersText with(UserLine added) {
        return new UsersText(
                Stream.concat(lines.stream(), Stream.of(line(added))).toList());
    }

    UsersText without(String name) {
        return new UsersText(lines.stream()
                .filter(line ->
                        line.user().filter(user -> user.name().equals(name)).isEmpty())
                .toList());
    }

    UsersText changing(Predicate<UserLine> which, UnaryOperator<UserLine> change) {
        return new UsersText(lines.stream()
                .map(line -> line.user()
                        .filter(which)
                        .map(change)
                        .filter(changed -> !line.user().get().equals(changed))
                        .map(UsersText::line)
                        .orElse(line))
                .toList());
    }

    /** Each line as {@link TypedLine} reads it, with its comment moved above it. */
    UsersText asMeant() {
        List<Line> meant = new ArrayList<>();
        for (Line line : lines) {
            Optional<TypedLine> typed = line.user().map(TypedLine::of);
            typed.flatMap(TypedLine::comment).ifPresent(comment -> meant.add(new Line(comment, Optional.empty())));
            Optional<UserLine> user = typed.map(TypedLine::user);
            meant.add(user.equals(line.user()) ? line : line(user.orElseThrow()));
        }
        return new UsersText(meant);
    }

    /** Whether Karaf, which knows neither UTF-8 nor a byte-order mark, would read these lines from these bytes. */
    boolean isReadFrom(ByteBuffer bytes) {
        return parse(StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString())
                .all()
                .toList()
                .equals(all().toList());
    }

    byte[] toBytes() {
        return lines.stream()
                .map(line -> line.text().chars().allMatch(c -> c <= '~')
                        ? line.text()
                        : line.user().map(UserLine::format).orElse(line.text()))
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private Stream<UserLine> all() {
        return lines.stream().flatMap(line -> line.user().stream());
    }

    private static Line line(UserLine user) {
        return new Line(user.format(), Optional.of(user));
    }
}
