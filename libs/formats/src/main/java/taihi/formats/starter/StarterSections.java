package taihi.formats.starter;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import taihi.formats.street.RailPiece;
import taihi.formats.table.TableWriter;
import taihi.railway.Railway;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.Structure;
import taihi.railway.timetable.Trip;

/** A sections table to start from: a row for each section, with its structures where a map shows them. */
public final class StarterSections {
    private static final List<String> HEADER = List.of(
            "from_stop", "to_stop", "structure", "clearance_m", "blocks", "tracks", "from_name", "to_name", "note");

    private final Network network;
    private final Map<Section, Survey> surveys = new LinkedHashMap<>();

    public StarterSections(Railway railway, Optional<List<RailPiece>> map) {
        network = railway.network();
        Map<Section, Set<String>> routes = new HashMap<>();
        for (Trip trip : railway.timetable().trips()) {
            trip.course()
                    .legs()
                    .forEach(leg -> routes.computeIfAbsent(leg.section(), unused -> new TreeSet<>())
                            .add(trip.routeName()));
        }
        Optional<MappedTrack> track = map.map(MappedTrack::new);
        for (Section section : network.sections()) {
            surveys.put(
                    section,
                    track.map(each -> each.find(section, routes.getOrDefault(section, Set.of()))
                                    .map(match -> Survey.of(match, network.isStructureAssumed(section)))
                                    .orElse(Survey.NOT_ON_MAP))
                            .orElse(Survey.NO_MAP));
        }
    }

    /** How many sections the map shows to be of this kind, in whole or in part. */
    public long count(Structure structure) {
        return surveys.values().stream()
                .filter(survey -> survey.structures().contains(structure))
                .count();
    }

    /** Where trips join two neighbours by a second way too, their row covers both; it comes first, to be overridden. */
    public byte[] table() {
        Map<Section, Integer> reach = new HashMap<>();
        surveys.keySet()
                .forEach(section -> reach.put(
                        section,
                        network.between(section.from().id(), section.to().id())
                                .sections()
                                .size()));
        return TableWriter.forPeople(
                HEADER,
                surveys.entrySet().stream()
                        .sorted(Comparator.comparing(entry -> -reach.getOrDefault(entry.getKey(), 0)))
                        .map(entry -> row(entry.getKey(), entry.getValue())));
    }

    private static List<String> row(Section section, Survey survey) {
        return List.of(
                section.from().id(),
                section.to().id(),
                survey.structures().stream()
                        .sorted(Comparator.reverseOrder())
                        .map(structure -> structure.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining("|")),
                "",
                "",
                "",
                section.from().name(),
                section.to().name(),
                survey.note());
    }
}
