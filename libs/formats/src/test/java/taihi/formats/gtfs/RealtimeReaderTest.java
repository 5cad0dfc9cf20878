package taihi.formats.gtfs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.UnknownFieldSet;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.formats.file.InputFile;
import taihi.railway.feed.TrainReport;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.Checkout;

class RealtimeReaderTest {
    private static final Instant RECEIVED = Instant.parse("2026-09-07T23:00:00Z");

    private final Findings findings = new Findings();

    private List<TrainReport> read(byte[] bytes) {
        return RealtimeReader.read(RealtimeReader.parse(InputFile.of("feed.pb", bytes)), "feed.pb", RECEIVED, findings)
                .stream()
                .map(RealtimeReader.Entry::report)
                .toList();
    }

    private List<TrainReport> read(FeedEntity.Builder... entities) {
        return read(RealtimeReader.feed(Stream.of(entities)
                        .map(FeedEntity.Builder::buildPartial)
                        .toList())
                .toByteArray());
    }

    private static FeedEntity.Builder update(String trip) {
        FeedEntity.Builder entity = FeedEntity.newBuilder();
        entity.getTripUpdateBuilder().getTripBuilder().setTripId(trip);
        return entity;
    }

    @Test
    void faultyPartsAreLeftOutAndTheRestIsKept() {
        FeedEntity.Builder badDate = update("a");
        badDate.getTripUpdateBuilder().getTripBuilder().setStartDate("tomorrow").setStartTime("25:10:00");
        FeedEntity.Builder nowhere = FeedEntity.newBuilder().setId("v1");
        nowhere.getVehicleBuilder().setStopId("B").getPositionBuilder().setLatitude(Float.NaN);

        List<TrainReport> reports =
                read(badDate, update(""), nowhere, update("gone").setIsDeleted(true));

        assertThat(reports).extracting(TrainReport::name).containsExactly("a", "vehicle v1");
        assertThat(reports.get(0).trip().startSeconds()).hasValue(90_600);
        assertThat(reports.get(0).at()).isEqualTo(RECEIVED);
        assertThat(reports.get(1).position().orElseThrow().point()).isEmpty();
        assertThat(findings.list())
                .extracting(finding -> finding.origin().number())
                .containsExactly(1L, 2L, 3L);
    }

    @Test
    void millisecondsAreTakenForWhatTheyAre() {
        FeedEntity.Builder entity = update("a");
        entity.getTripUpdateBuilder()
                .setTimestamp(RECEIVED.toEpochMilli() - 5000)
                .addStopTimeUpdateBuilder()
                .getArrivalBuilder()
                .setTime(RECEIVED.toEpochMilli());
        TrainReport report = read(entity).get(0);
        assertThat(report.at()).isEqualTo(RECEIVED.minusSeconds(5));
        assertThat(report.stopTimes().get(0).arrival().time()).isEqualTo(OptionalLong.of(RECEIVED.getEpochSecond()));
    }

    @Test
    void deletedTripIsCancelledThoughTheBindingsDoNotKnowTheWord() {
        FeedEntity.Builder entity = update("a");
        entity.getTripUpdateBuilder()
                .getTripBuilder()
                .setUnknownFields(UnknownFieldSet.newBuilder()
                        .mergeVarintField(TripDescriptor.SCHEDULE_RELATIONSHIP_FIELD_NUMBER, 7)
                        .build());
        assertThat(read(entity).get(0).trip().standing()).isEqualTo(TrainReport.Standing.CANCELLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "trip_id,delay\na,60\n", "<html>Too many requests</html>"})
    void otherFilesAreRefused(String text) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(TaihiException.class)
                .hasMessageStartingWith("feed.pb: this is not GTFS-Realtime");
    }

    @Test
    void damagedFeedIsRefusedOrReadButNeverCrashes() throws IOException {
        byte[] whole = Files.readAllBytes(Checkout.shared("data/gtfs-rt/caltrain-trip-updates.pb"));
        assertThat(read(whole)).hasSize(19);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 2 == 0 ? whole.length : random.nextInt(1, whole.length));
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                read(damaged);
            } catch (TaihiException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(140);
    }
}
