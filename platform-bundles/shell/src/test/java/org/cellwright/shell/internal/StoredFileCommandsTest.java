package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.mark.MarkDelete;
import org.cellwright.shell.internal.mark.MarkDownload;
import org.cellwright.shell.internal.mark.MarkFiles;
import org.cellwright.shell.internal.mark.MarkUpload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFileCommandsTest {
    private static final byte[] CONTENT = {0, 13, -1};

    private final Bench bench = new Bench();
    private final List<Object> uploaded = new ArrayList<>();

    @TempDir
    Path folder;

    StoredFileCommandsTest() {
        bench.heads.add(bench.fake(
                MarkingHead.class,
                "marker",
                Map.of(
                        "files",
                                CompletableFuture.completedFuture(List.of(
                                        new StoredFile("PLATE", StoredFile.Kind.MARKING, 10),
                                        new StoredFile("LOGO", StoredFile.Kind.DOT_LOGO, 3))),
                        "download", CompletableFuture.completedFuture(CONTENT),
                        "upload",
                                (Bench.Promise) arguments -> {
                                    uploaded.addAll(arguments.subList(0, 3));
                                    return CompletableFuture.completedFuture(null);
                                })));
    }

    @Test
    void filesAreListedByKind() throws Exception {
        bench.run(new MarkFiles(), "marker", "--kind", "dot-logo", "--json");
        assertThat(bench.printed()).isEqualTo("[{\"name\":\"LOGO\",\"kind\":\"dot-logo\",\"size\":3}]");
    }

    @Test
    void anUploadSendsTheFilesBytesAsAMarkingFile() throws Exception {
        Path file = Files.write(folder.resolve("plate"), CONTENT);
        assertThat(bench.run(new MarkUpload(), "marker", "007", file.toString()))
                .isEqualTo("ok");
        assertThat(uploaded).containsExactly("007", StoredFile.Kind.MARKING, CONTENT);
        assertThat(bench.run(new MarkUpload(), "marker", "A", file + ".gone")).startsWith("NOT_FOUND");
    }

    @Test
    void aDownloadOverwritesOnlyWhenAsked() throws Exception {
        Path file = Files.writeString(folder.resolve("plate"), "old");
        assertThat(bench.run(new MarkDownload(), "marker", "PLATE", file.toString()))
                .startsWith("DUPLICATE");
        assertThat(bench.calls).isEmpty();
        assertThat(bench.run(new MarkDownload(), "marker", "PLATE", file.toString(), "--overwrite"))
                .isEqualTo("ok");
        assertThat(file).hasBinaryContent(CONTENT);
    }

    @Test
    void anUnknownKindDeletesNothing() throws Exception {
        assertThat(bench.run(new MarkDelete(), "marker", "A", "--kind", "logo"))
                .endsWith("marking, dot-logo, vector-logo");
        assertThat(bench.run(new MarkDelete(), "marker", "A", "--kind", "vector-logo"))
                .isEqualTo("ok");
        assertThat(bench.calls).containsExactly("marker.delete[A, VECTOR_LOGO]");
    }
}
