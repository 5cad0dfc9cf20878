package taihi.railway.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The union of polygons, edges included. They may overlap, and their outlines may cross themselves. */
public final class PolygonArea implements Area {
    /** An outline and its holes. Each ring is closed: its last point repeats its first. */
    public record Shape(List<List<LatLon>> rings) {
        public static Shape rectangle(double south, double west, double north, double east) {
            LatLon first = new LatLon(south, west);
            return new Shape(List.of(
                    List.of(first, new LatLon(south, east), new LatLon(north, east), new LatLon(north, west), first)));
        }
    }

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final List<Shape> shapes;
    private final Envelope bounds = new Envelope();
    private final BoxIndex<PreparedGeometry> index;

    public PolygonArea(List<Shape> shapes) {
        this.shapes = List.copyOf(shapes);
        List<PreparedGeometry> prepared = new ArrayList<>();
        for (Shape shape : shapes) {
            Geometry polygon = valid(shape);
            bounds.expandToInclude(polygon.getEnvelopeInternal());
            addParts(polygon, prepared);
        }
        index = new BoxIndex<>(prepared, polygon -> polygon.getGeometry().getEnvelopeInternal());
    }

    public static PolygonArea rectangle(double south, double west, double north, double east) {
        return new PolygonArea(List.of(Shape.rectangle(south, west, north, east)));
    }

    /** A repair can give polygons and lines together, which cannot be overlaid as one. */
    private static void addParts(Geometry geometry, List<PreparedGeometry> parts) {
        if (geometry instanceof GeometryCollection collection) {
            IntStream.range(0, collection.getNumGeometries()).forEach(i -> addParts(collection.getGeometryN(i), parts));
        } else if (!geometry.isEmpty()) {
            parts.add(PreparedGeometryFactory.prepare(geometry));
        }
    }

    private static Geometry valid(Shape shape) {
        LinearRing[] rings = shape.rings.stream()
                .map(ring -> GEOMETRY.createLinearRing(
                        ring.stream().map(PolygonArea::coordinate).toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        Geometry polygon = GEOMETRY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
        if (polygon.isValid()) {
            return polygon;
        }
        // A polygon squashed flat stays as a line or point, so that it still counts as a hazard.
        GeometryFixer fixer = new GeometryFixer(polygon);
        fixer.setKeepCollapsed(true);
        return fixer.getResult();
    }

    private static Coordinate coordinate(LatLon point) {
        return new Coordinate(point.lon(), point.lat());
    }

    public List<Shape> shapes() {
        return shapes;
    }

    /** The parts that lie in the box. */
    public List<Shape> within(Envelope box) {
        List<Shape> parts = new ArrayList<>();
        for (PreparedGeometry polygon : index.touching(box)) {
            Geometry whole = polygon.getGeometry();
            Geometry inside = box.contains(whole.getEnvelopeInternal())
                    ? whole
                    : OverlayNGRobust.overlay(whole, GEOMETRY.toGeometry(box), OverlayNG.INTERSECTION);
            for (int i = 0; i < inside.getNumGeometries(); i++) {
                if (inside.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
                    parts.add(new Shape(Stream.concat(
                                    Stream.of(part.getExteriorRing()),
                                    IntStream.range(0, part.getNumInteriorRing())
                                            .mapToObj(part::getInteriorRingN))
                            .map(ring -> Stream.of(ring.getCoordinates())
                                    .map(corner -> new LatLon(corner.y, corner.x))
                                    .toList())
                            .toList()));
                }
            }
        }
        return parts;
    }

    @Override
    public Envelope bounds() {
        return bounds.copy();
    }

    @Override
    public boolean contains(LatLon point) {
        return touches(point.boxWith(point));
    }

    @Override
    public boolean touches(Envelope box) {
        return index.touching(box).stream().anyMatch(polygon -> polygon.intersects(GEOMETRY.toGeometry(box)));
    }

    @Override
    public List<Span> partsOf(LatLon a, LatLon b) {
        if (a.equals(b)) {
            return contains(a) ? List.of(new Span(0, 1)) : List.of();
        }
        LineSegment segment = new LineSegment(coordinate(a), coordinate(b));
        LineString line = segment.toGeometry(GEOMETRY);
        List<Span> parts = new ArrayList<>();
        for (PreparedGeometry polygon : index.touching(a.boxWith(b))) {
            if (!polygon.intersects(line)) {
                continue;
            }
            if (polygon.containsProperly(line)) {
                return List.of(new Span(0, 1));
            }
            Geometry inside = OverlayNGRobust.overlay(line, polygon.getGeometry(), OverlayNG.INTERSECTION);
            for (int i = 0; i < inside.getNumGeometries(); i++) {
                Coordinate[] ends = inside.getGeometryN(i).getCoordinates();
                if (ends.length > 0) {
                    double one = segment.segmentFraction(ends[0]);
                    double other = segment.segmentFraction(ends[ends.length - 1]);
                    parts.add(new Span(Math.min(one, other), Math.max(one, other)));
                }
            }
        }
        return Span.merged(parts, 0);
    }
}
