package org.cellwright.distribution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes a CycloneDX 1.6 bill of materials. */
final class Sbom {
    static final String FILE = "sbom.cdx.json";

    private final JsonGenerator json;

    private Sbom(JsonGenerator json) {
        this.json = json;
    }

    static byte[] of(Release release, List<Library> libraries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
            new Sbom(json).document(release, libraries);
            json.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private void document(Release release, List<Library> libraries) throws IOException {
        String contents = libraries.stream()
                .map(library -> library.sha256().orElse(""))
                .collect(Collectors.joining(" ", release.coordinates() + " ", ""));
        json.writeStartObject();
        json.writeStringField("bomFormat", "CycloneDX");
        json.writeStringField("specVersion", "1.6");
        json.writeStringField(
                "serialNumber", "urn:uuid:" + UUID.nameUUIDFromBytes(contents.getBytes(StandardCharsets.UTF_8)));
        json.writeNumberField("version", 1);
        json.writeObjectFieldStart("metadata");
        json.writeStringField("timestamp", release.time().toString());
        json.writeObjectFieldStart("component");
        json.writeStringField("type", "application");
        coordinates(release.coordinates());
        json.writeStringField("description", release.name());
        json.writeEndObject();
        json.writeEndObject();
        components(libraries);
        json.writeEndObject();
    }

    private void components(List<Library> libraries) throws IOException {
        json.writeArrayFieldStart("components");
        for (Library library : libraries) {
            component(library);
        }
        json.writeEndArray();
    }

    private void component(Library library) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "library");
        json.writeStringField(
                "bom-ref", library.location() + (library.sha256().isPresent() ? "" : "#" + library.name()));
        if (library.coordinates().isPresent()) {
            coordinates(library.coordinates().get());
        } else {
            json.writeStringField("name", library.name());
        }
        if (!library.project().name().isEmpty()) {
            json.writeStringField("description", library.project().name());
        }
        if (library.sha256().isPresent()) {
            json.writeArrayFieldStart("hashes");
            json.writeStartObject();
            json.writeStringField("alg", "SHA-256");
            json.writeStringField("content", library.sha256().get());
            json.writeEndObject();
            json.writeEndArray();
        }
        if (!library.project().licences().isEmpty()) {
            licences(library.project().licences());
        }
        if (!library.embedded().isEmpty()) {
            components(library.embedded());
        }
        json.writeEndObject();
    }

    private void coordinates(Coordinates coordinates) throws IOException {
        json.writeStringField("group", coordinates.group());
        json.writeStringField("name", coordinates.artifact());
        json.writeStringField("version", coordinates.version());
        json.writeStringField("purl", coordinates.purl());
    }

    private void licences(List<Licence> licences) throws IOException {
        json.writeArrayFieldStart("licenses");
        for (Licence licence : licences) {
            json.writeStartObject();
            json.writeObjectFieldStart("license");
            json.writeStringField(
                    licence.spdx().isPresent() ? "id" : "name", licence.spdx().orElse(licence.name()));
            if (licence.url().matches("https?://\\S+")) {
                json.writeStringField("url", licence.url());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
