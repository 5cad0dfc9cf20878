package taihi.evacuation.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taihi.evacuation.engine.map.Landing;
import taihi.evacuation.engine.water.Flood;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Shelter;

/** The shelters that one kind of walker can reach, with the water on the last lines to each. */
final class Entrances {
    /**
     * @param link from the street to the shelter
     * @param floods those that come to the shelter itself
     */
    record Entrance(Shelter shelter, Landing landing, Stretch link, List<Flood> floods) {
        /** Whether no water is forecast at the shelter from the given time on, through every known window. */
        boolean staysDry(double fromSeconds) {
            return !awaits(false, fromSeconds);
        }

        boolean isScreened(double fromSeconds) {
            return awaits(true, fromSeconds);
        }

        private boolean awaits(boolean screening, double fromSeconds) {
            for (Flood flood : floods) {
                if (flood.screening() == screening && flood.endSeconds() > fromSeconds) {
                    return true;
                }
            }
            return false;
        }
    }

    private final List<Entrance> all = new ArrayList<>();
    private final Map<Integer, List<Entrance>> byPiece = new HashMap<>();
    private final BitSet pieces = new BitSet();

    Entrances(Ground ground, List<Town.Door> doors) {
        for (Town.Door door : doors) {
            LatLon point = door.shelter().point();
            Entrance entrance = new Entrance(
                    door.shelter(),
                    door.landing(),
                    ground.link(door.landing().point(), point),
                    ground.water().at(point, Double.NEGATIVE_INFINITY));
            all.add(entrance);
            byPiece.computeIfAbsent(door.landing().piece(), unused -> new ArrayList<>())
                    .add(entrance);
            pieces.set(door.landing().piece());
        }
    }

    List<Entrance> all() {
        return all;
    }

    List<Entrance> on(int piece) {
        return pieces.get(piece) ? byPiece.getOrDefault(piece, List.of()) : List.of();
    }
}
