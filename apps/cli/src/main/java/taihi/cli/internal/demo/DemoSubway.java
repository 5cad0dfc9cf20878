package taihi.cli.internal.demo;

import io.quarkus.grpc.GrpcClient;
import jakarta.inject.Singleton;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.flood.api.TunnelForecast;
import taihi.flood.v1.FloodGrpc;
import taihi.hazard.v1.ListWindowsRequest;
import taihi.hazard.v1.Track;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.TrainOrder;

/** The demo's subway: says when the flood service closes more of it, and which trains stop for that. */
@Singleton
class DemoSubway implements DemoScene {
    private final FloodGrpc.FloodBlockingStub flood;
    private Set<Track> closed = Set.of();

    DemoSubway(@GrpcClient("flood") io.grpc.Channel server) {
        flood = FloodGrpc.newBlockingStub(server);
    }

    @Override
    public void reset() {
        closed = Set.of();
    }

    @Override
    public void show(GetPlanResponse plan, PrintWriter out) {
        List<taihi.hazard.v1.HazardWindow> closures =
                flood.listWindows(ListWindowsRequest.getDefaultInstance()).getWindowsList().stream()
                        .filter(window -> window.getSource().startsWith(TunnelForecast.PREFIX))
                        .toList();
        TimeText times = new TimeText(ZoneId.of(plan.getZone()));
        TextTable table = new TextTable("FROM", "TO", "CLOSES AT");
        Set<Track> before = closed;
        closed = closures.stream().map(taihi.hazard.v1.HazardWindow::getTrack).collect(Collectors.toSet());
        if (before.containsAll(closed)) {
            return;
        }
        closures.stream()
                .filter(window -> !before.contains(window.getTrack()))
                .forEach(window -> table.row(
                        window.getTrack().getFromStop(),
                        window.getTrack().getToStop(),
                        times.near(window.getStart(), plan.getAt())));
        out.println("Water at the subway's entrances will close its tunnel:");
        table.print(out);
        List<TrainOrder> caught = plan.getTrainsList().stream()
                .filter(order -> closures.stream()
                        .anyMatch(window -> window.getStart()
                                        .equals(order.getHazard().getStart())
                                && window.getEnd().equals(order.getHazard().getEnd())))
                .toList();
        caught.stream()
                .filter(TrainOrder::hasArriveAt)
                .forEach(order ->
                        out.println("For that, " + order.getTripId() + " stops at " + order.getPlaceName() + "."));
        List<TrainOrder> held =
                caught.stream().filter(order -> !order.hasArriveAt()).toList();
        if (!held.isEmpty()) {
            out.println("For that, " + held.get(0).getTripId() + " is held at "
                    + held.get(0).getPlaceName() + ". Trains held for it in all: " + held.size() + ".");
        }
    }
}
