package taihi.formats.grib;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import taihi.formats.file.InputFile;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.problem.Findings;
import taihi.railway.weather.TornadoNowcast;

/** Reads JMA's tornado nowcast (竜巻発生確度ナウキャスト), whole or not at all. */
public final class TornadoNowcastReader {

    private static final int CATEGORY = 193;
    private static final int STEPS = 7;
    private static final float NO_RISK = 1;
    private static final float LIKELIHOOD_1 = 2;
    private static final float LIKELIHOOD_2 = 3;

    private TornadoNowcastReader() {}

    /** True of any GRIB file, so that one of another kind is refused in its own terms. */
    public static boolean recognises(InputFile file) {
        return Grib2.recognises(file);
    }

    public static TornadoNowcast read(InputFile file, Findings findings) {
        List<Field> fields = Grib2.read(file);
        fields.forEach(field -> requireTornado(file, field));
        if (fields.size() != STEPS) {
            throw file.origin().error("a tornado nowcast has " + STEPS + " fields, but this has " + fields.size());
        }
        Field first = fields.get(0);
        Identification made = first.identification();
        List<TornadoNowcast.Step> steps = new ArrayList<>();
        for (Field field : fields) {
            Duration lead = TornadoNowcast.STEP.multipliedBy(steps.size());
            if (!field.product().lead().equals(lead)
                    || !field.identification().equals(made)
                    || !field.frame().equals(first.frame())) {
                throw file.origin()
                        .error("field " + (steps.size() + 1) + " is not the same nowcast's for +" + lead.toMinutes()
                                + " minutes");
            }
            float[] values = field.values();
            steps.add(new TornadoNowcast.Step(
                    made.referenceTime().plus(lead),
                    atLeast(NO_RISK, values, field.frame()),
                    atLeast(LIKELIHOOD_1, values, field.frame()),
                    atLeast(LIKELIHOOD_2, values, field.frame())));
        }
        if (!made.operational()) {
            findings.add(file.origin(), "this is marked as a test product; it is used as if it were real");
        }
        return new TornadoNowcast(made.referenceTime(), steps);
    }

    private static void requireTornado(InputFile file, Field field) {
        Identification made = field.identification();
        Product product = field.product();
        if (RainGridReader.isRain(field)) {
            throw file.origin()
                    .error("this is JMA's rainfall, which the flood service takes, and not its tornado nowcast");
        }
        if (made.centre() != Identification.TOKYO
                || made.discipline() != 0
                || product.category() != CATEGORY
                || product.parameter() != 0) {
            throw file.origin()
                    .error("this is not JMA's tornado nowcast: it holds parameter " + made.discipline() + "."
                            + product.category() + "." + product.parameter() + " from centre " + made.centre());
        }
        if (!field.packed().levelValues().equals(List.of(NO_RISK, LIKELIHOOD_1, LIKELIHOOD_2))) {
            throw file.origin().error("this is not JMA's tornado nowcast: its levels are not 1, 2 and 3");
        }
    }

    private static GridArea atLeast(float least, float[] values, GridFrame frame) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] >= least) {
                cells.set(cell);
            }
        }
        return new GridArea(frame, cells);
    }
}
