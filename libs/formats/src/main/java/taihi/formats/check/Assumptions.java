package taihi.formats.check;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import taihi.formats.starter.StarterPlatforms;
import taihi.railway.Railway;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;

/** Says what a railway is taken to be where its files are silent, and what follows from that. */
public record Assumptions(Railway railway, Consumer<String> out) {
    public void all() {
        Network network = railway.network();
        say(
                new StarterPlatforms(railway).singles(),
                network.stations().size(),
                "stations have one platform each way, unless platforms.csv or the timetable shows more. A second"
                        + " train must then wait further back or on open line, and none can overtake.");
        if (network.stations().stream().noneMatch(network::isTurnback)) {
            out.accept("No station has a turnback. No train turns short, so a closure stops the whole of its line.");
        }
        sections(
                traits -> traits.structures().equals(Set.of(Structure.GROUND)),
                "sections are at ground level, unless sections.csv says otherwise. A train may be left standing on"
                        + " an unlisted bridge in a gale, and an unlisted tunnel closes for wind.");
        say(
                network.sections().stream().filter(network::isStructureAssumed).count(),
                network.sections().size(),
                "sections are a subway's with no structure given, and are taken as tunnel|ground. Wind stops their trains"
                        + " as on the surface, and street water at a station enters them. Give their structure in sections.csv.");
        sections(
                traits -> traits.tracks() > 1 && traits.blocks().isEmpty(),
                "sections are double track with no limit of blocks. Trains may be stopped closer than your signals"
                        + " allow, and on an unlisted single track, face to face.");
        List<Section> sections = network.sections();
        say(
                sections.stream()
                        .filter(section -> section.line().points().size() == 2)
                        .count(),
                sections.size(),
                "sections are straight, for want of a curve in shapes.txt. Water that meets only the true curve is"
                        + " missed.");
        InferredWorkings.of(railway.timetable()).forEach(out);
    }

    private void sections(Predicate<SectionTraits> assumed, String what) {
        List<Section> all = railway.network().sections();
        say(all.stream().map(railway.network()::traits).filter(assumed).count(), all.size(), what);
    }

    private void say(long count, int of, String what) {
        if (count > 0) {
            out.accept((count == of ? "All " : count + " of ") + of + " " + what);
        }
    }
}
