package org.cellwright.driver;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** What a backup carries besides the parameters, such as stored files. Its keys differ from every parameter's name. */
@ConsumerType
public interface BackupSection {
    /** Reads the entries from the device. Values are one line of text each. */
    Map<String, String> save();

    /** Refuses an entry that it does not know or could not restore, without using the wire. Called from any thread. */
    void check(String key, String value);

    /**
     * Makes the device hold a checked entry.
     *
     * @return false if it held it already, so that nothing was written
     */
    boolean restore(String key, String value);

    /** Called once after a restore that wrote anything, parameters included. */
    default void restored() {}
}
