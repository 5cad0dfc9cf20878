package taihi.formats.street;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.street.Itinerary;

/** Writes walks as HTML that prints one A4 page for each, in Japanese and English. It runs no script and loads nothing. */
public final class RouteSheet {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A longer name is cut, so that it cannot push the turns off the page. */
    private static final int MOST_CHARACTERS = 120;

    // The page, in points.
    private static final double WIDTH = 530;
    private static final double TURNS_HEIGHT = 330;
    private static final double NOTICE_HEIGHT = 24;

    private static final int MOST_COLUMNS = 5;

    private static final double LARGEST_POINTS = 11;
    private static final double SMALLEST_POINTS = 5;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="ja"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>避難経路 Evacuation route</title>
            <style>
            @page { size: A4; margin: 10mm }
            body { font: 9pt/1.3 sans-serif; max-width: 190mm; margin: 0 auto; color: #000; background: #fff; overflow-wrap: anywhere }
            section + section { break-before: page }
            h1 { font-size: 15pt; margin: 0 0 1mm } h2 { font-size: 13pt; margin: 0 } p { margin: .5mm 0 }
            .standing { border: .4mm solid; padding: 1.5mm 2mm } .warning { border-width: 1.4mm }
            table { width: 100%; margin: 1mm 0 } th { font-size: 7pt; font-weight: normal; text-align: left } td { font-size: 11pt; font-weight: bold }
            svg { display: block; width: 100%; border: .2mm solid; box-sizing: border-box; font-size: 11px }
            path { fill: none; stroke-linecap: round; stroke-linejoin: round }
            .street { stroke: #999 } .wet { stroke: #8cbdf0; stroke-width: 5 } .walk { stroke: #000; stroke-width: 3.5 } .scale { stroke: #000 }
            g text { text-anchor: middle; font-weight: bold } .turn circle { fill: #fff; stroke: #000 } .end text { fill: #fff }
            ol { margin: 1mm 0; padding: 0; column-gap: 3mm; line-height: 1.2 } li { break-inside: avoid; margin: 0 0 .3em 2.4em }
            li.wading { font-weight: bold } small { display: block; font-size: 7pt }
            </style></head><body>
            """;

    private RouteSheet() {}

    /** @param streets gives the streets in a box */
    public static String write(
            List<Itinerary> walks, Function<Envelope, List<Itinerary.Backdrop>> streets, ZoneId zone) {
        return walks.stream()
                .map(walk -> "<section>" + heading(walk) + facts(walk, zone) + SheetMap.of(walk, streets) + turns(walk)
                        + foot(walk, zone) + "</section>\n")
                .collect(Collectors.joining(
                        "",
                        HEAD,
                        (walks.isEmpty() ? "<p>経路はありません。 There are no routes.</p>" : "") + "</body></html>\n"));
    }

    private static String heading(Itinerary walk) {
        String standing = switch (walk.standing()) {
            case SAFE_ROUTE -> "予測された浸水を避ける経路 Keeps clear of forecast water";
            case UNCHECKED_ROUTE -> "注意：安全は未確認 CAUTION: NOT KNOWN TO BE SAFE";
            case THROUGH_WATER -> "危険：浸水区間を通ります DANGER: THROUGH WATER";
            case NO_ROUTE -> "経路なし NO ROUTE";
            case INSPECTION -> "点検経路 Inspection route";
        };
        boolean calm =
                walk.standing() == Itinerary.Standing.SAFE_ROUTE || walk.standing() == Itinerary.Standing.INSPECTION;
        String title = Stream.of(walk.title(), walk.destination())
                .filter(name -> !name.isEmpty())
                .map(name -> "<bdi>" + text(cut(name)) + "</bdi>")
                .collect(Collectors.joining(" → "));
        return "<h1>" + title + "</h1><div class='standing" + (calm ? "" : " warning") + "'><h2>" + standing
                + "</h2><p>"
                + text(walk.reason().japanese()) + "</p><p lang='en'>"
                + text(walk.reason().english()) + "</p>"
                + walk.notices().stream()
                        .map(notice -> "<p><b>注意 Note:</b> " + text(notice) + "</p>")
                        .collect(Collectors.joining())
                + "</div>";
    }

    private static String facts(Itinerary walk, ZoneId zone) {
        Map<String, String> facts = new LinkedHashMap<>();
        walk.people().ifPresent(people -> facts.put("人数 People", String.valueOf(people)));
        if (walk.arriveAt().isPresent()) {
            facts.put("距離 Distance", Math.round(walk.metres()) + " m");
        }
        // Cut to the minute, a time to leave by errs early. A crew must not be early, so its time errs late.
        long late = walk.standing() == Itinerary.Standing.INSPECTION ? 59 : 0;
        walk.leaveAt()
                .ifPresent(time -> facts.put(
                        walk.arriveAt().isPresent() ? "出発 Leave" : "時刻 Time",
                        TIME.format(time.plusSeconds(late).atZone(zone))));
        walk.leaveBy().ifPresent(time -> facts.put("出発期限 Leave no later than", TIME.format(time.atZone(zone))));
        walk.arriveAt()
                .ifPresent(time ->
                        facts.put("到着 Arrive", TIME.format(time.plusSeconds(59).atZone(zone))));
        return "<table><tr>"
                + facts.keySet().stream().map(name -> "<th>" + name + "</th>").collect(Collectors.joining())
                + "</tr><tr>"
                + facts.values().stream().map(value -> "<td>" + value + "</td>").collect(Collectors.joining())
                + "</tr></table>";
    }

    /** The more turns, the smaller the type. None is ever left out: a walk of over 70 may run on to a second page. */
    private static String turns(Itinerary walk) {

        double room = TURNS_HEIGHT - NOTICE_HEIGHT * walk.notices().size();
        int columns = IntStream.rangeClosed(1, MOST_COLUMNS)
                .boxed()
                .filter(each -> points(walk, each, room) > SMALLEST_POINTS)
                .max(Comparator.comparingDouble(each -> points(walk, each, room)))
                .orElse(MOST_COLUMNS);
        double points = points(walk, columns, room);
        return String.format(Locale.ROOT, "<ol style='font-size:%.2fpt;columns:%d'>", points, columns)
                + walk.steps().stream()
                        .map(step -> (step.wet() ? "<li class='wading'>" : "<li>")
                                + text(step.text().japanese()) + "<br><span lang='en'>"
                                + text(step.text().english()) + "</span></li>")
                        .collect(Collectors.joining())
                + "</ol>";
    }

    /** The largest type in which the turns fit. Columns do not come out even, so one turn more is allowed for. */
    private static double points(Itinerary walk, int columns, double room) {
        double points = LARGEST_POINTS;
        while (points > SMALLEST_POINTS
                && (height(walk, WIDTH / columns / points - 3.5) / columns + 3) * points > room) {
            points -= 0.25;
        }
        return points;
    }

    /** Of all the turns in one column, in ems. */
    private static double height(Itinerary walk, double widthEms) {
        return walk.steps().stream()
                .mapToDouble(step -> 0.3
                        + 1.2
                                * (Math.ceil(ems(step.text().japanese()) / widthEms)
                                        + Math.ceil(ems(step.text().english()) / widthEms)))
                .sum();
    }

    private static double ems(String text) {
        return text.chars().mapToDouble(c -> c < 0x2e80 ? 0.6 : 1).sum();
    }

    private static String foot(Itinerary walk, ZoneId zone) {
        return "<small>黒線：経路　太い青線：浸水が予測される道路　予測は外れることがあります。現地の状況と指令の指示を優先してください。</small>"
                + "<small lang='en'>Black: the walk. Thick blue: streets with water in the forecast. Forecasts can be wrong: what you see and what the control room says come first. Times: "
                + text(zone.getId()) + "." + (walk.path().isEmpty() ? "" : " Map data © OpenStreetMap contributors.")
                + "</small>";
    }

    private static String cut(String name) {
        return name.codePointCount(0, name.length()) <= MOST_CHARACTERS
                ? name
                : name.substring(0, name.offsetByCodePoints(0, MOST_CHARACTERS)) + "…";
    }

    /** Names come from users' files, and must neither become markup nor turn a line round. */
    private static String text(String raw) {
        return raw.replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
