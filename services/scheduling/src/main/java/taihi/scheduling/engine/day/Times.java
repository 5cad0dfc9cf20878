package taihi.scheduling.engine.day;

/** When the day's trains run, as planned or as forecast. See {@link Events}. */
public interface Times {
    /** In seconds of the service day, or {@link Events#NONE} where the event is cancelled. */
    int time(int event);

    /** Whether the train runs from this visit on to its next. */
    boolean runsOn(int visit);

    static Times planned(ServiceDay day) {
        return new Times() {
            @Override
            public int time(int event) {
                return day.planned(event);
            }

            @Override
            public boolean runsOn(int visit) {
                return day.legIndex(visit) != Events.NONE;
            }
        };
    }
}
