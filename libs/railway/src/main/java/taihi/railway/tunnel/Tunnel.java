package taihi.railway.tunnel;

import java.util.List;

/** One subway line and its entrances. */
public record Tunnel(Profile profile, List<Entrance> entrances) {
    public Tunnel {
        entrances = List.copyOf(entrances);
    }
}
