package overhaul.io;

import java.util.List;
import overhaul.model.age.AgeKind;
import overhaul.model.chance.ChanceKind;
import overhaul.model.inspection.InspectionKind;
import overhaul.model.mdp.MdpKind;
import overhaul.model.opportunistic.OpportunisticKind;
import overhaul.model.support.Kind;
import overhaul.model.system.SystemKind;
import overhaul.model.wear.WearKind;
import overhaul.run.Names;

/** The kinds of model that files may hold. */
public final class Kinds {
    private static final List<Kind> ALL = List.of(
            new WearKind(),
            new InspectionKind(),
            new OpportunisticKind(),
            new SystemKind(),
            new ChanceKind(),
            new AgeKind(),
            new MdpKind());

    private Kinds() {}

    public static List<String> names() {
        return ALL.stream().map(Kind::name).toList();
    }

    /** Returns the kind with a name. */
    public static Kind named(String name) {
        return ALL.get(names().indexOf(Names.oneOf("kind", name, names())));
    }

    /** Returns a commented model that solves as it stands. */
    public static String starter(String kind) {
        return Resources.text("/overhaul/starters/" + named(kind).name() + ".yaml");
    }
}
