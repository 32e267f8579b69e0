package org.cellwright.itests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A driver's plain jar must resolve in the least distribution, which has the API and the driver support. */
class DriverImportsIT {
    @ParameterizedTest
    @ValueSource(strings = {"e10", "sms60", "mt2", "gcode4", "laseraxis", "reader"})
    void aDriverNeedsOnlyTheApiTheSupportAndTheJdk(String family) throws IOException {
        Set<String> offered = new HashSet<>();
        ModuleLayer.boot().modules().forEach(module -> offered.addAll(module.getPackages()));
        offered.addAll(clauses(Jars.shipped("api"), "Export-Package"));
        offered.addAll(clauses(Jars.shipped("driver-support"), "Export-Package"));
        byte[] driver = Jars.shipped("driver-" + family);

        assertThat(clauses(driver, "Import-Package"))
                .contains("org.cellwright.driver")
                .isSubsetOf(offered);
        assertThat(clauses(driver, "Require-Capability")).isSubsetOf("osgi.ee", "osgi.extender");
        assertThat(Jars.header(driver, "Require-Bundle")).isNull();
    }

    private static List<String> clauses(byte[] jar, String header) throws IOException {
        return Stream.of(Jars.header(jar, header).replaceAll("\"[^\"]*\"", "").split(",", -1))
                .map(clause -> clause.replaceFirst(";.*", ""))
                .toList();
    }
}
