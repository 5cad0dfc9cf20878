package taihi.stopplanner.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import taihi.railway.geo.Area;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;

/** Widens the windows that are areas, in case they turn out larger than forecast. None comes out too narrow. */
public final class Buffers {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** Round corners are drawn as chords, which fall this much short. */
    private static final double CHORD_ALLOWANCE = 1.02;

    private static final double CELLS_PER_BUFFER = 8;
    private static final double MOST_CELLS = 30e6;

    private Buffers() {}

    /** @param region nothing outside this matters */
    public static List<Forecast> around(List<Forecast> forecasts, int metres, Envelope region) {
        if (metres == 0) {
            return forecasts;
        }
        IdentityHashMap<Area, Area> wider = new IdentityHashMap<>();
        UnaryOperator<HazardWindow> widen = window -> window.area()
                .map(area -> wider.computeIfAbsent(
                        area,
                        unused -> area instanceof GridArea grid
                                ? widen(grid, metres, region)
                                : widen((PolygonArea) area, metres)))
                .map(area -> window.at(new Place.InArea(area)))
                .orElse(window);
        return forecasts.stream()
                .map(forecast ->
                        forecast.with(forecast.windows().stream().map(widen).toList()))
                .toList();
    }

    /** The shapes, and a band along each of their rings. An outline that crosses itself loses nothing that way. */
    private static Area widen(PolygonArea area, int metres) {
        List<PolygonArea.Shape> shapes = new ArrayList<>(area.shapes());
        for (PolygonArea.Shape shape : area.shapes()) {
            for (List<LatLon> ring : shape.rings()) {
                double squeeze = squeeze(ring.stream()
                        .mapToDouble(point -> Math.abs(point.lat()))
                        .max()
                        .orElseThrow());
                Geometry band = GEOMETRY.createLineString(ring.stream()
                                .map(point -> new Coordinate(point.lon() * squeeze, point.lat()))
                                .toArray(Coordinate[]::new))
                        .buffer(metres * CHORD_ALLOWANCE / LatLon.METRES_PER_DEGREE);
                for (int i = 0; i < band.getNumGeometries() && !band.isEmpty(); i++) {
                    Polygon polygon = (Polygon) band.getGeometryN(i);
                    shapes.add(new PolygonArea.Shape(Stream.<LineString>concat(
                                    Stream.of(polygon.getExteriorRing()),
                                    IntStream.range(0, polygon.getNumInteriorRing())
                                            .mapToObj(polygon::getInteriorRingN))
                            .map(line -> Stream.of(line.getCoordinates())
                                    .map(each -> new LatLon(each.getY(), each.getX() / squeeze))
                                    .toList())
                            .toList()));
                }
            }
        }
        return new PolygonArea(shapes);
    }

    /** Each run of cells is widened onto a finer grid, so that a small buffer does not add a whole large cell. */
    private static Area widen(GridArea area, int metres, Envelope region) {
        GridFrame coarse = area.frame();
        double north = metres / LatLon.METRES_PER_DEGREE;
        double east = north / squeeze(Math.max(Math.abs(region.getMinY()), Math.abs(region.getMaxY())));
        Envelope box = coarse.bounds();
        box.expandBy(east, north);
        Envelope near = region.copy();
        near.expandBy(east, north);
        box = box.intersection(near);
        if (box.getArea() == 0) {
            return area;
        }
        double scale = Math.max(1 / CELLS_PER_BUFFER, Math.sqrt(box.getArea() / (east * north) / MOST_CELLS));
        GridFrame fine = new GridFrame(
                box.getMinX(),
                box.getMaxY(),
                east * scale,
                north * scale,
                (int) Math.ceil(box.getWidth() / (east * scale)),
                (int) Math.ceil(box.getHeight() / (north * scale)));
        BitSet cells = area.cells();
        BitSet wide = new BitSet(fine.cellCount());
        for (int first = cells.nextSetBit(0); first >= 0; ) {
            int end = Math.min(cells.nextClearBit(first), (first / coarse.columns() + 1) * coarse.columns());
            Envelope run = coarse.cellBounds(first);
            run.expandToInclude(coarse.cellBounds(end - 1));
            fill(run, east, north, fine, wide);
            first = cells.nextSetBit(end);
        }
        return new GridArea(fine, wide);
    }

    /** Sets each cell that comes within the buffer of the box. */
    private static void fill(Envelope box, double east, double north, GridFrame frame, BitSet cells) {
        int top = (int) Math.max(0, Math.floor((frame.north() - box.getMaxY() - north) / frame.cellHeight()));
        int bottom = (int)
                Math.min(frame.rows() - 1, Math.floor((frame.north() - box.getMinY() + north) / frame.cellHeight()));
        for (int row = top; row <= bottom; row++) {
            double upper = frame.north() - row * frame.cellHeight();
            double away =
                    Math.max(0, Math.max(upper - frame.cellHeight() - box.getMaxY(), box.getMinY() - upper)) / north;
            double reach = east * Math.sqrt(Math.max(0, 1 - away * away));
            int left = (int) Math.max(0, Math.floor((box.getMinX() - reach - frame.west()) / frame.cellWidth()));
            int right = (int) Math.min(
                    frame.columns() - 1, Math.floor((box.getMaxX() + reach - frame.west()) / frame.cellWidth()));
            if (left <= right) {
                cells.set(row * frame.columns() + left, row * frame.columns() + right + 1);
            }
        }
    }

    private static double squeeze(double lat) {
        return Math.max(0.01, Math.cos(Math.toRadians(lat)));
    }
}
