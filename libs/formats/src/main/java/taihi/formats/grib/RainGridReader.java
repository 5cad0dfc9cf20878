package taihi.formats.grib;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import taihi.formats.file.InputFile;
import taihi.railway.geo.GridFrame;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.weather.RainGrids;

/** Reads JMA's 1 km rain: the radar composite, the analysed rain and the short-range forecast. Whole or not at all. */
public final class RainGridReader {
    private static final int MOISTURE = 1;
    private static final int HOURLY_RAIN = 200;
    private static final Set<Integer> INTENSITIES = Set.of(201, 203);
    private static final int MOST_FIELDS = 100;
    private static final Duration LONGEST_LEAD = Duration.ofDays(2);

    private RainGridReader() {}

    /** A damaged GRIB file is an error here, whatever it held. */
    public static boolean recognises(InputFile file) {
        return Grib2.recognises(file) && isRain(Grib2.read(file).get(0));
    }

    static boolean isRain(Field field) {
        return field.identification().centre() == Identification.TOKYO
                && field.product().category() == MOISTURE
                && !field.product().period().isZero();
    }

    /** Files that have been joined end to end are read as one, issued when the last of them was. */
    public static RainGrids read(InputFile file, Findings findings) {
        List<Field> fields = Grib2.read(file);
        if (fields.size() > MOST_FIELDS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE, file.name() + ": more fields of rain than the limit of " + MOST_FIELDS);
        }
        GridFrame frame = fields.get(0).frame();
        List<RainGrids.Step> steps = new ArrayList<>();
        for (Field field : fields) {
            Product product = field.product();
            Origin origin = new Origin(file.name(), "field", steps.size() + 1L);
            if (!isRain(field) || !field.frame().equals(frame)) {
                throw origin.error("this is not JMA's rain on the grid of the first field");
            }
            if (product.parameter() != HOURLY_RAIN && !INTENSITIES.contains(product.parameter())) {
                throw origin.error("parameter 1." + product.parameter()
                        + " is neither the rain in an hour (1.200) nor its intensity (1.201, 1.203)");
            }
            long minutes = product.period().toMinutes();
            if (minutes < (product.parameter() == HOURLY_RAIN ? 60 : 1)
                    || minutes > 60
                    || product.lead().abs().compareTo(LONGEST_LEAD) > 0) {
                throw origin.error("the GRIB2 data is damaged: the field is for " + minutes + " minutes from "
                        + product.lead().toMinutes());
            }
            Instant start = field.identification().referenceTime().plus(product.lead());
            steps.add(new RainGrids.Step(start, start.plus(product.period()), field::values));
        }
        if (!fields.get(0).identification().operational()) {
            findings.add(file.origin(), "this is marked as a test product; it is used as if it were real");
        }
        steps.sort(Comparator.comparing(RainGrids.Step::start));
        return new RainGrids(
                Collections.max(fields.stream()
                        .map(field -> field.identification().referenceTime())
                        .toList()),
                frame,
                steps);
    }
}
