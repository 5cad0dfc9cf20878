package taihi.evacuation.api;

import java.util.List;
import java.util.Optional;
import taihi.evacuation.engine.Town;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.formats.raster.GeoTiff;
import taihi.railway.problem.Findings;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;

/** Reads a town from a railway's files. */
public final class Towns {
    private Towns() {}

    /** The streets and shelters, with their heights where there is an elevation map. */
    public static Town read(RailwayFiles files, Findings findings) {
        return of(files.streets(findings), files.shelters(findings), files, findings);
    }

    /** The same, of streets and shelters that have been read. */
    public static Town of(StreetMap streets, List<Shelter> shelters, RailwayFiles files, Findings findings) {
        Optional<InputFile> elevation = files.find(RailwayFiles.Part.ELEVATION).map(InputFile::read);
        Town town = new Town(streets, shelters, elevation.map(GeoTiff::read));
        if (elevation.isPresent() && town.shareWithHeight() < 1) {
            findings.add(
                    elevation.get().origin(),
                    "there is no height for " + (int) Math.ceil(100 * (1 - town.shareWithHeight()))
                            + "% of the streets; they count as level");
        }
        return town;
    }
}
