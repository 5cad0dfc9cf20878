package taihi.cli;

import io.quarkus.grpc.GrpcClient;
import jakarta.inject.Singleton;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.List;
import taihi.flood.v1.FloodGrpc;
import taihi.hazard.v1.ListWindowsRequest;
import taihi.stopplanner.v1.GetPlanResponse;

/** The demo's subway: says which of its stretches the flood service has closed. */
@Singleton
class DemoSubway implements DemoScene {
    private final FloodGrpc.FloodBlockingStub flood;

    DemoSubway(@GrpcClient("flood") io.grpc.Channel server) {
        flood = FloodGrpc.newBlockingStub(server);
    }

    @Override
    public void show(GetPlanResponse plan, PrintWriter out) {
        TimeText times = new TimeText(ZoneId.of(plan.getZone()));
        TextTable table = new TextTable("FROM", "TO", "CLOSES AT");
        List<taihi.hazard.v1.HazardWindow> closures =
                flood.listWindows(ListWindowsRequest.getDefaultInstance()).getWindowsList().stream()
                        .filter(window -> window.getSource().startsWith("tunnel:"))
                        .toList();
        closures.forEach(window -> table.row(
                window.getTrack().getFromStop(),
                window.getTrack().getToStop(),
                times.near(window.getStart(), plan.getAt())));
        if (!closures.isEmpty()) {
            out.println("Water at the subway's entrances closes its tunnel:");
            table.print(out);
        }
    }
}
