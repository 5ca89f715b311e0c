package overhaul.model.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.WorkOrders;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.TableOptions;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads what a log's planned replacements were, and asks where the log leaves that in doubt. */
final class PlannedKey {
    static final String KEY = "planned";

    private static final String SCHEDULED = "scheduled";
    private static final String ON_CONDITION = "on-condition";

    private PlannedKey() {}

    private static Optional<String> stated(Field log) {
        return Optional.of(log)
                .filter(Field::isMapping)
                .flatMap(options -> options.find(KEY))
                .map(answer -> answer.oneOf(List.of(SCHEDULED, ON_CONDITION)));
    }

    static boolean onCondition(Field log) {
        return stated(log).filter(ON_CONDITION::equals).isPresent();
    }

    /**
     * Returns a part's lives with the failures that the crews foresaw, if they foresaw any.
     *
     * @throws InputException if that is in doubt, and the model does not say
     */
    static Optional<Lifetimes> foreseen(Field log, Supplier<PlannedWork> work, int part, String title) {
        if (stated(log).isPresent()) {
            return Optional.of(log)
                    .filter(PlannedKey::onCondition)
                    .map(any -> work.get().ifAboutToFail(part));
        }
        int scattered = work.get().doubtful(part);
        if (scattered == 0) {
            return Optional.empty();
        }
        TableOptions options = TableOptions.of(log);
        throw log.error(Text.count(scattered, "planned replacement") + " of " + title
                        + " follow no schedule that the log shows: no set age, no calendar and no stop for another part."
                        + " If the crews acted on signs of wear, each hides a failure, and the lives are shorter than they look."
                        + " Say what they were: set " + options.spell(KEY) + " to '" + SCHEDULED + "' or '"
                        + ON_CONDITION + "'.")
                .or(options.answer("they had nothing to do with the part's condition", KEY, List.of(SCHEDULED)))
                .or(options.answer("each came just before a failure", KEY, List.of(ON_CONDITION)));
    }

    /** The same, for a log that was read for the lifetime of one part. */
    static Optional<Lifetimes> ofOnePart(Field log, WorkOrders orders, Labels labels) {
        List<String> parts = orders.parts();
        LifetimeModel.History history = new LifetimeModel.History(orders, "", OptionalDouble.empty(), false);
        PlannedWork work = new PlannedWork(history, parts, labels);
        List<Optional<Lifetimes>> each =
                Lists.indexed(parts.size(), part -> foreseen(log, () -> work, part, "the part"));
        return each.get(0).map(any -> Lifetimes.joined(Lists.map(each, Optional::orElseThrow)));
    }
}
