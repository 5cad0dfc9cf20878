package taihi.cli.internal.hazards;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.common.v1.Point;
import taihi.flood.api.PlaceList;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.hazard.Scale;
import taihi.formats.table.LocalZone;
import taihi.hazard.v1.HazardWindow;
import taihi.hazard.v1.WindowList;
import taihi.platform.wire.HazardMessages;
import taihi.platform.wire.Values;
import taihi.railway.hazard.Forecast;
import taihi.railway.problem.TaihiException;

@Command(
        name = "hazards",
        description = "Any forecast as hazard windows.",
        sortOptions = false,
        footer = {"", "Example:", "  taihi hazards examples/river-city/forecasts/0800.geojson --at 2026-09-08T08:00"})
public final class HazardsCommand extends AnsweringCommand<WindowList> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A hazards table, GeoJSON, an ASCII grid, a GeoTIFF, rain grids (oldest first), rain gauge readings, a tornado nowcast or a typhoon track.")
    List<Path> files;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "When the files count as received, and when a map without times starts (default: now).")
    @Nullable
    String at;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            description = "How long a map without times lasts (default: 3600).")
    int duration = 3600;

    @Option(
            names = "--scale",
            paramLabel = "SCALE",
            description = "What such a map's numbers are: metres (the default) or mlit_rank.")
    Scale scale = Scale.METRES;

    @Option(
            names = "--by-place",
            description = "One window for each spell of water in each place: its onset, peak depth and end.")
    boolean byPlace;

    @Option(names = "--point", paramLabel = "LAT,LON", description = "The same, at this point alone. May be repeated.")
    List<String> points = List.of();

    @Mixin
    WeatherFlags weather;

    @Override
    protected WindowList answer() {
        if (duration <= 0) {
            throw TaihiException.badArgument("--duration must be above 0");
        }
        LocalZone local = localZone(Optional.empty());
        Instant time = timeOrNow(local, at);
        ForecastReader.BareMap bare = new ForecastReader.BareMap(time, time.plusSeconds(duration), scale);
        List<Point> asked =
                points.stream().map(text -> Values.point("--point", text)).toList();
        List<Forecast> forecasts =
                new ForecastFiles(weather, Optional.empty(), local, time, findings).read(files, Optional.of(bare));
        return byPlace || !asked.isEmpty()
                ? PlaceList.of(forecasts, asked, time)
                : HazardMessages.list(forecasts, time);
    }

    @Override
    protected void print(WindowList list, PrintWriter out) {
        TimeText times = new TimeText(shownZone(Optional.empty()));
        TextTable table = new TextTable("KIND", "LEVEL", "START", "END", "DEPTH", "PLACE", "FROM");
        for (HazardWindow window : list.getWindowsList()) {
            table.row(
                    TextTable.words(window.getKind()),
                    TextTable.words(window.getLevel()),
                    times.full(window.getStart()),
                    times.full(window.getEnd()),
                    window.hasDepthMetres() ? window.getDepthMetres() + " m" : window.getScreening() ? "screening" : "",
                    place(window),
                    window.getOrigin());
        }
        table.print(out);
        out.println("Windows: " + list.getWindowsCount());
        TextTable.printNotices(list.getNoticesList(), out);
    }

    private static String place(HazardWindow window) {
        if (window.hasTrack()) {
            return window.getTrack().getFromStop() + " to " + window.getTrack().getToStop();
        }
        if (window.hasCells()) {
            List<Integer> runs = window.getCells().getRunsList();
            return "cells: "
                    + IntStream.range(0, runs.size())
                            .filter(i -> i % 2 == 1)
                            .map(runs::get)
                            .sum();
        }
        Set<Point> corners = window.getPolygons().getPolygonsList().stream()
                .flatMap(polygon -> polygon.getRings(0).getPointsList().stream())
                .limit(6)
                .collect(Collectors.toSet());
        if (corners.size() == 1) {
            return corners.iterator().next().getLat() + ","
                    + corners.iterator().next().getLon();
        }
        return "polygons: " + window.getPolygons().getPolygonsCount();
    }
}
