package taihi.scheduling.engine.day;

/** A day as it would be worked: its times, and which platform and vehicle each train has. It never changes. */
public final class Working implements Times {
    private final int[] times;
    private final int[] running;
    private final int[] platforms;
    private final int[] formedBy;
    private final int[] delays;

    /** Takes over the arrays. The first is by event, and the others by visit. */
    public Working(int[] times, int[] running, int[] platforms, int[] formedBy) {
        this(times, running, platforms, formedBy, new int[running.length]);
    }

    public Working(int[] times, int[] running, int[] platforms, int[] formedBy, int[] delays) {
        this.delays = delays;
        this.times = times;
        this.running = running;
        this.platforms = platforms;
        this.formedBy = formedBy;
    }

    @Override
    public int time(int event) {
        return times[event];
    }

    @Override
    public boolean runsOn(int visit) {
        return running[visit] != 0;
    }

    public boolean isMade(int visit) {
        return times[Events.arrival(visit)] != Events.NONE;
    }

    /** Whether the train comes to this visit from its previous one. */
    public boolean runsInto(int visit) {
        return visit > 0 && runsOn(visit - 1);
    }

    /** From 0 among the tracks that the train can use; {@code NONE} where the plan itself has more trains there than tracks. */
    public int platform(int visit) {
        return platforms[visit];
    }

    /** For a visit where a train starts, the visit where its vehicle ended its last trip, or {@code NONE}. */
    public int formedBy(int visit) {
        return formedBy[visit];
    }

    /** How late a delay of its own has the train leave the visit. */
    public int delaySeconds(int visit) {
        return delays[visit];
    }
}
