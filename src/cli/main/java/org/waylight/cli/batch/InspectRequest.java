package org.waylight.cli.batch;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.cli.parts.Inspection;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapDiagnostics;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Solver;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.render.basemap.DiagnosticsLayer;

/** An {@code inspect} request. The map and its health are its own subjects, and the questions bring all others. */
final class InspectRequest {
    private static final Inspection HEALTH = Inspection.of("health", InspectRequest::health);

    private InspectRequest() {}

    static ObjectNode run(OpenedMap opened, Fields request, Solver solver) {
        Inspection inspection = find(request.text("inspect"));
        ObjectNode reply = Json.object();
        SavedFiles saved = SavedFiles.ofMap(request, inspection.savesFeatures());
        inspection
                .action()
                .accept(new Inspection.Context(opened.map(), opened.elements(), request, solver, saved, reply));
        return reply;
    }

    private static Inspection find(String subject) {
        List<Inspection> all = Stream.concat(
                        QuestionCli.all().stream().flatMap(part -> part.inspections().stream()),
                        Stream.of(HEALTH, MapInspection.INSPECTION))
                .toList();
        return all.stream()
                .filter(inspection -> inspection.subject().equals(subject))
                .findFirst()
                .orElseThrow(() -> new InputException("inspect must be one of "
                        + all.stream().map(Inspection::subject).collect(joining(", ")) + ", not \"" + subject + "\""));
    }

    private static void health(Inspection.Context context) {
        Network network = context.map().network();
        ObjectNode reply = context.reply();
        MapDiagnostics health = MapDiagnostics.of(context.map());
        health.islands().stream().mapToObj(network::id).forEach(reply.putArray("islands")::add);
        health.traps().stream().mapToObj(network::id).forEach(reply.putArray("traps")::add);
        health.nearMisses().stream()
                .map(at -> Json.place(network.projection(), at))
                .forEach(reply.putArray("nearMisses")::add);
        reply.put("farOff", health.farOff().size());
        context.saved().writeMap(context.map(), null, Set.of(DiagnosticsLayer.LAYER));
    }
}
