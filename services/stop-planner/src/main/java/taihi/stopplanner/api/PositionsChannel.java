package taihi.stopplanner.api;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import taihi.stopplanner.v1.ReportTrainsRequest;
import taihi.store.ForecastDesk;

/** Takes positions and delays from the messaging channel. A message is acknowledged once it is stored. */
@ApplicationScoped
public class PositionsChannel {
    private static final Logger LOG = Logger.getLogger(PositionsChannel.class);

    private final ReportBook reports;

    PositionsChannel(ReportBook reports) {
        this.reports = reports;
    }

    /** A bad message is logged and passed over, so that it holds up no other. */
    @Incoming("positions")
    @Blocking
    void take(byte @Nullable [] body) {
        try {
            reports.take(ReportTrainsRequest.newBuilder()
                    .setFeed(ForecastDesk.file(body))
                    .build());
        } catch (RuntimeException e) {
            LOG.warnf("A message of the positions channel was passed over: %s", e.getMessage());
        }
    }
}
