package taihi.stopplanner.engine.solve;

/** A train's turn at a place, by the timetable. An earlier turn is the train ahead. */
record Turn(double arrive, double depart, int train) implements Comparable<Turn> {

    boolean isBefore(Turn other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Turn other) {
        int order = Double.compare(arrive, other.arrive);
        order = order != 0 ? order : Double.compare(depart, other.depart);
        return order != 0 ? order : Integer.compare(train, other.train);
    }
}
