package taihi.railway.rules;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Station;
import taihi.railway.network.Structure;

/** Which windows can reach a railway's rails, given what carries them. Of several structures, the worst counts. */
public final class Exposure {
    /** How far into a tunnel its ramp is taken to lie open to the street. */
    private static final double PORTAL_METRES = 100;

    private final Network network;

    public Exposure(Network network) {
        this.network = network;
    }

    /** Whether a window that lies over the section reaches it there. */
    public boolean reaches(HazardWindow window, Section section) {
        SectionTraits traits = network.traits(section);
        for (Structure structure : traits.structures()) {
            boolean reached = structure == Structure.TUNNEL
                    ? window.kind() == Kind.FLOOD && !window.isStreetWater()
                    : !passesUnder(window, structure, traits);
            if (reached) {
                return true;
            }
        }
        return false;
    }

    /** A station is spared only if it is so on every line that it serves. One at a tunnel's mouth is in the wind. */
    public boolean reaches(HazardWindow window, Station station) {
        Predicate<Section> spared = window.kind() == Kind.FLOOD ? each -> passesUnder(window, each) : this::isAllTunnel;
        return !network.adjoining(station).stream().allMatch(spared);
    }

    /**
     * The street water that gets into a tunnel section: that at either of its stations, or on a ramp into it.
     *
     * @param along gives the windows over the straight line between two points
     */
    public Set<HazardWindow> entering(
            Section section, BiFunction<LatLon, LatLon, ? extends Collection<HazardWindow>> along) {
        Set<HazardWindow> found = new LinkedHashSet<>();
        if (!hasTunnel(section)) {
            return found;
        }
        for (Station end : List.of(section.from(), section.to())) {
            found.addAll(along.apply(end.point(), end.point()));
            if (isPortal(end, this::hasTunnel) || (isAllTunnel(section) && isPortal(end, this::isAllTunnel))) {
                double ramp = Math.min(PORTAL_METRES, section.lengthMetres());
                found.addAll(along.apply(
                        end.point(),
                        section.pointAt(end.equals(section.from()) ? ramp : section.lengthMetres() - ramp)));
            }
        }
        found.removeIf(window -> window.kind() != Kind.FLOOD);
        return found;
    }

    /** Where a tunnel ends and open track goes on. A tunnel that runs on under a surface line has no portal there. */
    private boolean isPortal(Station station, Predicate<Section> tunnel) {
        Set<Section> adjoining = network.adjoining(station);
        return adjoining.size() > 1 && adjoining.stream().filter(tunnel).count() == 1;
    }

    private boolean passesUnder(HazardWindow window, Section section) {
        SectionTraits traits = network.traits(section);
        return traits.structures().stream().allMatch(structure -> passesUnder(window, structure, traits));
    }

    private static boolean passesUnder(HazardWindow window, Structure structure, SectionTraits traits) {
        return window.isStreetWater()
                && structure.isElevated()
                && window.depth()
                        .filter(depth -> depth.staysBelow(traits.clearanceMetres()))
                        .isPresent();
    }

    private boolean hasTunnel(Section section) {
        return network.traits(section).structures().contains(Structure.TUNNEL);
    }

    private boolean isAllTunnel(Section section) {
        return hasTunnel(section) && network.traits(section).structures().size() == 1;
    }
}
