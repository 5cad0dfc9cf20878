package taihi.scheduling.engine.load;

/**
 * What passengers lose over the day, and what becomes of them.
 *
 * @param timeYen for time beyond a non-stop ride that leaves at once
 * @param leftBehind counts someone again for each full train that leaves them
 */
public record Loss(
        double timeYen,
        double crowdingYen,
        double transferYen,
        double strandedYen,
        double passengers,
        double arrived,
        double stranded,
        double transfers,
        double leftBehind) {

    public double totalYen() {
        return timeYen + crowdingYen + transferYen + strandedYen;
    }
}
