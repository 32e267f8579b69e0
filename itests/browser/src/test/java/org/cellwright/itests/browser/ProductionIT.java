package org.cellwright.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellwright.itests.harness.Build;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class ProductionIT extends OnThePage {
    private static final String JOB = ".job";
    private static final String VERDICT = ".verdict";

    ProductionIT(Bench bench) {
        super(bench);
    }

    @BeforeEach
    void openProduction() throws IOException {
        bench.prepare(Bench.OPERATOR);
        page.open("Production");
        page.control("PART");
    }

    @Test
    void theDemoListIsPreviewedMarkedAcrossAPauseAndFoundInTheJournal() throws IOException {
        screens.check("production-empty");
        upload(Build.root().resolve("examples/parts.csv"));
        page.awaitText(VERDICT, "3 parts, no errors");
        page.press("Next row");
        assertThat(page.find(".drawing img[alt*='row 2']").getDomAttribute("src"))
                .contains("S%C3%B8rensen");
        int jobs = jobs();

        station.run("sim:fault marker hold");
        new Actions(bench.browser).doubleClick(page.usable("Start")).perform();
        page.awaitText(JOB, "Running", "0 of 3", "Part 1: mark");
        page.press("Pause");
        page.awaitText(JOB, "after this part");
        station.run("sim:fault marker release");
        page.awaitText(JOB, "Paused", "1 of 3");

        bench.browser.navigate().refresh();
        page.awaitText(JOB, "Paused", "1 of 3");
        page.awaitText(".list-file", "parts.csv");
        page.press("Resume");
        page.awaitText(".dialog", "Take out any part that carries a mark", "row 2 of 3");
        screens.check("production-resume");
        station.run("sim:fault marker hold");
        page.press("No marked part is in: resume");
        page.awaitText(JOB, "Running", "1 of 3", "Part 2: mark");
        page.press("Next row");
        page.find(".drawing img[alt*='row 2']");
        screens.check("production-running");
        station.run("sim:fault marker release");
        page.awaitText(JOB, "Done", "3 of 3");
        assertThat(jobs()).isEqualTo(jobs + 1);

        JsonNode part =
                station.listing("journal:find LOT=010 CUSTOMER=Åkerlund").get(0);
        assertThat(part.get("outcome").asText()).isEqualTo("marked");
        assertThat(part.get("user").asText()).isEqualTo(Bench.OPERATOR);
        findInTheJournal(part.get("variables").get("SERIAL").asText());
    }

    private void findInTheJournal(String serial) throws IOException {
        page.open("Journal");
        page.awaitText(".parts", "Müller Hydraulik", "Nord, Sørensen", "Åkerlund");
        page.awaitText(".plot", "marked parts", "Time (s)");
        screens.check("journal");

        page.scan(serial + Keys.ENTER);
        page.awaitText(".parts", "1 to 1,", "Åkerlund");
        page.find(".parts tbody button").click();
        page.awaitText(".dialog", serial, "row 3");
        screens.check("journal-part");
        page.press("Close");

        page.press("Export");
        page.press("Download");
        Path export = bench.folder.resolve("downloads/journal.csv");
        Page.eventually(
                () -> assertThat(export).exists().content().contains(serial).doesNotContain("Hydraulik"));
    }

    @Test
    void eachWrongRowOfAListIsNamedAndNothingStarts() throws IOException {
        upload(Files.writeString(bench.folder.resolve("order 4711.csv"), """
                PART,LOT,CUSTOMER,X
                AB-1200,000417,Nord,2.5
                <i>ab</i>,000417,Nord,2.5
                AB-1200,000417,Nord,200
                """));
        page.awaitText(".problems", "line 3", "<i>ab</i>", "line 4", "200");
        assertThat(page.count(".problems i")).isZero();
        assertThat(page.isBlocked("Start")).isTrue();
        screens.check("production-errors");
    }

    @Test
    void aScanStartsNothingAndALostAnswerNoSecondJob() throws IOException {
        int jobs = jobs();
        page.scan("SCAN-1\n007\n<b>N & S</b>\n2,5\n\n");
        page.awaitText(VERDICT, "1 part, no errors");
        page.run("arguments[0].focus()", page.control("Start"));
        page.scan("SCAN-2\n");
        page.awaitText(VERDICT, "1 part, no errors");
        assertThat(page.control("PART").getDomProperty("value")).isEqualTo("SCAN-2");
        assertThat(jobs()).isEqualTo(jobs);

        cable.loseAnswersTo("POST /api/v1/jobs ");
        page.press("Start");
        page.awaitText(".notices", "the job may be running");
        assertThat(cable.lostAnswers()).isPositive();
        cable.mend();
        Page.eventually(
                () -> assertThat(station.run("journal:find PART=SCAN-2")).contains("marked"));
        bench.browser.navigate().refresh();
        page.awaitText(JOB, "Done", "1 of 1");
        page.press("Start");
        page.awaitText(".notices", "There is no second one");

        assertThat(jobs()).isEqualTo(jobs + 1);
        JsonNode parts = station.listing("journal:find PART=SCAN-2");
        assertThat(parts).hasSize(1);
        assertThat(parts.get(0).get("variables").get("LOT").asText()).isEqualTo("007");
        page.open("Journal");
        page.awaitText(".parts", "<b>N & S</b>");
        assertThat(page.count(".parts b")).isZero();
    }

    @Test
    void anUnknownPartOfAJobStartedElsewhereIsDecidedAndTheJobAborted() throws IOException {
        station.run("sim:fault marker error bits=0x000200 at=mid-mark");
        station.run("job:run nameplate --count 2 PART=AB-7 LOT=8 CUSTOMER=Nord X=2 --no-wait");
        page.awaitText(JOB, "Stopped", "0 of 2");
        page.awaitText(STATUS, "needs a decision");
        assertThat(page.isBlocked("Resume")).isTrue();
        screens.check("production-stopped");

        page.press("Decide");
        assertThat(page.isBlocked("Record")).isTrue();
        page.awaitDialogListening();
        page.find(".dialog [value=scrapped]").click();
        screens.check("production-decision");
        page.press("Record as scrapped");
        page.awaitText(".notices", "recorded as scrapped");
        JsonNode part = station.listing("journal:find PART=AB-7").get(0);
        assertThat(part.get("outcome").asText()).isEqualTo("scrapped");
        assertThat(part.get("resolvedBy").asText()).isEqualTo(Bench.OPERATOR);

        page.press("Abort");
        page.press("Abort the job");
        page.awaitText(JOB, "Aborted");
        page.open("Cell");
        page.press("Clear error of marker");
        page.press("Switch clamp off");
        page.awaitText(STATUS, "Ready");
    }

    private void upload(Path list) {
        page.press("Upload a list");
        page.find("input[type=file]").sendKeys(list.toString());
    }

    private int jobs() throws IOException {
        return station.listing("job:list").size();
    }
}
