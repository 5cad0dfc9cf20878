package taihi.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static taihi.cli.ConsoleBrowser.button;
import static taihi.cli.ConsoleBrowser.card;
import static taihi.cli.ConsoleBrowser.screen;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import taihi.access.Roles;
import taihi.access.token.Mint;
import taihi.cli.internal.demo.DemoCity;
import taihi.cli.internal.demo.DemoWind;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.FullRunOnly;
import taihi.railway.testing.TestRailway;

/**
 * The console in a process of its own before the five services, all with tokens on, and on a railway whose names are
 * markup. The tests are one story, and go in order.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleAloneIT {
    private static final Mint ISSUER = Mint.withNewKey();
    private static final Instant NOW = TestRailway.time("08:00");
    private static final String MARKUP = "<img onerror=alert(1) src=x>";
    private static final Map<String, Packaged> SERVICES = new LinkedHashMap<>();
    private static final Map<String, Object> SETTINGS = new HashMap<>();

    @TempDir
    static Path folder;

    private static ConsoleBrowser browser;
    private static Packaged console;
    private static Page page;

    @BeforeAll
    static void start() throws IOException {
        browser = new ConsoleBrowser();
        Path railway = DemoCity.build(Checkout.file("examples")).railway();
        for (String name : List.of(
                "gtfs/stops.txt", "shelters.csv", "tunnels/harbour/profile.csv", "tunnels/harbour/inflows.csv")) {
            Path table = railway.resolve(name);
            Files.writeString(
                    table,
                    Files.readString(table).replaceAll("Millbrook|Riverside|Market|West Primary", MARKUP + "$0"));
        }
        SETTINGS.putAll(Map.of(
                "taihi.railway",
                railway,
                "taihi.state",
                folder.resolve("state"),
                "taihi.clock",
                NOW,
                "taihi.stops.follow-wind",
                true,
                "taihi.access.keys",
                Files.writeString(folder.resolve("issuer.pem"), ISSUER.publicPem())));
        for (String service : List.of("flood", "wind", "evacuation", "stops", "scheduling")) {
            SERVICES.put(service, new Packaged("services/" + service.replace("stops", "stop-planner"), folder));
            SETTINGS.put("taihi." + service + ".port", SERVICES.get(service).port);
        }
        console = new Packaged("apps/console", folder).start(SETTINGS);
        for (String service : SERVICES.keySet()) {
            start(service);
        }
        SERVICES.values().forEach(service -> service.awaitHealth("ready"));
        page = browser.open(console.awaitHealth("ready").port, "");
    }

    /** The console has no token of its own, and a service has. */
    private static void start(String service) throws IOException {
        Map<String, Object> settings = new HashMap<>(SETTINGS);
        settings.put("taihi.access.token", token(service, Roles.VIEW));
        settings.remove("taihi." + service + ".port");
        SERVICES.get(service).start(settings);
    }

    @AfterEach
    void nothingHasBecomeMarkupOrLeftItsWindow() {
        Assertions.assertThat(browser.faults).isEmpty();
        assertThat(page.locator("img:not([src='/console/icon.svg']), [onerror]"))
                .hasCount(0);
        Assertions.assertThat(ConsoleBrowser.overflowing(page)).isEqualTo("");
    }

    @AfterAll
    static void stop() {
        if (console != null) {
            browser.close();
            console.close();
            SERVICES.values().forEach(Packaged::close);
        }
    }

    private static String token(String name, String... roles) {
        return ISSUER.token(name, Duration.ofHours(1), roles);
    }

    private static void signIn(String token) {
        page.getByLabel("Token").fill(token);
        page.keyboard().press("Enter");
    }

    private static Locator banner() {
        return page.locator(".banner");
    }

    @Test
    @Order(1)
    void showsNothingWithoutAGoodTokenAndNoAllClearWithoutAForecast() {
        assertThat(banner()).containsText("You are not signed in");
        assertThat(page.getByLabel("Token")).isFocused();
        signIn(ISSUER.token("sato", Duration.ZERO, Roles.VIEW));
        assertThat(page.locator(".sign-in .failure")).containsText("expired");
        signIn(token("gauge", Roles.FEED));
        assertThat(page.locator(".sign-in .failure")).containsText("view");
        assertThat(page.locator(".card")).hasCount(0);

        signIn(token("visitor", Roles.VIEW));
        assertThat(page.locator(".sign-in")).isHidden();
        assertThat(page.locator("header")).containsText(Pattern.compile("Services 5/5.*visitor"));
        assertThat(banner()).containsText(Pattern.compile("NOT UP TO DATE.*river-bridge"));
    }

    @Test
    @Order(2)
    void ordersComeLiveAndOnlyADispatcherAcknowledges() throws IOException {
        String feeder = token("gauge", Roles.FEED);
        new DemoWind(new Visitor(SERVICES.get("wind"), feeder).channel()).catchUp(NOW);
        new Visitor(SERVICES.get("flood"), feeder)
                .rest()
                .contentType("application/geo+json")
                .body(Files.readAllBytes(Checkout.file("examples/river-city/forecasts/0800.geojson")))
                .post("/v1/flood/forecasts?source=river")
                .then()
                .statusCode(200);
        Locator order = card(page, "L111");
        assertThat(order).containsText("Stop at " + MARKUP + "Millbrook");
        assertThat(banner()).isEmpty();
        assertThat(button(order, "Acknowledge")).isDisabled();

        button(page.locator("header"), "Sign out").click();
        signIn(token("sato", Roles.VIEW, Roles.DISPATCH));
        button(order, "Acknowledge").click();
        assertThat(order).containsText("Acknowledged 08:00 sato");
    }

    @Test
    @Order(3)
    void namesStayTextOnEveryScreen() {
        Locator order = card(page, "L111");
        order.locator(".card-head").click();
        assertThat(order.locator(".shelter-text")).containsText(MARKUP + "West Primary");
        button(order, "Pin…").click();
        assertThat(page.locator("dialog select")).containsText(MARKUP + "Millbrook");
        page.keyboard().press("Escape");
        assertThat(screen(page, "wind").locator(".wind-chart h2")).containsText(MARKUP + "Riverside");
        assertThat(screen(page, "subway").locator(".drawing")).containsText("<img onerror");
        Locator timetable = screen(page, "timetable");
        assertThat(timetable.locator(".drawing")).containsText("<img onerror");
        assertThat(timetable.locator(".figures")).containsText("Passengers' loss");

        Locator data = screen(page, "data");
        byte[] table = ("kind,start,end,from_stop,to_stop\n" + MARKUP + ",,,,\n").getBytes(UTF_8);
        data.locator(".drop-zone input").setInputFiles(new FilePayload(MARKUP + ".csv", "text/csv", table));
        assertThat(data.locator(".checked .failure")).containsText(MARKUP + ".csv row 2");
        assertThat(button(data, "Withdraw").first()).isDisabled();
    }

    @Test
    @Order(4)
    @FullRunOnly
    void lostServicesRaiseTheBannerAndLiftNothingUntilTheyAreBack() throws IOException {
        screen(page, "situation");
        Locator order = card(page, "L111");
        SERVICES.get("wind").kill();
        assertThat(banner()).containsText("The wind service has not answered since 08:00");
        assertThat(page).hasTitle(Pattern.compile("NOT UP TO DATE"));
        assertThat(screen(page, "wind").locator("tbody")).containsText("UNKNOWN");
        assertThat(page.locator(".wind tbody")).not().containsText("Normal");

        screen(page, "situation");
        SERVICES.get("stops").kill();
        assertThat(banner()).containsText("The orders shown are old.");
        assertThat(page.locator("header")).containsText("Services 3/5");
        assertThat(order).containsText("Stop at");
        assertThat(button(order, "Pin…")).isDisabled();

        start("wind");
        start("stops");
        assertThat(banner()).isEmpty();
        assertThat(order).containsText("Acknowledged 08:00 sato");
        assertThat(button(order, "Pin…")).isEnabled();
    }

    @Test
    @Order(5)
    @FullRunOnly
    void pageReconnectsByItselfAndCatchesUp() throws IOException {
        console.kill();
        assertThat(banner()).containsText("This page has had no connection since 08:00");
        assertThat(page.locator(".orders .summary")).containsText("OLD");
        console.start(SETTINGS);
        flood("pumps", "museum,library", "07:59");
        assertThat(page.locator(".orders .cards")).containsText(Pattern.compile("between (Museum|Library) and"));
        assertThat(banner()).isEmpty();
    }

    @Test
    @Order(6)
    void staleForecastRaisesTheBannerAndStillHolds() {
        flood("drains", "highgate,windmill", "07:00");
        assertThat(banner()).containsText("The forecast “drains” has been stale since 07:30");
        assertThat(page.locator(".orders .cards")).containsText(Pattern.compile("between (Highgate|Windmill) and"));
    }

    private static void flood(String source, String track, String issued) {
        new Visitor(SERVICES.get("flood"), token("gauge", Roles.FEED))
                .rest()
                .contentType("text/csv")
                .body("kind,start,end,from_stop,to_stop,issued_at\nflood,2026-09-08T08:02,2026-09-08T09:00," + track
                        + ",2026-09-08T" + issued + "\n")
                .post("/v1/flood/forecasts?source=" + source)
                .then()
                .statusCode(200);
    }
}
