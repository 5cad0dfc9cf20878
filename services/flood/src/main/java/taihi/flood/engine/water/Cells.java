package taihi.flood.engine.water;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import taihi.railway.tunnel.Profile;

/** A profile cut into cells for the routed model. Edge {@code i} lies before cell {@code i}. */
final class Cells {
    static final double USUAL_METRES = 20;

    final int count;
    final double[] edges;
    final double[] lengths;

    /** The bed's height in the middle of each cell. */
    final double[] beds;

    /** For each edge, the height that water must top to cross it. */
    final double[] sills;

    /** The mean depth at which each cell's rails are under. */
    final double[] railDepths;

    Cells(Profile profile, double cellMetres) {
        edges = cut(profile, cellMetres);
        count = edges.length - 1;
        lengths = new double[count];
        beds = new double[count];
        sills = new double[count + 1];
        railDepths = new double[count];
        Arrays.setAll(lengths, cell -> edges[cell + 1] - edges[cell]);
        Arrays.setAll(beds, cell -> profile.elevationAt(edges[cell] + lengths[cell] / 2));
        Arrays.fill(railDepths, Hydraulics.RAIL_METRES);
        for (int edge = 1; edge < count; edge++) {
            sills[edge] = Math.max(profile.elevationAt(edges[edge]), Math.max(beds[edge - 1], beds[edge]));
        }
        for (Profile.Turn sag : profile.sags()) {
            if (sag.first() == sag.last()) {
                for (int cell : beside(profile.metres(sag.first()))) {
                    railDepths[cell] = wedgeDepth(Math.max(0, beds[cell] - profile.elevation(sag.first())));
                }
            }
        }
    }

    /** Edges fall on the profile's points, but for those so near the last that the time step would have to shrink. */
    private static double[] cut(Profile profile, double cellMetres) {
        DoubleStream.Builder edges = DoubleStream.builder().add(profile.startMetres());
        double from = profile.startMetres();
        for (Profile.Point point : profile.points()) {
            double length = point.metres() - from;
            double left = profile.endMetres() - point.metres();
            if (left == 0 || Math.min(length, left) >= cellMetres / 2) {
                int parts = (int) Math.max(1, Math.round(length / cellMetres));
                for (int part = 1; part <= parts; part++) {
                    edges.add(part == parts ? point.metres() : from + length * part / parts);
                }
                from = point.metres();
            }
        }
        return edges.build().toArray();
    }

    /** Still water lies in a wedge at the foot of a cell, so it tops the rails there before the mean depth does. */
    private static double wedgeDepth(double middleAboveFoot) {
        double rail = Hydraulics.RAIL_METRES;
        return rail >= 2 * middleAboveFoot ? rail - middleAboveFoot : rail * rail / (4 * middleAboveFoot);
    }

    /** The one or two cells at the edge nearest the place, the lower first. */
    List<Integer> beside(double metres) {
        int found = Arrays.binarySearch(edges, metres);
        int after = Math.min(count, found >= 0 ? found : -found - 1);
        int edge = after > 0 && metres - edges[after - 1] < edges[after] - metres ? after - 1 : after;
        if (edge == 0 || edge == count) {
            return List.of(Math.min(edge, count - 1));
        }
        return beds[edge - 1] <= beds[edge] ? List.of(edge - 1, edge) : List.of(edge, edge - 1);
    }

    /** The cells that water poured in at the place runs into: all that fall away from it, or else all beside it. */
    List<Integer> below(double metres, double elevation) {
        List<Integer> falling =
                beside(metres).stream().filter(cell -> beds[cell] <= elevation).toList();
        return falling.isEmpty() ? beside(metres) : falling;
    }
}
