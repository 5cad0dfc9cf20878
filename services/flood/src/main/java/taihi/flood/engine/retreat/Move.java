package taihi.flood.engine.retreat;

/**
 * One train's run to a refuge.
 *
 * @param crestMetres the crest that it makes for
 * @param standMetres where its middle comes to rest
 * @param travelSeconds from the order until then, with changing ends and waiting for the train ahead
 * @param leaveBySeconds the last moment for the order; infinite where nothing on the way closes
 * @param reverses whether time is allowed for changing ends
 */
public record Move(
        double crestMetres, double standMetres, double travelSeconds, double leaveBySeconds, boolean reverses) {}
