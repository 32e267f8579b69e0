package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.cellwright.itests.harness.Build;
import org.cellwright.kit.Rig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archetype takes the names that the driver support takes. */
class FamilyNameIT {
    private record Named(String family) implements DeviceDriver {
        @Override
        public String description() {
            return "Has only a name";
        }

        @Override
        public Controller create(Settings settings, Wire wire, Reports reports) {
            throw new CellwrightException(Reason.UNSUPPORTED, "it has no devices");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "acme",
                "3d",
                "cells",
                "cell",
                "laserbridge",
                "Acme",
                "ac-me",
                "ac.me",
                "größe",
                "a2345678901234567890123456789012",
                "a23456789012345678901234567890123"
            })
    void bothAgreeOn(String family) throws IOException {
        Path descriptors = Build.root().resolve("driver-bundles/archetype/src/main/resources/META-INF");
        String regex = Files.readString(descriptors.resolve("maven/archetype-metadata.xml"))
                .split("</?validationRegex>", -1)[1];
        assertThat(descriptors.resolve("archetype-post-generate.groovy"))
                .content()
                .contains("'" + regex + "'");

        try (Rig rig = new Rig(new Named(family))) {
            Rig.until(() -> !rig.equipment().driverStatuses().isEmpty());

            assertThat(family.matches(regex))
                    .isEqualTo(rig.equipment().driverStatuses().get(0).problem().isEmpty());
        }
    }
}
