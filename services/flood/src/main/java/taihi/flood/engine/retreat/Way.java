package taihi.flood.engine.retreat;

/** Toward lower or higher chainage. */
enum Way {
    BACK(-1),
    ON(1);

    final int sign;

    Way(int sign) {
        this.sign = sign;
    }

    static Way of(double displacement) {
        return displacement > 0 ? ON : BACK;
    }
}
