package taihi.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the invented inputs of bench/flood-speed into a folder. */
public final class FloodCases {
    private static final int LEAD_TIMES = 6;

    private FloodCases() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        series(folder.resolve("grids"), 2560, 3360);
        series(folder.resolve("small-grids"), 810, 1062);
        tunnel(folder.resolve("line"), 20, 30);
        tunnel(folder.resolve("long-line"), 200, 300);
    }

    /** Rising water in rolling country, to the centimetre. A fifth of the cells is wet at the last lead time. */
    private static void series(Path folder, int columns, int rows) throws IOException {
        StringBuilder table = new StringBuilder("kind,start,end,file\n");
        double[] across = IntStream.range(0, columns)
                .mapToDouble(x -> Math.sin(x / 97.0) + Math.sin(x / 23.0) / 2)
                .toArray();
        for (int lead = 0; lead < LEAD_TIMES; lead++) {
            table.append("flood,2026-09-08T0" + lead + ":00Z,2026-09-08T0" + (lead + 1) + ":00Z," + lead + ".asc\n");
            try (BufferedWriter out =
                    Files.newBufferedWriter(Files.createDirectories(folder).resolve(lead + ".asc"))) {
                out.write("ncols " + columns + "\nnrows " + rows
                        + "\nxllcorner 139\nyllcorner 35\ncellsize 0.0002\nNODATA_value -9999\n");
                for (int row = 0; row < rows; row++) {
                    double down = Math.sin(row / 131.0) + Math.sin(row / 37.0) / 2;
                    for (int column = 0; column < columns; column++) {
                        long centimetres = Math.round(200 * (across[column] + down - 2 + 0.2 * lead));
                        out.write(centimetres <= 0 ? "0 " : (double) centimetres / 100 + " ");
                    }
                    out.write('\n');
                }
            }
        }
        Files.writeString(folder.resolve("asc.csv"), table);
        Files.writeString(folder.resolve("tif.csv"), table.toString().replace(".asc", ".tif"));
    }

    /** A station on a crest each kilometre and a pumped sag between; water comes in at every third for three hours. */
    private static void tunnel(Path folder, int km, int trainCount) throws IOException {
        Random random = new Random(1);
        StringBuilder profile = new StringBuilder("km,elevation_m,station,pump_m3s\n");
        StringBuilder inflows = new StringBuilder("station,entrance,width_m,lag_s,time_s,street_depth_m\n");
        for (int station = 0; station <= km; station++) {
            profile.append(station + "," + (-8 - random.nextInt(6)) + ",S" + station + ",\n");
            if (station < km) {
                profile.append(station + ".5," + (-16 - random.nextInt(9)) + ",,0.05\n");
            }
            if (station % 3 == 1) {
                String entrance = "S" + station + ",1,4," + random.nextInt(600);
                inflows.append(entrance + ",0,0\n" + entrance + ",1200,0.6\n" + entrance + ",10800,0.6\n");
            }
        }
        Files.writeString(Files.createDirectories(folder).resolve("profile.csv"), profile);
        Files.writeString(folder.resolve("inflows.csv"), inflows);
        Files.writeString(
                folder.resolve("trains.csv"),
                IntStream.range(0, trainCount)
                        .mapToObj(train -> "t" + train + "," + (train + 0.5) * km / trainCount + "\n")
                        .collect(Collectors.joining("", "train_id,km\n", "")));
    }
}
