package taihi.cli.internal.demo;

import io.grpc.StatusRuntimeException;
import io.quarkus.grpc.GrpcClient;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import taihi.console.v1.DemoControl;
import taihi.console.v1.DemoState;
import taihi.platform.runtime.RailwayClock;
import taihi.platform.wire.Values;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;

/** The demo's player: it moves the railway's clock through the story, and can be paused, hurried and sent elsewhere. */
@Singleton
public class DemoReplay {
    static final double MOST_SPEED = 1_000_000;

    private static final long TICK_MILLIS = 200;

    /** A longer step of the clock would have the anemometers count as silent. */
    private static final Duration LONGEST_STEP = Duration.ofMinutes(2);

    /** A time of the story, on the day that is so many after the first. */
    private record Moment(int day, LocalTime time) {
        Instant instant() {
            return DemoStory.at(day, time);
        }
    }

    private final Optional<String> examples;
    private final boolean exit;
    private final RailwayClock clock;
    private final List<DemoScene> scenes;
    private final io.grpc.Channel server;

    private double speed;
    private boolean paused;
    private Moment now = new Moment(0, DemoChapter.WIND.start);
    private @Nullable Moment target;
    private long ticked;
    private volatile boolean stopping;

    DemoReplay(
            @ConfigProperty(name = "taihi.demo.story") Optional<String> examples,
            @ConfigProperty(name = "taihi.demo.from", defaultValue = "WIND") String from,
            @ConfigProperty(name = "taihi.demo.speed", defaultValue = "1") double speed,
            @ConfigProperty(name = "taihi.demo.paused", defaultValue = "false") boolean paused,
            @ConfigProperty(name = "taihi.demo.exit", defaultValue = "false") boolean exit,
            RailwayClock clock,
            @io.quarkus.arc.All List<DemoScene> scenes,
            @GrpcClient("flood") io.grpc.Channel server) {
        this.examples = examples;
        this.speed = speed;
        this.paused = paused;
        this.exit = exit;
        this.clock = clock;
        this.scenes = scenes;
        this.server = server;
        target = new Moment(0, DemoChapter.valueOf(from).start);
    }

    public synchronized DemoState state() {
        if (examples.isEmpty()) {
            throw new TaihiException(ErrorCode.UNKNOWN_SOURCE, "this server is not the demo");
        }
        return DemoState.newBuilder()
                .addAllChapters(
                        Stream.of(DemoChapter.values()).map(DemoChapter::word).toList())
                .setChapter(DemoChapter.at(aim().time).word())
                .setSpeed(speed)
                .setPaused(paused)
                .setJumping(target != null)
                .setOver(isOver())
                .build();
    }

    public synchronized DemoState steer(DemoControl control) {
        double newSpeed = control.hasSpeed() ? Values.within("speed", control.getSpeed(), 1, MOST_SPEED) : speed;
        long minutes = (long) Values.within("skipMinutes", control.getSkipMinutes(), 0, 600);
        if (!control.getChapter().isEmpty()) {
            LocalTime start = Values.choice("chapter", control.getChapter(), DemoChapter.class).start;
            target = new Moment(start.isBefore(now.time) ? now.day + 1 : now.day, start);
        } else if (minutes > 0) {
            target = new Moment(aim().day, DemoChapter.replayedFrom(aim().time.plusMinutes(minutes)));
        }
        speed = newSpeed;
        paused = control.hasPaused() ? control.getPaused() : paused;
        notifyAll();
        return state();
    }

    private Moment aim() {
        return target == null ? now : target;
    }

    private synchronized boolean isOver() {
        return now.time.equals(DemoStory.END) && aim().equals(now);
    }

    private static LocalTime earlier(LocalTime one, LocalTime other) {
        return one.isBefore(other) ? one : other;
    }

    /** Plays the replay, if one is set, until the server stops or --exit ends it. Returns whether to go on serving. */
    public boolean play(PrintWriter out, String address) throws InterruptedException {
        if (examples.isEmpty()) {
            return true;
        }
        out.println("Replaying an invented day in an invented city. Trains are taken to obey each plan.");
        out.println("Open the console at " + address + " to watch, pause and jump.");
        DemoStory story = new DemoStory(Path.of(examples.get()), server, scenes, out);
        DemoWind wind = new DemoWind(server);
        try {
            for (Optional<Moment> next = Optional.of(now); next.isPresent(); next = next(story)) {
                Moment moment = next.get();
                clock.set(moment.instant());
                wind.catchUp(moment.instant());
                story.perform(moment.day, moment.time);
                if (isOver()) {
                    out.println();
                    out.println("The replay is over."
                            + (exit ? "" : " Still serving at " + address + "; Ctrl-C stops it."));
                    if (exit) {
                        break;
                    }
                }
            }
        } catch (StatusRuntimeException e) {
            if (!stopping) {
                throw e;
            }
        }
        return false;
    }

    /** Waits until the clock is to move, and gives the next moment, which passes over no cue. Empty at shutdown. */
    private synchronized Optional<Moment> next(DemoStory story) throws InterruptedException {
        while (!stopping) {
            if (now.equals(target)) {
                target = null;
            }
            Moment aim = aim();
            LocalTime cue = story.after(now.time);
            if (aim.day > now.day) {
                return moveTo(new Moment(aim.day, DemoChapter.WIND.start));
            } else if (target != null) {
                // Readings that come late lift nothing, so a jump must walk until both rules have seen the gale end.
                boolean gale = now.time.isBefore(DemoChapter.TORNADO.start);
                LocalTime furthest = gale ? earlier(cue, now.time.plus(LONGEST_STEP)) : cue;
                return moveTo(new Moment(now.day, earlier(furthest, target.time)));
            } else if (paused || isOver()) {
                wait();
                ticked = System.nanoTime();
            } else {
                wait(Math.max(1, Math.min(TICK_MILLIS, (long) (LONGEST_STEP.toMillis() / speed))));
                if (target == null && !paused) {
                    double nanos =
                            Math.min((double) LONGEST_STEP.toNanos(), (double) (System.nanoTime() - ticked) * speed);
                    LocalTime time = now.time.plusNanos((long) nanos);
                    LocalTime replayed = DemoChapter.replayedFrom(time);
                    target = replayed.equals(time) ? null : new Moment(now.day, replayed);
                    return moveTo(new Moment(now.day, earlier(cue, time)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Moment> moveTo(Moment moment) {
        now = moment;
        ticked = System.nanoTime();
        return Optional.of(moment);
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        stopping = true;
        notifyAll();
    }
}
