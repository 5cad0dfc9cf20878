package taihi.scheduling.engine.solve;

import java.util.Optional;
import taihi.scheduling.engine.day.Lateness;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Loss;

/** What a plan costs: its passengers' loss in yen or, without demand, the seconds by which its trains arrive late. */
record Price(double cost, double stranded, Optional<Loading> loading) {
    static Price of(EventGraph graph, Optional<Loading> near) {
        if (near.isPresent()) {
            Loading loading = near.get().at(graph);
            Loss loss = loading.loss();
            return new Price(loss.totalYen(), loss.stranded(), Optional.of(loading));
        }
        return new Price(Lateness.seconds(graph.day(), graph), 0, near);
    }
}
