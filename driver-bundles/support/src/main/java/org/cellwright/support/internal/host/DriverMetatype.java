package org.cellwright.support.internal.host;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/** A driver's metatype, made from the keys that it really reads so that the two cannot drift apart. */
record DriverMetatype(VettedDriver driver) implements MetaTypeProvider, ObjectClassDefinition {
    @Override
    public ObjectClassDefinition getObjectClassDefinition(String id, @Nullable String locale) {
        return this;
    }

    @Override
    public String @Nullable [] getLocales() {
        return null;
    }

    @Override
    public String getName() {
        return driver.description();
    }

    @Override
    public String getID() {
        return "cellwright." + driver.family();
    }

    @Override
    public String getDescription() {
        return "One device for each etc/" + getID() + "-<name>.cfg";
    }

    @Override
    public AttributeDefinition[] getAttributeDefinitions(int filter) {
        return driver.keys().entrySet().stream()
                .filter(key ->
                        filter == ALL || (filter == REQUIRED) == key.getKey().equals("port"))
                .map(key -> new Key(key.getKey(), key.getValue()))
                .toArray(AttributeDefinition[]::new);
    }

    @Override
    public @Nullable InputStream getIcon(int size) {
        return null;
    }

    /** Every value is text: units and decimal commas are read by the device, which also checks it. */
    private record Key(String id, String description) implements AttributeDefinition {
        @Override
        public String getName() {
            return id;
        }

        @Override
        public String getID() {
            return id;
        }

        @Override
        public String getDescription() {
            return description;
        }

        @Override
        public int getCardinality() {
            return 0;
        }

        @Override
        public int getType() {
            return STRING;
        }

        @Override
        public String @Nullable [] getOptionValues() {
            return null;
        }

        @Override
        public String @Nullable [] getOptionLabels() {
            return null;
        }

        @Override
        public @Nullable String validate(String value) {
            return null;
        }

        @Override
        public String @Nullable [] getDefaultValue() {
            return null;
        }
    }
}
