package overhaul.model;

import overhaul.process.Choices;

/** The same states and actions as some other choices, at other costs. */
abstract class Recosted implements Choices {
    final Choices own;

    Recosted(Choices own) {
        this.own = own;
    }

    @Override
    public final int states() {
        return own.states();
    }

    @Override
    public final int actions(int state) {
        return own.actions(state);
    }

    @Override
    public final boolean allows(int state, int action) {
        return own.allows(state, action);
    }

    @Override
    public final int post(int state, int action) {
        return own.post(state, action);
    }
}
