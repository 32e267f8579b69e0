package org.cellwright.web.internal.api;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.JobRequest;
import org.cellwright.json.JsonObject;
import org.cellwright.web.internal.http.Problem;

/** Lists that wait in memory for their job. */
public final class Uploads {
    private static final Duration KEPT = Duration.ofHours(1);
    private static final long MOST_BYTES = 48 << 20;
    private static final int MOST = 200;

    private record Upload(String name, Supplier<byte[]> content, long used) {}

    private final LongSupplier nanoTime;
    private final Map<String, Upload> uploads = new LinkedHashMap<>();

    public Uploads(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** The same file always gets the same id, so a request that is repeated after a restart is still the same. */
    JsonObject add(String name, byte[] content) {
        if (content.length == 0) {
            throw Problem.invalid("The file is empty; send it as the body");
        } else if (name.isBlank() || name.length() > 255) {
            throw Problem.invalid("A file's name has 1 to 255 characters");
        }
        String id = RequestKeys.digest(name.getBytes(StandardCharsets.UTF_8), new byte[1], content);
        keep(id, name, () -> content);
        return new JsonObject().with("id", id).with("name", name).with("size", content.length);
    }

    synchronized JobRequest attach(String id, JobRequest request) {
        Upload upload = uploads.get(id);
        if (upload == null || isOld(upload)) {
            throw new CellwrightException(Reason.NOT_FOUND, "There is no such upload any more; upload the file again");
        }
        keep(id, upload.name(), upload.content());
        return request.withUpload(upload.name(), upload.content().get());
    }

    private synchronized void keep(String id, String name, Supplier<byte[]> content) {
        uploads.remove(id);
        uploads.values().removeIf(this::isOld);
        uploads.put(id, new Upload(name, content, nanoTime.getAsLong()));
        while (uploads.size() > MOST
                || uploads.values().stream()
                                .mapToLong(upload -> upload.content().get().length)
                                .sum()
                        > MOST_BYTES) {
            uploads.remove(uploads.keySet().iterator().next());
        }
    }

    private boolean isOld(Upload upload) {
        return nanoTime.getAsLong() - upload.used() > KEPT.toNanos();
    }
}
