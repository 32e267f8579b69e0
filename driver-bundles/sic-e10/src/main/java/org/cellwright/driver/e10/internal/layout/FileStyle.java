package org.cellwright.driver.e10.internal.layout;

import org.cellwright.driver.Settings;

/** What holds for a whole layout. The configuration gives the usual values, and a layout's options replace them. */
public record FileStyle(int markSpeed, int fastSpeed, boolean crossedZero) {
    public static final FileStyle USUAL = new FileStyle(5, 7, false);

    public FileStyle with(Settings options) {
        return new FileStyle(
                options.whole("markSpeed", 1, 9).map(Long::intValue).orElse(markSpeed),
                options.whole("fastSpeed", 1, 9).map(Long::intValue).orElse(fastSpeed),
                options.flag("crossedZero").orElse(crossedZero));
    }
}
