package overhaul.model;

import java.util.List;
import java.util.stream.IntStream;
import overhaul.document.Page;
import overhaul.process.DecisionProcess;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;
import overhaul.solver.caps.Lottery;

/** The measures that a model records under names of its own. Figure 0 is its cost, and each name is a further figure. */
public interface Recorded {
    List<String> names();

    /** Returns the process whose cost is the sum of the figures, each times a weight. */
    DecisionProcess weighted(double[] weights);

    /** Returns the simulator of a figure under a policy, which plays out the model's own rules. */
    Subject<?> subject(int figure, Lottery policy);

    /** Returns the process whose cost is one figure. */
    default DecisionProcess figure(int figure) {
        return weighted(Lists.doubles(names().size() + 1, each -> each == figure ? 1 : 0));
    }

    /** Returns each measure's mean for a period, in which the periods are weighted as the criterion weights their costs. */
    default List<Figure> means(Lottery policy, Run run) {
        return Lists.indexed(names().size(), measure -> {
            DecisionProcess process = figure(measure + 1);
            Figure total = policy.cost(process, process.start(), run.atLeast(0.3));
            double periods = process.criterion().weight(1);
            return Figure.proven(total.value() / periods, total.low() / periods, total.high() / periods);
        });
    }

    /** Returns those means as a line of the summary and as the field {@code measures}. */
    default Page measures(Lottery policy, Run run) {
        List<Figure> means = means(policy, run);
        Fields fields = new Fields();
        IntStream.range(0, means.size())
                .forEach(measure ->
                        fields.put(names().get(measure), means.get(measure).value()));
        List<String> words =
                Lists.indexed(means.size(), measure -> names().get(measure) + " " + inWords(means.get(measure)));
        return new Page()
                .field("measures", fields)
                .say(
                        "Measures",
                        words.isEmpty()
                                ? List.of()
                                : List.of("On average a period records " + Text.list(words, "and") + "."));
    }

    /** Returns a mean, or its bounds where those are too far apart for four digits. */
    static String inWords(Figure mean) {
        return Scorer.narrow(mean)
                ? Text.brief(mean.value())
                : "from " + Text.briefBelow(mean.low()) + " to " + Text.briefAbove(mean.high());
    }
}
