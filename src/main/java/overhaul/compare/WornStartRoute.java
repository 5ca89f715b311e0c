package overhaul.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.model.hidden.ControllerTable;
import overhaul.model.hidden.HiddenModel;
import overhaul.model.system.SystemModel;
import overhaul.run.Run;

/** The exact route of a system that is seen and does not start new. It also scores the plans of nodes that were stored for such a system. */
public final class WornStartRoute extends ExactRoute {
    @Override
    public boolean fits(Model model) {
        return model instanceof SystemModel system && !system.startsNew();
    }

    @Override
    public boolean gave(Result result) {
        return false;
    }

    @Override
    public Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run) {
        try {
            Objects.requireNonNull(file.apply(Header.of(List.of(ControllerTable.NODE))));
        } catch (InputException noNodes) {
            return super.scoreTable(model, file, run);
        }
        return new HiddenRoute().scoreTable(HiddenModel.of((SystemModel) model), file, run);
    }
}
