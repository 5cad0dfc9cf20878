package taihi.evacuation.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import taihi.evacuation.engine.Direction;
import taihi.evacuation.engine.Trail;
import taihi.evacuation.v1.Turn;
import taihi.railway.street.Way;
import taihi.railway.street.Wording;

/** Puts a walk's turns into words. */
final class Directions {
    private static final List<Wording> COMPASS = List.of(
            new Wording("north", "北"),
            new Wording("north-east", "北東"),
            new Wording("east", "東"),
            new Wording("south-east", "南東"),
            new Wording("south", "南"),
            new Wording("south-west", "南西"),
            new Wording("west", "西"),
            new Wording("north-west", "北西"));

    private Directions() {}

    static List<taihi.evacuation.v1.Direction> of(Trail trail, BitSet wet, String destination) {
        List<taihi.evacuation.v1.Direction> messages = new ArrayList<>();
        for (Direction direction : Direction.along(trail, wet)) {
            Wording text = direction.turn() == Direction.Turn.ARRIVE
                    ? new Wording("Arrive at " + destination, destination + "に到着")
                    : text(direction);
            messages.add(taihi.evacuation.v1.Direction.newBuilder()
                    .setTurn(Turn.valueOf("TURN_" + direction.turn()))
                    .setPathIndex(direction.pathIndex())
                    .setDistanceMetres(RouteMessages.tenths(direction.metres()))
                    .setStreetName(direction.way().map(Way::name).orElse(""))
                    .setWet(direction.wet())
                    .setText(text.english())
                    .setTextJa(text.japanese())
                    .build());
        }
        return messages;
    }

    private static Wording text(Direction direction) {
        Wording turn = turn(direction);
        Wording where =
                direction.way().map(Directions::where).orElse(new Wording(" off the mapped streets", "地図にない道を"));
        long metres = Math.max(1, Math.round(direction.metres()));
        return new Wording(
                turn.english() + " and go " + metres + " m" + where.english() + (direction.wet() ? " (water)" : ""),
                turn.japanese() + where.japanese() + metres + " m進む" + (direction.wet() ? "（浸水）" : ""));
    }

    private static Wording turn(Direction direction) {
        Wording compass = COMPASS.get((int) Math.round(direction.headingDegrees() / 45) % COMPASS.size());
        return switch (direction.turn()) {
            case DEPART -> new Wording("Head " + compass.english(), compass.japanese() + "へ向かい、");
            case STRAIGHT, ARRIVE -> new Wording("Keep straight", "直進し、");
            case SLIGHT_LEFT -> new Wording("Bear left", "左斜め前へ曲がり、");
            case LEFT -> new Wording("Turn left", "左折し、");
            case SHARP_LEFT -> new Wording("Turn sharp left", "左後方へ曲がり、");
            case SLIGHT_RIGHT -> new Wording("Bear right", "右斜め前へ曲がり、");
            case RIGHT -> new Wording("Turn right", "右折し、");
            case SHARP_RIGHT -> new Wording("Turn sharp right", "右後方へ曲がり、");
        };
    }

    private static Wording where(Way way) {
        Wording kind = way.surface() == Way.Surface.STEPS
                ? new Wording(" by the steps", "階段")
                : switch (way.grade()) {
                    case GROUND -> Wording.NONE;
                    case UNDERPASS -> new Wording(" through the underpass", "地下道");
                    case BRIDGE, OVERPASS -> new Wording(" over the bridge", "橋");
                };
        String japanese = way.name().isEmpty() || kind.equals(Wording.NONE)
                ? way.inJapanese() + kind.japanese()
                : way.inJapanese() + "（" + kind.japanese() + "）";
        return new Wording(
                kind.english() + (way.name().isEmpty() ? "" : " on " + way.inEnglish()),
                japanese.isEmpty() ? "" : japanese + "を");
    }
}
