package org.cellwright.web.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.jobs.JobRequest;
import org.cellwright.json.Json;
import org.junit.jupiter.api.Test;

class UploadsTest {
    private final AtomicLong now = new AtomicLong();
    private final Uploads uploads = new Uploads(now::get);

    @Test
    void anUploadIsKeptForAnHourAfterItsLastUse() throws IOException {
        String id = add("list.csv", 10);
        for (int i = 0; i < 2; i++) {
            now.addAndGet(Duration.ofHours(1).toNanos());
            assertThat(attach(id).data()).contains("list.csv");
        }

        now.addAndGet(Duration.ofMinutes(61).toNanos());

        assertThatThrownBy(() -> attach(id)).hasMessageContaining("upload the file again");
    }

    @Test
    void theLongestUnusedMakesRoom() throws IOException {
        String used = add("a", 16 << 20);
        String unused = add("b", 16 << 20);
        add("c", 16 << 20);
        attach(used);

        add("d", 1);

        assertThat(attach(used).data()).contains("a");
        assertThatThrownBy(() -> attach(unused)).hasMessageContaining("no such upload");
    }

    private String add(String name, int size) throws IOException {
        return new ObjectMapper()
                .readTree(Json.write(uploads.add(name, new byte[size])))
                .get("id")
                .asText();
    }

    private JobRequest attach(String id) {
        return uploads.attach(id, JobRequest.remote("plate", "anna"));
    }
}
