package taihi.flood.engine.water;

import java.util.List;
import taihi.railway.tunnel.Entrance;

/** The formulas and constants of Nitta, Hideshima and Yamamoto, which both models use. */
public final class Hydraulics {
    public static final double BED_METRES = 3.0;
    public static final double RAIL_METRES = 0.198;
    private static final double ROUGHNESS = 0.02;
    private static final double STAIR_LOSS = 0.544;
    private static final double GRAVITY = 9.81;

    private Hydraulics() {}

    /** Equation 1, for the water above the board. */
    static double inflowM3s(Entrance entrance, double seconds) {
        double head = entrance.street().metresAt(seconds - entrance.lagSeconds()) - entrance.boardMetres();
        return head <= 0 ? 0 : entrance.widthMetres() * STAIR_LOSS * head * Math.sqrt(GRAVITY * head);
    }

    static double inflowM3s(List<Entrance> entrances, double seconds) {
        double sum = 0;
        for (int i = 0; i < entrances.size(); i++) {
            sum += inflowM3s(entrances.get(i), seconds);
        }
        return sum;
    }

    /** Equation 2: the flow at this depth is the conveyance times the root of the slope. */
    static double conveyance(double depthMetres) {
        double area = BED_METRES * depthMetres;
        double radius = area / (BED_METRES + 2 * depthMetres);
        return area * Math.cbrt(radius * radius) / ROUGHNESS;
    }
}
