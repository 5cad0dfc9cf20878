package taihi.railway.timetable;

import java.util.List;
import java.util.stream.Stream;
import taihi.railway.feed.internal.Mode;
import taihi.railway.timetable.Workings.Link;

/**
 * Judges whether trains run through a border, from it and the border of the opposite direction. What looks like it
 * may be chance, at a busy station, or a connection between two lines that each turn back.
 */
record ThroughRunning(Border border, Border back) {
    /** Numbers count the hours, so two lines' trains share their digits now and then. */
    private static final double LEAST_NUMBERED_SHARE = 0.1;
    /** A city has hundreds of places where two lines end side by side. */
    private static final double MOST_CHANCE = 0.02;
    /** A through train stands no longer than it must. A connection leaves time to walk. */
    private static final double LONGEST_DWELL_SECONDS = 150;

    private static final int LONGEST_LAYOVER_MINUTES = 30;
    private static final double ABOUT_AS_REGULAR = 0.8;
    /** A feed may give each line a stop of its own on one platform, but it takes this many trains to show that. */
    private static final int LEAST_ACROSS_PLATFORMS = 10;

    /** The pairs that the feed itself marks as one train. */
    List<Link> marked() {
        List<Link> numbered = border.sameNumber();
        if (!keepsNumbers(numbered)) {
            numbered.removeIf(pair -> !Signs.shareLetters(pair.from(), pair.to()));
        }
        return Stream.concat(numbered.stream(), border.signedOnward().stream())
                .filter(pair -> mode(pair.from()).sharesRailsWith(mode(pair.to())))
                .toList();
    }

    /** The pairs that only their times suggest. None where the border as a whole speaks against it. */
    List<Link> likely() {
        if (!isSuggested()) {
            return List.of();
        }
        List<Link> close = border.close();
        if (isSignedElsewhere(close) || isSignedElsewhere(back.close())) {
            return List.of();
        }
        close.removeIf(pair ->
                mode(pair.from()).isHeavy() ? !mode(pair.to()).isHeavy() : mode(pair.from()) != mode(pair.to()));
        close.removeIf(pair -> Signs.isSignedElsewhere(pair.from(), pair.to()));
        boolean acrossPlatforms = close.stream().allMatch(ThroughRunning::changesPlatform);
        if (!acrossPlatforms || border.quieter() < LEAST_ACROSS_PLATFORMS) {
            close.removeIf(ThroughRunning::changesPlatform);
        }
        return close.isEmpty() || keepsNumbers(border.sameNumber()) || !isConnection(close, acrossPlatforms)
                ? close
                : List.of();
    }

    private boolean keepsNumbers(List<Link> numbered) {
        return numbered.size() >= LEAST_NUMBERED_SHARE * border.quieter();
    }

    private boolean isSuggested() {
        if (back.leaving().isEmpty() && (border.isOneLine() || back.arriving().isEmpty())) {
            return true;
        }
        if (!border.isInStep() && !back.isInStep()) {
            return false;
        }
        if (border.isOneLine()) {
            return true;
        }
        // Trains that run through onto another line must come back from it.
        Rhythm out = border.halts();
        Rhythm home = back.halts();
        return out.paired() > 0
                && (home.paired() > 0 || home.quieter() == 0)
                && out.chance(Border.LONGEST_HALT_MINUTES) * home.chance(Border.LONGEST_HALT_MINUTES) <= MOST_CHANCE;
    }

    /** Each sign of a connection is also seen at some true border, so it takes two. */
    private boolean isConnection(List<Link> close, boolean acrossPlatforms) {
        Rhythm out = border.halts();
        Rhythm home = back.halts();
        boolean timeToChange = Math.max(out.usualSeconds(), home.usualSeconds()) > LONGEST_DWELL_SECONDS;
        boolean changeDemanded = close.stream()
                .allMatch(pair -> pair.from().listing().changeSeconds(pair.to().listing()) > 0);
        double regular = Math.max(Border.LEAST_SHARE, ABOUT_AS_REGULAR * Math.max(out.share(), home.share()));
        boolean bothTurnBack = turnbacks(border, back) >= regular && turnbacks(back, border) >= regular;
        return Stream.of(acrossPlatforms, timeToChange, changeDemanded, bothTurnBack)
                        .filter(sign -> sign)
                        .count()
                >= 2;
    }

    /** The share of a line's trains that leave again after one usual layover. */
    private static double turnbacks(Border in, Border out) {
        return Rhythm.of(in.arriving(), out.leaving(), 1, LONGEST_LAYOVER_MINUTES)
                .share();
    }

    /** Whether most arrivals go on to track that the feed does not have. */
    private static boolean isSignedElsewhere(List<Link> close) {
        return 2
                        * close.stream()
                                .filter(pair -> Signs.isSignedElsewhere(pair.from(), pair.to()))
                                .count()
                > close.size();
    }

    private static boolean changesPlatform(Link pair) {
        return pair.from().listing().changesPlatformFor(pair.to().listing());
    }

    private static Mode mode(Trip trip) {
        return trip.listing().mode();
    }
}
