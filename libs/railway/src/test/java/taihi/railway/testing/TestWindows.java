package taihi.railway.testing;

import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.network.Network;
import taihi.railway.network.Section;

/** Hazard windows on the day and in the metres of {@link TestRailway}. */
public final class TestWindows {
    private TestWindows() {}

    /** Until 10:00. */
    public static HazardWindow flood(String from, String to, String start) {
        return window(Kind.FLOOD, new Place.OnTrack(from, to), start, "10:00");
    }

    /** Across the north-going line, until 10:00. */
    public static HazardWindow flood(double southMetres, double northMetres, String start) {
        return window(Kind.FLOOD, box(-500, southMetres, 500, northMetres), start, "10:00");
    }

    public static HazardWindow window(Kind kind, Place place, String start, String end) {
        return new HazardWindow(
                kind, place, TestRailway.time(start), TestRailway.time(end), Level.STOP, Optional.empty(), "test");
    }

    /** The window's place and time, as a speed limit. */
    public static HazardWindow slow(HazardWindow window) {
        return new HazardWindow(
                Kind.WIND, window.place(), window.start(), window.end(), Level.SLOW, Optional.empty(), "test");
    }

    /** Of any kind, on a section or over a part of one, and starting about the time. */
    public static HazardWindow random(Network network, Instant at, Random random) {
        Section section =
                network.sections().get(random.nextInt(network.sections().size()));
        Envelope box = section.pointAt(random.nextInt(section.lengthMetres())).around(random.nextInt(50, 1500));
        Place place = random.nextBoolean()
                ? new Place.OnTrack(section.from().id(), section.to().id())
                : new Place.InArea(PolygonArea.rectangle(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX()));
        Instant start = at.plusSeconds(random.nextInt(-300, 1800));
        Kind kind = List.of(Kind.FLOOD, Kind.FLOOD, Kind.GUST, Kind.WIND).get(random.nextInt(4));
        Level level = kind == Kind.WIND && random.nextBoolean() ? Level.SLOW : Level.STOP;
        return new HazardWindow(
                kind, place, start, start.plusSeconds(random.nextInt(600, 10_800)), level, Optional.empty(), "random");
    }

    public static HazardWindow deep(HazardWindow window, Depth depth) {
        return new HazardWindow(
                window.kind(),
                window.place(),
                window.start(),
                window.end(),
                window.level(),
                Optional.of(depth),
                window.origin());
    }

    public static Place box(double west, double south, double east, double north) {
        LatLon low = TestRailway.point(west, south);
        LatLon high = TestRailway.point(east, north);
        return new Place.InArea(PolygonArea.rectangle(low.lat(), low.lon(), high.lat(), high.lon()));
    }

    /** Rows of square cells, north first, with the south-west corner at the origin: the cells that show the mark. */
    public static GridArea grid(double cellMetres, String marks, String... rows) {
        LatLon origin = TestRailway.point(0, 0);
        LatLon cell = TestRailway.point(cellMetres, cellMetres);
        double height = cell.lat() - origin.lat();
        String all = String.join("", rows);
        BitSet cells = new BitSet();
        IntStream.range(0, all.length())
                .filter(i -> marks.indexOf(all.charAt(i)) >= 0)
                .forEach(cells::set);
        return new GridArea(
                new GridFrame(
                        origin.lon(),
                        origin.lat() + rows.length * height,
                        cell.lon() - origin.lon(),
                        height,
                        rows[0].length(),
                        rows.length),
                cells);
    }

    /** Received at 08:00. */
    public static Forecast forecast(List<HazardWindow> windows, GridArea... coverage) {
        return new Forecast("test", Optional.empty(), TestRailway.time("08:00"), windows, List.of(coverage));
    }
}
