package overhaul.model.factored.compiler;

import java.util.IntSummaryStatistics;
import java.util.List;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Operator;
import overhaul.run.Lists;

/** The lengths and the items of lists, where an index may depend on the state. */
record Indexing(Emitter out, Bindings names) {
    static Term number(Symbol symbol) {
        if (symbol instanceof Term term) {
            return term;
        }
        throw Fault.notANumber();
    }

    int length(Symbol list) {
        if (list instanceof Symbol.Row row) {
            return row.items().size();
        }
        if (list instanceof Symbol.Stored stored) {
            return names.length(stored.path());
        }
        if (list instanceof Symbol.Fixed fixed) {
            IntSummaryStatistics lengths = fixed.lengths();
            if (lengths.getMin() < lengths.getMax()) {
                throw new Fault("the length of a list depends on the state. Give all its rows one length.");
            }
            return Math.max(0, lengths.getMax());
        }
        // A term that reads nothing and is no constant is a failure, which says more.
        Term term = number(list);
        if (term.reads().findAny().isEmpty()) {
            term.at(new double[0]);
        }
        throw Fault.notAList();
    }

    List<Symbol> items(Symbol list) {
        int length = length(list);
        out.spend(length);
        return Lists.indexed(length, place -> at(list, new Term.Constant(place)));
    }

    /** Returns the numbers of a draw. A row of chances that is shorter than others has 0 for the rest. */
    List<Term> chances(Symbol list) {
        if (list instanceof Symbol.Fixed fixed && !fixed.indices().isEmpty()) {
            return Lists.indexed(fixed.lengths().getMax(), place -> number(fixed.at(new Term.Constant(place), true)));
        }
        return Lists.map(items(list), Indexing::number);
    }

    Symbol at(Symbol list, Term index) {
        if (list instanceof Term term) {
            return Term.call(List.of(term), any -> {
                throw Fault.notAList();
            });
        }
        if (list instanceof Symbol.Fixed fixed && !(fixed.indices().isEmpty() && index instanceof Term.Constant)) {
            return fixed.at(out.let(index), false);
        }
        if (!(index instanceof Term.Constant constant)) {
            List<Symbol> items = items(list);
            return select(out.let(Term.apply(Operator.PLACE, index, new Term.Constant(items.size()))), items);
        }
        if (list instanceof Symbol.Stored stored
                && constant.value() >= 0
                && names.readsByName(stored.path(), constant.value())) {
            return names.read(Bindings.item(stored.path(), (int) constant.value()));
        }
        Term found = Term.apply(Operator.PLACE, index, new Term.Constant(length(list)));
        if (!(found instanceof Term.Constant place)) {
            return found;
        }
        if (list instanceof Symbol.Stored stored) {
            return names.read(Bindings.item(stored.path(), (int) place.value()));
        }
        return list instanceof Symbol.Row row
                ? row.items().get((int) place.value())
                : Symbol.Fixed.of(((Symbol.Fixed) list).table().get((int) place.value()));
    }

    /** Returns the option at a plain place. Many variables are gone through one at a time, so that no op reads them all. */
    Symbol select(Term place, List<Symbol> options) {
        if (Lists.all(options, Term.class::isInstance)) {
            Term picked = new Term.Pick(place, Lists.map(options, Indexing::number));
            if (picked.reads().count() <= Emitter.WIDEST) {
                return picked;
            }
            picked = Term.Constant.ZERO;
            for (int option = 0; option < options.size(); option++) {
                picked = out.let(Term.when(
                        Term.apply(Operator.EQUAL, place, new Term.Constant(option)),
                        number(options.get(option)),
                        picked));
            }
            return picked;
        }
        List<List<Symbol>> rows = Lists.map(options, this::items);
        if (Lists.any(rows, row -> row.size() != rows.get(0).size())) {
            throw new Fault("the length of a list depends on the state. Give all its forms one length.");
        }
        return new Symbol.Row(Lists.indexed(
                rows.get(0).size(), column -> select(place, Lists.map(rows, row -> row.get(column)))));
    }
}
