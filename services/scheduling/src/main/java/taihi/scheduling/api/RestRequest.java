package taihi.scheduling.api;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import taihi.common.v1.File;
import taihi.formats.file.InputFile;
import taihi.formats.table.LocalZone;
import taihi.platform.wire.Forms;
import taihi.platform.wire.ProtoJson;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.v1.DiagramView;
import taihi.scheduling.v1.Extras;
import taihi.scheduling.v1.RescheduleRequest;
import taihi.scheduling.v1.Scenario;
import taihi.scheduling.v1.SimulateRequest;

/** The parts of a REST call, which go together into the same request as gRPC takes. */
final class RestRequest {
    /** What is sent back. */
    enum Format {
        JSON,
        SVG,
        REALTIME
    }

    private static final List<String> PARAMETERS = List.of("date", "at", "why", "format");

    final Format format;

    private final Scenario.Builder scenario = Scenario.newBuilder();
    private final Extras.Builder extras = Extras.newBuilder();
    private String json = "{}";

    RestRequest(Map<String, List<String>> query, LocalZone zone) {
        query.keySet().stream()
                .filter(name -> !PARAMETERS.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw TaihiException.badArgument("the parameter \"" + name + "\" is not one of "
                            + String.join(", ", PARAMETERS) + "; all else goes in the JSON request");
                });
        query.getOrDefault("date", List.of()).forEach(scenario::setDate);
        query.getOrDefault("at", List.of())
                .forEach(text -> scenario.setAt(Values.timestamp(zone.argument("at", text))));
        query.getOrDefault("why", List.of())
                .forEach(trip -> extras.addWhyBuilder().setTripId(trip));
        format = query.getOrDefault("format", List.of()).stream()
                .findFirst()
                .map(text -> Values.choice("format", text, Format.class))
                .orElse(Format.JSON);
        if (format == Format.SVG) {
            extras.setDiagram(DiagramView.getDefaultInstance());
        }
        extras.setTripUpdates(format == Format.REALTIME);
    }

    /** The body is the request as JSON, or a delays table; its content, not its media type, says which. */
    RestRequest body(byte @Nullable [] body) {
        if (body != null && body.length > 0) {
            InputFile file = InputFile.of("request", body);
            if (file.opening().startsWith("{") || file.opening().startsWith("[")) {
                json = file.text();
            } else {
                scenario.setDelays(File.newBuilder().setContent(ByteString.copyFrom(body)));
            }
        }
        return this;
    }

    RestRequest form(MultipartFormDataInput form) {
        for (Map.Entry<String, List<File>> part : Forms.files(form).entrySet()) {
            File file = part.getValue().get(0);
            switch (part.getValue().size() == 1 ? part.getKey() : "") {
                case "request" -> json = Scheduler.file(file, "request").text();
                case "delays" -> scenario.setDelays(file);
                case "demand" -> scenario.setDemand(file);
                default ->
                    throw TaihiException.badArgument(
                            "the form may have one part each named request, delays and demand, and no other");
            }
        }
        return this;
    }

    SimulateRequest simulate() {
        return ProtoJson.merge(json, SimulateRequest.newBuilder())
                .mergeScenario(scenario.build())
                .mergeExtras(extras.build())
                .build();
    }

    RescheduleRequest reschedule() {
        return ProtoJson.merge(json, RescheduleRequest.newBuilder())
                .mergeScenario(scenario.build())
                .mergeExtras(extras.build())
                .build();
    }
}
