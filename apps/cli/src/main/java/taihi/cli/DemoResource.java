package taihi.cli;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import taihi.access.Roles;
import taihi.cli.internal.demo.DemoReplay;
import taihi.console.v1.DemoControl;
import taihi.platform.wire.ProtoJson;
import taihi.platform.wire.Values;

/** The console's buttons for the demo. On any other server there is nothing here. */
@Path("/console/api/demo")
@Produces(MediaType.APPLICATION_JSON)
public class DemoResource {
    private final DemoReplay replay;

    DemoResource(DemoReplay replay) {
        this.replay = replay;
    }

    @GET
    @RolesAllowed(Roles.VIEW)
    public String state() {
        return Values.json(replay.state());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.DISPATCH)
    public String steer(byte @Nullable [] body) {
        return Values.json(
                replay.steer(ProtoJson.request(body, DemoControl.newBuilder()).build()));
    }
}
