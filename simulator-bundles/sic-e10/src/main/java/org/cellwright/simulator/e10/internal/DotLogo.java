package org.cellwright.simulator.e10.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A logo of dots, counted from its bottom left corner. */
public record DotLogo(int width, int height, List<Dot> dots) {
    public record Dot(int x, int y) {}

    public DotLogo {
        dots = List.copyOf(dots);
    }

    /** Empty if the bytes are not in the manual's format. Its example has dots at the full height. */
    static Optional<DotLogo> read(byte[] file) {
        if (file.length < 2 || file.length % 2 != 0 || file[0] == 0 || file[1] == 0) {
            return Optional.empty();
        }
        int width = file[0] & 0xFF;
        int height = file[1] & 0xFF;
        List<Dot> dots = IntStream.range(1, file.length / 2)
                .mapToObj(i -> new Dot(file[2 * i] & 0xFF, file[2 * i + 1] & 0xFF))
                .toList();
        return dots.stream().allMatch(dot -> dot.x() <= width && dot.y() <= height)
                ? Optional.of(new DotLogo(width, height, dots))
                : Optional.empty();
    }
}
