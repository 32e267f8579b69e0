package org.cellwright.itests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellwright.itests.harness.Jar;
import org.cellwright.itests.harness.Station;

/** The {@link Load} bundle in a server. */
record Deployed(Station station) {
    /** @param work {@code moves}, or {@code stops} behind a hundred callers */
    static Deployed load(Station station, String work) throws IOException {
        String component = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="load" init="2">
              <property name="work" value="%s"/>
              <reference name="equipment" interface="org.cellwright.api.equipment.Equipment" parameter="0"/>
              <implementation class="%s"/>
            </scr:component>""".formatted(work, Load.class.getName());
        String imports = "org.cellwright.api.equipment,org.cellwright.api.motion";
        station.deploy(
                "load.jar",
                Jar.component("com.example.load", Load.class, imports, component)
                        .bytes());
        return new Deployed(station);
    }

    /** Ends the load, and gives the number of its operations that have failed. */
    int remove() throws IOException {
        Path report = station.file("data/failures.txt");
        Files.delete(station.file("deploy/load.jar"));
        Station.until(() -> Files.exists(report) && Files.size(report) > 0);
        return Integer.parseInt(Files.readString(report));
    }
}
