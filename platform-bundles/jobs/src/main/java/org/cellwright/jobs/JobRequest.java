package org.cellwright.jobs;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellwright.journal.JobStore;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What to run. Begin with {@link #of} or {@link #remote}.
 *
 * @param recipe a name in {@code recipes/}, or a path
 * @param data the path of a file with one row per part, or the name of the upload
 * @param upload the content of that file, if it is not on the server
 * @param count the number of parts of a job without data; 1 if empty
 * @param variables values for every part
 * @param user who asks, for the journal
 * @param dryRun move and switch, but trace the marks without force, verify nothing and record nothing
 * @param remote whether it may name no file on the server but one of {@link Jobs#recipes()}
 * @param key stored with the job, so that {@link JobStore#requested} finds it and no second job starts with it
 */
@ProviderType
public record JobRequest(
        String recipe,
        Optional<String> data,
        Optional<ByteBuffer> upload,
        OptionalInt count,
        Map<String, String> variables,
        String user,
        boolean dryRun,
        boolean remote,
        Optional<JobStore.RequestKey> key) {

    public JobRequest {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }

    /** One part, with no data and no variables. */
    public static JobRequest of(String recipe, String user) {
        return of(recipe, user, false);
    }

    /** As {@link #of}, for somebody who must not reach the server's files. */
    public static JobRequest remote(String recipe, String user) {
        return of(recipe, user, true);
    }

    private static JobRequest of(String recipe, String user, boolean remote) {
        return new JobRequest(
                recipe,
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                Map.of(),
                user,
                false,
                remote,
                Optional.empty());
    }

    public JobRequest withData(String path) {
        return new JobRequest(recipe, Optional.of(path), Optional.empty(), count, variables, user, dryRun, remote, key);
    }

    /** The content is not copied, and must not change. */
    public JobRequest withUpload(String name, byte[] content) {
        return new JobRequest(
                recipe,
                Optional.of(name),
                Optional.of(ByteBuffer.wrap(content).asReadOnlyBuffer()),
                count,
                variables,
                user,
                dryRun,
                remote,
                key);
    }

    public JobRequest withCount(int parts) {
        return new JobRequest(recipe, data, upload, OptionalInt.of(parts), variables, user, dryRun, remote, key);
    }

    public JobRequest withVariables(Map<String, String> values) {
        return new JobRequest(recipe, data, upload, count, values, user, dryRun, remote, key);
    }

    public JobRequest asDryRun() {
        return new JobRequest(recipe, data, upload, count, variables, user, true, remote, key);
    }

    /** A dry run is not stored, and neither is its key. */
    public JobRequest withKey(JobStore.RequestKey request) {
        return new JobRequest(recipe, data, upload, count, variables, user, dryRun, remote, Optional.of(request));
    }
}
