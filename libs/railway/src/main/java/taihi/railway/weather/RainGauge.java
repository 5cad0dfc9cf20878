package taihi.railway.weather;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.hazard.Place;
import taihi.railway.problem.Origin;

/**
 * A rain gauge and the track that it guards.
 *
 * @param hourlyMm its own limit, if it has one; likewise {@code runningMm}
 * @param reach the ground that its rain speaks for, where a hazard map is to narrow its windows
 */
public record RainGauge(
        String id,
        Place.OnTrack track,
        OptionalDouble hourlyMm,
        OptionalDouble runningMm,
        Optional<Envelope> reach,
        Origin origin) {}
