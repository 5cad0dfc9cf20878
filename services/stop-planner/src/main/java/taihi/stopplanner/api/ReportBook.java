package taihi.stopplanner.api;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import taihi.common.v1.File;
import taihi.formats.gtfs.RealtimeBytes;
import taihi.formats.gtfs.RealtimeReader;
import taihi.platform.runtime.RailwayClock;
import taihi.platform.wire.Values;
import taihi.railway.feed.TrainReport;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.store.ReportStore;
import taihi.stopplanner.v1.ReportTrainsRequest;
import taihi.stopplanner.v1.ReportTrainsResponse;

/** The latest reports of each train, however they came. */
@Singleton
class ReportBook {
    private static final Duration KEPT_FOR = Duration.ofHours(2);
    /** A trip may be cancelled long before its time. */
    private static final Duration CANCELLATION_KEPT_FOR = Duration.ofHours(24);
    /** A report dated further ahead than this must not keep out true ones that follow it. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private static final int MOST_REPORTS = 100_000;

    private record Kept(RealtimeReader.Entry entry, Instant until) {}

    /** The reports at one moment. It stays the same instance until one changes. */
    static final class Page {
        private final Map<String, Kept> kept;

        private Page(Map<String, Kept> kept) {
            this.kept = kept;
        }

        List<TrainReport> reports(Instant now) {
            return current(now).map(RealtimeReader.Entry::report).toList();
        }

        File file(Instant now) {
            return File.newBuilder()
                    .setName("realtime.pb")
                    .setContent(RealtimeReader.feed(current(now)
                                    .map(RealtimeReader.Entry::entity)
                                    .toList())
                            .toByteString())
                    .build();
        }

        private Stream<RealtimeReader.Entry> current(Instant now) {
            return kept.values().stream()
                    .filter(each -> !each.until.isBefore(now))
                    .map(Kept::entry);
        }
    }

    private final ReportStore store;
    private final TripFinder trips;
    private final RailwayClock clock;
    private volatile Page page;

    ReportBook(ReportStore store, PlannedRailway railway, RailwayClock clock) throws InvalidProtocolBufferException {
        this.store = store;
        this.clock = clock;
        trips = railway.trips();
        Map<String, Kept> kept = new TreeMap<>();
        for (ReportStore.Kept stored : store.all()) {
            List<FeedEntity> entity = List.of(RealtimeBytes.entity(stored.entity()));
            RealtimeReader.read(RealtimeReader.feed(entity), "stored", clock.now(), new Findings())
                    .forEach(entry -> kept.put(stored.key(), new Kept(entry, stored.until())));
        }
        page = new Page(kept);
    }

    Page page() {
        return page;
    }

    ReportTrainsResponse take(ReportTrainsRequest request) {
        if (!request.hasFeed() && request.getPositionsCount() == 0) {
            throw TaihiException.badArgument("send a GTFS-Realtime feed, or some positions");
        }
        Instant now = clock.now();
        Findings findings = new Findings();
        List<RealtimeReader.Entry> entries =
                new ArrayList<>(RealtimeInput.read(request.getPositionsList(), now, findings));
        if (request.hasFeed()) {
            entries.addAll(RealtimeInput.read(request.getFeed(), now, findings));
        }
        int stored = keep(RealtimeInput.ofTrains(entries, trips, findings), now, findings);
        return ReportTrainsResponse.newBuilder()
                .setStored(stored)
                .addAllFindings(Values.findings(findings))
                .build();
    }

    private synchronized int keep(List<RealtimeReader.Entry> entries, Instant now, Findings findings) {
        Map<String, Kept> next = new TreeMap<>(page.kept);
        next.values().removeIf(each -> each.until.isBefore(now));
        Map<String, ReportStore.Kept> changed = new LinkedHashMap<>();
        int outdated = 0;
        for (RealtimeReader.Entry entry : entries) {
            TrainReport report = entry.report();
            Kept old = next.get(report.key());
            Instant heard = old == null ? Instant.MIN : old.entry.report().at();
            if (heard.isAfter(report.at()) && !heard.isAfter(now.plus(CLOCK_SKEW))) {
                outdated++;
            } else if (old == null || !old.entry.equals(entry) || old.until.isBefore(now.plus(KEPT_FOR.dividedBy(2)))) {
                Instant until = now.plus(
                        report.trip().standing() == TrainReport.Standing.CANCELLED ? CANCELLATION_KEPT_FOR : KEPT_FOR);
                next.put(report.key(), new Kept(entry, until));
                changed.put(
                        report.key(),
                        new ReportStore.Kept(report.key(), until, entry.entity().toByteString()));
            }
        }
        if (next.size() > MOST_REPORTS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE, "the reports in force would pass the limit of " + MOST_REPORTS);
        }
        if (outdated > 0) {
            findings.add(Origin.of("realtime"), outdated + " reports are older than those in force, which stay");
        }
        if (!changed.isEmpty()) {
            store.put(List.copyOf(changed.values()), now);
            page = new Page(next);
        }
        return entries.size() - outdated;
    }
}
