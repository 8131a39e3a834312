import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;

/** Uses Waylight as a library. */
public final class NearestStops {
    private NearestStops() {}

    public static void main(String[] arguments) {
        RoadMap map = MapOpener.open(arguments.length > 0 ? arguments[0] : "gothenburg").map();
        Query query = Query.of(Catalog.algorithm("nearest", "ine"), Location.atVertex(0)).with("k", 3);
        for (Result result : new Solver().answer(map, query).results()) {
            System.out.println(map.pois().get(result.poi()).name() + ": " + result.lengthMm() / 1000 + " m");
        }
    }
}
