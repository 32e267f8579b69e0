package org.cellwright.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PropertyEditsTest {
    @Test
    void aKeyIsReplacedInPlaceWithAllItsLines() throws IOException {
        assertThat(PropertyEdits.apply("# Hosts\nhosts = a, \\\n  #b\nport: 1\n", "# Why\nhosts=c\n"))
                .isEqualTo("# Hosts\n# Why\nhosts=c\nport: 1\n");
    }

    @Test
    void aNewKeyGoesToTheEndAndACommentedOneStays() throws IOException {
        assertThat(PropertyEdits.apply("#port = 1\nfolder = C:\\\\\nlast = 2", "port = 3"))
                .isEqualTo("#port = 1\nfolder = C:\\\\\nlast = 2\n\nport = 3\n");
    }

    @Test
    void editsSavedByNotepadApply() throws IOException {
        String saved = new String("\uFEFFport = 2\r\n".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(PropertyEdits.apply("port = 1\n", saved)).isEqualTo("port = 2\n");
    }
}
