package org.cellwright.support.internal.settings;

import java.util.Optional;
import java.util.function.Function;
import org.cellwright.driver.Settings;

/** The keys that share a prefix, such as those of one axis. */
public final class Section implements Settings {
    private final Settings all;
    private final String prefix;
    private boolean used;

    public Section(Settings all, String prefix) {
        this.all = all;
        this.prefix = prefix;
    }

    @Override
    public <T> Optional<T> get(String key, Function<String, T> parser) {
        Optional<T> value = all.get(prefix + key, parser);
        used |= value.isPresent();
        return value;
    }

    @Override
    public void refuse(String key, String why) {
        all.refuse(prefix + key, why);
    }

    /** Whether any key read so far had a value. */
    public boolean isUsed() {
        return used;
    }
}
