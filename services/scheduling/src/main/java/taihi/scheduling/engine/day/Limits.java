package taihi.scheduling.engine.day;

import taihi.railway.problem.TaihiException;

/** Refuses a setting that is out of range. */
public final class Limits {
    private Limits() {}

    public static void require(String what, double value, long least, long most) {
        if (!(value >= least && value <= most)) {
            String shown = value == (long) value ? String.valueOf((long) value) : String.valueOf(value);
            throw TaihiException.badArgument(what + " " + shown + " is not from " + least + " to " + most);
        }
    }
}
