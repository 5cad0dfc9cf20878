package taihi.formats.starter;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import taihi.formats.street.RailPiece;
import taihi.railway.network.Structure;

/**
 * What a map says of one section.
 *
 * @param structures empty where the map does not decide them
 */
record Survey(Set<Structure> structures, String note) {
    static final Survey NO_MAP = new Survey(Set.of(), "");
    static final Survey NOT_ON_MAP = new Survey(Set.of(), "not on the map");

    /** Shorter bridges, over a road or a brook, are on nearly every section on the ground. */
    private static final double SHORTEST_BRIDGE_METRES = 100;

    /** @param subway whether the section is taken for a subway's where no structure is given */
    static Survey of(MappedTrack.Match match, boolean subway) {
        List<RailPiece> pieces = match.pieces();
        if (match.hasOpenRival()) {
            return new Survey(Set.of(), "the map has both a tunnel and open track here");
        }
        if (MappedTrack.isTunnel(pieces)) {
            return new Survey(Set.of(Structure.TUNNEL), "by the map, all in tunnel");
        }
        Set<Structure> structures = structures(pieces);
        if (subway && !match.isNamed() && !structures.contains(Structure.TUNNEL)) {
            // Maps often lack a subway, and have the railway above it.
            boolean elevated = structures.stream().anyMatch(Structure::isElevated);
            structures.add(Structure.TUNNEL);
            return new Survey(
                    elevated ? structures : Set.of(),
                    "the map has only open track here, which may be another railway's");
        }
        return new Survey(
                structures,
                "by the map, " + Math.round(metres(pieces, Structure::isElevated)) + " m on bridges and "
                        + Math.round(metres(pieces, Structure.TUNNEL::equals)) + " m in tunnel, of "
                        + Math.round(MappedTrack.metres(pieces)) + " m");
    }

    private static Set<Structure> structures(List<RailPiece> pieces) {
        Set<Structure> found = EnumSet.noneOf(Structure.class);
        pieces.forEach(piece -> found.add(piece.structure()));
        if (found.contains(Structure.GROUND) && longestBridge(pieces) < SHORTEST_BRIDGE_METRES) {
            found.removeIf(Structure::isElevated);
        } else if (2 * metres(pieces, Structure::isElevated) >= MappedTrack.metres(pieces)
                && found.remove(Structure.BRIDGE)) {
            // Many viaducts are mapped as plain bridges.
            found.add(Structure.VIADUCT);
        }
        return found;
    }

    private static double metres(List<RailPiece> pieces, Predicate<Structure> kind) {
        return MappedTrack.metres(
                pieces.stream().filter(piece -> kind.test(piece.structure())).toList());
    }

    private static double longestBridge(List<RailPiece> pieces) {
        double longest = 0;
        double run = 0;
        for (RailPiece piece : pieces) {
            run = piece.structure().isElevated() ? run + piece.metres() : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
