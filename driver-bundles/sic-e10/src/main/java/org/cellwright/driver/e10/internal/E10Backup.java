package org.cellwright.driver.e10.internal;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.cellwright.driver.BackupSection;
import org.cellwright.driver.e10.internal.files.FileBackup;
import org.cellwright.driver.e10.internal.options.OptionBackup;

/** What a replacement controller needs: the options and the files. */
record E10Backup(OptionBackup options, FileBackup files) implements BackupSection {

    static E10Backup of(Parts parts) {
        return new E10Backup(new OptionBackup(parts.options(), parts.restarts()), new FileBackup(parts.files()));
    }

    @Override
    public Map<String, String> save() {
        Map<String, String> entries = new LinkedHashMap<>(options.save());
        entries.putAll(files.save());
        return entries;
    }

    @Override
    public void check(String key, String value) {
        section(key).check(key, value);
    }

    @Override
    public boolean restore(String key, String value) {
        return section(key).restore(key, value);
    }

    @Override
    public void restored() {
        options.restored();
    }

    private BackupSection section(String key) {
        return key.toLowerCase(Locale.ROOT).startsWith(FileBackup.PREFIX) ? files : options;
    }
}
