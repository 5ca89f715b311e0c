package overhaul.compare;

import overhaul.model.Respondent;

/** A policy of your own, for {@link Judgement#of} or a study: it gives an action for each of some states. */
@FunctionalInterface
public interface OutsidePolicy extends Respondent {}
