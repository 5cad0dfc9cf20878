package taihi.railway.rules;

import taihi.railway.hazard.HazardWindow;

/**
 * An effect on a stretch of track during {@code [start, end)}. The metres count from a section's first station, and
 * are 0 at a station.
 *
 * @param betweenStations true where it covers a whole section, and spares a train that stands at either end
 */
public record Restriction(
        Effect effect,
        double fromMetres,
        double toMetres,
        boolean betweenStations,
        double start,
        double end,
        HazardWindow window) {}
