package taihi.formats.hazard;

import java.util.OptionalInt;
import java.util.stream.Stream;
import taihi.formats.file.InputFile;
import taihi.railway.geo.Area;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.PolygonArea;
import taihi.railway.hazard.HazardMap;
import taihi.railway.problem.Findings;

/** Reads a static flood map, of depths or of ranks: any value above 0 means that water can come. */
public final class HazardMapReader {
    private HazardMapReader() {}

    public static HazardMap read(InputFile file, Findings findings) {
        DepthMap map = DepthMap.read(file, Scale.METRES, OptionalInt.empty(), findings);
        if (map.patches().isEmpty()) {
            throw file.origin().error("this hazard map has no water anywhere, and would hide all rain");
        }
        Stream<Area> areas = map.patches().stream().map(DepthMap.Patch::area);
        if (map.coverage().isPresent()) {
            // A cell without data is not known to stay dry.
            return new HazardMap(
                    areas.map(GridArea.class::cast).reduce(map.coverage().get().complement(), GridArea::with));
        }
        return new HazardMap(new PolygonArea(
                areas.flatMap(area -> ((PolygonArea) area).shapes().stream()).toList()));
    }
}
