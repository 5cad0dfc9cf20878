package taihi.flood.engine.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.tunnel.Depot;

class DepotPlannerTest {
    private static final int PLENTY = 100_000;

    private static List<Depot.Train> alike(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Depot.Train("t" + i, 200, "", 0))
                .toList();
    }

    private static Depot onePath(List<Depot.Train> trains, int berthMetres) {
        Depot.Berth berth = new Depot.Berth("hill", 100, berthMetres);
        return new Depot(trains, List.of(berth), List.of(new Depot.Route("up", berth, 900, 600, 300, 900)));
    }

    /** Ten trains 600 s apart, and the last needs 300 s to be clear. One driver is away for 1,800 s with each. */
    @Test
    void fleetTakesAsLongAsItsHeadwaysOrItsDrivers() {
        Depot depot = onePath(alike(10), 5000);
        assertThat(Departure.lastClearSeconds(DepotPlanner.plan(depot, new DepotRules(180, 10, PLENTY))
                        .departures()))
                .isEqualTo(5700);
        assertThat(Departure.lastClearSeconds(
                        DepotPlanner.plan(depot, new DepotRules(180, 1, PLENTY)).departures()))
                .isEqualTo(16_500);
        assertThat(DepotPlanner.plan(depot, new DepotRules(180, 10, 3000)).departures())
                .hasSize(5);
        assertThat(DepotPlanner.plan(depot, new DepotRules(180, 10, -1)).departures())
                .isEmpty();
    }

    @Test
    void twoShortTrainsAreSavedBeforeOneLongUnlessItBlocksTheirRoad() {
        Function<String, List<String>> saved = road -> DepotPlanner.plan(
                        onePath(
                                List.of(
                                        new Depot.Train("long", 300, road, 0),
                                        new Depot.Train("a", 150, road, 0),
                                        new Depot.Train("b", 150, road, 0)),
                                300),
                        new DepotRules(180, 3, PLENTY))
                .departures()
                .stream()
                .map(each -> each.train().id())
                .toList();
        assertThat(saved.apply("")).containsExactly("a", "b");
        assertThat(saved.apply("1")).containsExactly("long");
    }

    @Test
    void planEqualsExhaustiveSearch() {
        for (int seed = 0; seed < Integer.getInteger("taihi.seeds", 1000) / 8; seed++) {
            Random random = new Random(seed);
            List<Depot.Berth> berths = IntStream.range(0, 2)
                    .mapToObj(i -> new Depot.Berth("b" + i, 1 + random.nextInt(4), 200 + random.nextInt(500)))
                    .toList();
            Depot depot = new Depot(
                    IntStream.range(0, 2 + random.nextInt(4))
                            .mapToObj(i -> new Depot.Train(
                                    "t" + i,
                                    100 + 100 * random.nextInt(2),
                                    List.of("", "", "1", "2").get(random.nextInt(4)),
                                    300 * random.nextInt(3)))
                            .toList(),
                    berths,
                    IntStream.range(0, 1 + random.nextInt(3))
                            .mapToObj(i -> new Depot.Route(
                                    "p" + random.nextInt(2),
                                    berths.get(random.nextInt(2)),
                                    100 + random.nextInt(900),
                                    random.nextInt(700),
                                    random.nextInt(900),
                                    random.nextInt(600)))
                            .toList());
            DepotRules rules = new DepotRules(
                    1 + random.nextInt(300),
                    1 + random.nextInt(4),
                    random.nextBoolean() ? PLENTY : random.nextInt(3000));
            DepotPlanner.Result result = DepotPlanner.plan(depot, rules);
            List<Departure> plan = result.departures();
            for (int i = 0; i < plan.size(); i++) {
                assertThat(allowed(depot, rules, plan.subList(0, i), plan.get(i)))
                        .as("seed %d", seed)
                        .isTrue();
            }
            assertThat(cost(plan)).as("seed %d", seed).isEqualTo(leastCost(depot, rules, List.of()));
            assertThat(result.optimal()).isTrue();
        }
    }

    private static long cost(List<Departure> plan) {
        return -plan.size() * (1L << 40)
                + Departure.lastClearSeconds(plan) * (1L << 20)
                + plan.stream().mapToInt(each -> each.route().travelSeconds()).sum();
    }

    /** Every train by every route in every order, each at the first moment that something else frees for it. */
    private static long leastCost(Depot depot, DepotRules rules, List<Departure> gone) {
        long least = cost(gone);
        for (Depot.Train train : depot.trains()) {
            for (Depot.Route route : depot.routes()) {
                Optional<Departure> next = IntStream.concat(
                                IntStream.of(train.readySeconds()),
                                gone.stream()
                                        .flatMapToInt(each -> IntStream.of(
                                                each.atSeconds() + rules.headwaySeconds(),
                                                each.atSeconds() + each.route().headwaySeconds(),
                                                each.driverBackSeconds())))
                        .sorted()
                        .mapToObj(at -> new Departure(train, route, at))
                        .filter(each -> allowed(depot, rules, gone, each))
                        .findFirst();
                if (next.isPresent()) {
                    least = Math.min(
                            least,
                            leastCost(
                                    depot,
                                    rules,
                                    Stream.concat(gone.stream(), next.stream()).toList()));
                }
            }
        }
        return least;
    }

    private static boolean allowed(Depot depot, DepotRules rules, List<Departure> gone, Departure next) {
        Depot.Train train = next.train();
        List<Depot.Train> out = gone.stream().map(Departure::train).toList();
        List<Departure> beside = gone.stream()
                .filter(each -> each.route().berth().equals(next.route().berth()))
                .toList();
        return !out.contains(train)
                && next.atSeconds() >= train.readySeconds()
                && next.clearSeconds() <= rules.availableSeconds()
                && depot.trains().subList(0, depot.trains().indexOf(train)).stream()
                        .allMatch(before ->
                                train.road().isEmpty() || !before.road().equals(train.road()) || out.contains(before))
                && gone.stream()
                        .allMatch(each -> next.atSeconds() - each.atSeconds()
                                >= Math.max(
                                        rules.headwaySeconds(),
                                        each.route().path().equals(next.route().path())
                                                ? each.route().headwaySeconds()
                                                : 0))
                && gone.stream()
                                .filter(each -> each.driverBackSeconds() > next.atSeconds())
                                .count()
                        < rules.drivers()
                && beside.size() < next.route().berth().capacity()
                && beside.stream().mapToInt(each -> each.train().lengthMetres()).sum() + train.lengthMetres()
                        <= next.route().berth().lengthMetres();
    }
}
