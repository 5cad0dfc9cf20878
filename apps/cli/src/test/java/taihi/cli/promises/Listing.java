package taihi.cli.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a program may rely on: names, each with some facts. A later release keeps every name and fact, and may add more.
 * A demand is the other way round: it may be dropped, and a released name gets no new one.
 */
public final class Listing {
    private static final String DEMANDS = "demands ";
    private static final String INDENT = "  ";

    private final Map<String, Set<String>> facts = new TreeMap<>();

    public void add(String name, String... more) {
        facts.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(List.of(more));
    }

    public void demand(String name, String what) {
        add(name, DEMANDS + what);
    }

    Set<String> names() {
        return facts.keySet();
    }

    /** The ways in which today's listing breaks this one. */
    List<String> breaksIn(Listing today) {
        List<String> breaks = new ArrayList<>();
        facts.forEach((name, released) -> {
            Set<String> now = today.facts.get(name);
            if (now == null) {
                breaks.add(name + " is gone");
                return;
            }
            released.stream()
                    .filter(fact -> !fact.startsWith(DEMANDS) && !now.contains(fact))
                    .forEach(fact -> breaks.add(name + " has lost: " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(DEMANDS) && !released.contains(fact))
                    .forEach(fact -> breaks.add(name + " now " + fact));
        });
        return breaks;
    }

    static Listing read(Path file) throws IOException {
        Listing listing = new Listing();
        String name = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                listing.add(name, line.substring(INDENT.length()));
            } else {
                name = line;
                listing.add(name);
            }
        }
        return listing;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        facts.forEach((name, all) -> {
            text.append(name).append('\n');
            all.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        Files.writeString(file, text);
    }
}
