package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.model.Abridged;
import overhaul.model.Evidence;
import overhaul.model.Kinds;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.run.LimitException;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.study.RunRow;

/** Finds the route for a model, among those that its kind lists. */
public final class Routes {
    private Routes() {}

    private static Stream<Route> fitting(Model model) {
        return Kinds.routes(model.kind()).stream().filter(route -> route.fits(model));
    }

    /** Returns the route that leads for a model. */
    public static Route of(Model model) {
        return fitting(model).filter(route -> route.leads(model)).findFirst().orElseThrow();
    }

    /** Returns the route that a method's name asks for, if it fits. */
    public static Optional<Route> named(Model model, String method) {
        return fitting(model)
                .filter(route -> !route.method().isEmpty() && route.method().equals(Names.key(method)))
                .findFirst();
    }

    /** Returns the route that solves a model by a method, which may be {@code auto}. */
    public static Route of(Model model, String method) {
        boolean auto = Names.key(method).equals(Solved.AUTO);
        return named(model, method)
                .orElseGet(() -> fitting(model)
                        .filter(route -> route.solvesUnasked(model)
                                && (auto || route.method().isEmpty()))
                        .findFirst()
                        .orElseThrow());
    }

    /** Returns the route that gave a result. */
    public static Route thatGave(Result result) {
        List<Route> routes = Kinds.routes(result.kind());
        return routes.stream().filter(route -> route.gave(result)).findFirst().orElse(routes.get(routes.size() - 1));
    }

    /** Returns a model after each route has made the choices that it leaves open. */
    public static Model settled(Model model, double mostPlainStates, Run run) {
        return through(model, (route, form) -> route.settle(form, mostPlainStates, run));
    }

    /** The same, with a smaller form taken only if the usual one does not fit. */
    public static Model settled(Model model, Run run) {
        return settled(model, Double.POSITIVE_INFINITY, run);
    }

    /** Returns a model after each route has made a first choice. */
    public static Model drafted(Model model) {
        return through(model, Route::draft);
    }

    private static Model through(Model model, BiFunction<Route, Model, Model> step) {
        Model form = model;
        for (Route route : Kinds.routes(model.kind())) {
            form = route.fits(form) ? step.apply(route, form) : form;
        }
        return form;
    }

    /** Scores a policy that can only be asked, on the form of the model that can price any policy. */
    public static Judgement score(Solvable model, OutsidePolicy policy, Run run) {
        Solvable whole = model instanceof Abridged brief ? brief.unabridged() : model;
        return of(whole).score(whole, policy, run);
    }

    /** Returns a refusal that names any route that could take the model. */
    public static LimitException withOffers(Model model, LimitException tooLarge) {
        String offers = fitting(model)
                .map(route -> route.offer(model))
                .filter(offer -> !offer.isEmpty())
                .collect(Collectors.joining(" "));
        return offers.isEmpty() ? tooLarge : new LimitException(tooLarge.getMessage() + " " + offers);
    }

    public static Evidence evidence(Solved solved) {
        return Kinds.routes(solved.model().kind()).stream()
                .flatMap(route -> route.evidence(solved).stream())
                .findFirst()
                .orElse(Evidence.NONE);
    }

    /** Returns what each route that fits a model adds to a study of it. */
    public static List<RouteStudy> studies(Model model) {
        return fitting(model).map(Route::study).distinct().toList();
    }

    /** Returns what the routes of all kinds find in a study's rows. */
    public static List<RouteStudy.Findings> findings(List<RunRow> rows) {
        return Kinds.names().stream()
                .flatMap(kind -> Kinds.routes(kind).stream())
                .map(Route::study)
                .distinct()
                .flatMap(study -> study.findings(rows).stream())
                .toList();
    }
}
