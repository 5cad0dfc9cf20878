package taihi.cli.internal.demo;

import com.google.protobuf.ByteString;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import taihi.cli.internal.stops.PlanText;
import taihi.common.v1.File;
import taihi.flood.api.TunnelForecast;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.formats.file.InputFile;
import taihi.hazard.v1.WithdrawForecastRequest;
import taihi.platform.wire.Values;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.UnpinTrainRequest;
import taihi.wind.v1.PostStormRequest;
import taihi.wind.v1.WindGrpc;

/**
 * What happens when in the demo's day, each thing sent as a client would send it. The services' time never runs back,
 * so the story is played again on the next day, with its files' dates moved on.
 */
final class DemoStory {
    static final LocalTime END = DemoChapter.TYPHOON.end;

    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 9, 8);
    private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");
    private static final String ALL_CLEAR = "demo/all-clear.csv";
    private static final String RIVER = "river";
    private static final String TORNADO = "tornado";
    private static final String TYPHOON = "typhoon";

    private final Path examples;
    private final FloodGrpc.FloodBlockingStub flood;
    private final WindGrpc.WindBlockingStub wind;
    private final StopPlannerGrpc.StopPlannerBlockingStub planner;
    private final List<DemoScene> scenes;
    private final PrintWriter out;
    private final NavigableMap<LocalTime, Runnable> cues = new TreeMap<>();
    private int day;

    DemoStory(Path examples, io.grpc.Channel server, List<DemoScene> scenes, PrintWriter out) {
        this.examples = examples;
        this.scenes = scenes;
        this.out = out;
        flood = FloodGrpc.newBlockingStub(server);
        wind = WindGrpc.newBlockingStub(server);
        planner = StopPlannerGrpc.newBlockingStub(server);

        cue(DemoChapter.WIND.start, this::clear);
        cue(LocalTime.of(5, 54), this::sumUp);
        cue(LocalTime.of(6, 0), this::plan);
        cue(LocalTime.of(6, 6), this::plan);
        cue(LocalTime.of(6, 14), () -> post(RIVER, ALL_CLEAR));
        cue(DemoChapter.TORNADO.start, () -> {
            post(RIVER, ALL_CLEAR);
            post(TORNADO, "demo/tornado.geojson");
            sumUp();
        });
        cue(LocalTime.of(6, 50), this::plan);
        cue(DemoChapter.FLOOD.start, () -> withdraw(flood::withdrawForecast, TORNADO));
        for (LocalTime time = DemoChapter.FLOOD.start;
                time.isBefore(DemoChapter.SUBWAY.end);
                time = time.plusMinutes(10)) {
            String name = time.toString().replace(":", "") + ".geojson";
            cue(time, () -> floodForecast(name));
        }
        // Early enough for the trains that it stopped to have gone home.
        cue(LocalTime.of(9, 30), this::clear);
        cue(DemoChapter.TYPHOON.start, () -> post(RIVER, ALL_CLEAR));
        cue(DemoChapter.TYPHOON.start, this::typhoon);
        cue(END, () -> post(RIVER, ALL_CLEAR));
        cue(END, this::typhoon);
    }

    static Instant at(int day, LocalTime time) {
        return FIRST_DAY.plusDays(day).atTime(time).atZone(ZONE).toInstant();
    }

    static LocalTime timeOfDay(Instant time) {
        return LocalTime.ofInstant(time, ZONE);
    }

    private void cue(LocalTime time, Runnable action) {
        cues.merge(time, action, (first, second) -> () -> {
            first.run();
            second.run();
        });
    }

    /** When the next thing happens. */
    LocalTime after(LocalTime time) {
        return Objects.requireNonNullElse(cues.higherKey(time), END);
    }

    /** Does what is due at exactly this time of the day, which is so many after the first. */
    void perform(int onDay, LocalTime time) {
        day = onDay;
        DemoChapter chapter = DemoChapter.at(time);
        if (chapter.start.equals(time)) {
            out.println();
            out.println("== " + time + " " + chapter.opening);
        }
        cues.getOrDefault(time, () -> {}).run();
    }

    /** Lifts every forecast, has the subway pumped out, and takes out the visitor's pins. */
    private void clear() {
        post(RIVER, ALL_CLEAR);
        withdraw(flood::withdrawForecast, TORNADO);
        withdraw(flood::withdrawForecast, TunnelForecast.PREFIX + "harbour");
        withdraw(wind::withdrawForecast, TYPHOON);
        scenes.forEach(DemoScene::reset);
        plan().getTrainsList().stream()
                .filter(TrainOrder::hasPin)
                .forEach(order -> planner.unpinTrain(UnpinTrainRequest.newBuilder()
                        .setTrainId(order.getTrainId())
                        .build()));
    }

    private void floodForecast(String name) {
        int windows = post(RIVER, "river-city/forecasts/" + name);
        out.println();
        out.println("Forecast " + name + " has come, with " + windows + " windows.");
        GetPlanResponse plan = plan();
        new PlanText(plan).print(out, false);
        scenes.forEach(scene -> scene.show(plan, out));
    }

    private void typhoon() {
        wind.postStorm(PostStormRequest.newBuilder()
                .setSource(TYPHOON)
                .setFile(file("demo/typhoon.csv"))
                .build());
        sumUp();
    }

    private void sumUp() {
        GetPlanResponse plan = plan();
        List<TrainOrder> stopped =
                plan.getTrainsList().stream().filter(TrainOrder::hasArriveAt).toList();
        out.println("At " + timeOfDay(Values.instant(plan.getAt())) + ", trains stopped: " + stopped.size() + "; held: "
                + plan.getTrainsList().stream()
                        .filter(order -> order.hasPlace() && !order.hasArriveAt())
                        .count() + ".");
        stopped.stream()
                .limit(3)
                .forEach(order -> out.println(
                        "  " + order.getTripId() + " stops at " + order.getPlaceName() + ". " + order.getReason()));
    }

    /** Trains obey only what they have been told, so a jump stops here and there to have a plan made. */
    private GetPlanResponse plan() {
        return planner.getPlan(GetPlanRequest.getDefaultInstance());
    }

    private int post(String source, String path) {
        return flood.postForecast(PostForecastRequest.newBuilder()
                        .setSource(source)
                        .setForecast(file(path))
                        .build())
                .getWindowCount();
    }

    private static void withdraw(Consumer<WithdrawForecastRequest> producer, String source) {
        try {
            producer.accept(
                    WithdrawForecastRequest.newBuilder().setSource(source).build());
        } catch (StatusRuntimeException e) {
            if (e.getStatus().getCode() != io.grpc.Status.Code.NOT_FOUND) {
                throw e;
            }
        }
    }

    private File file(String path) {
        InputFile file = InputFile.read(examples.resolve(path));
        String text = file.text()
                .replace(FIRST_DAY.toString(), FIRST_DAY.plusDays(day).toString());
        return File.newBuilder()
                .setName(file.name())
                .setContent(ByteString.copyFromUtf8(text))
                .build();
    }
}
