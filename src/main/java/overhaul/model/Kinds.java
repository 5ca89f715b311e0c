package overhaul.model;

import java.util.List;
import overhaul.compare.CappedRoute;
import overhaul.compare.ExactRoute;
import overhaul.compare.RelaxedRoute;
import overhaul.compare.Route;
import overhaul.io.Resources;
import overhaul.model.age.AgeKind;
import overhaul.model.chance.ChanceKind;
import overhaul.model.hidden.SystemKind;
import overhaul.model.inspection.InspectionKind;
import overhaul.model.lifetimes.OpportunisticKind;
import overhaul.model.mdp.MdpKind;
import overhaul.model.wear.WearKind;
import overhaul.run.Lists;
import overhaul.run.Names;

/** The kinds of model that files may hold. */
public final class Kinds {
    public static final Route RELAXED = new RelaxedRoute();

    static final Route CAPPED = new CappedRoute();
    static final Route EXACT = new ExactRoute();
    private static final List<Kind> ALL = List.of(
            new WearKind(),
            new InspectionKind(),
            new OpportunisticKind(),
            new SystemKind(),
            new ChanceKind(),
            new AgeKind(),
            new MdpKind());

    private Kinds() {}

    /** Returns a kind's routes, which end with the exact one. A kind that is a Java caller's own has only that and the one for caps. */
    public static List<Route> routes(String kind) {
        return ALL.stream()
                .filter(each -> each.name.equals(kind))
                .findFirst()
                .map(each -> each.routes)
                .orElse(List.of(CAPPED, EXACT));
    }

    public static List<String> names() {
        return Lists.map(ALL, kind -> kind.name);
    }

    /** Returns the kind with a name. */
    public static Kind named(String name) {
        return ALL.get(names().indexOf(Names.oneOf("kind", name, names())));
    }

    /** Returns a commented model that solves as it stands. */
    public static String starter(String kind) {
        return Resources.text("/overhaul/starters/" + named(kind).name + ".yaml");
    }
}
