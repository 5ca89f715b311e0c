package overhaul.model.mdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers a caller's states in the order in which they are found, in a hash table with open addressing. */
final class StateIndex<S> {
    private final List<S> states = new ArrayList<>();

    /** A state's hash in the high half and its number plus 1 in the low half, or 0 where the slot is free. */
    private long[] slots = new long[16];

    List<S> states() {
        return Collections.unmodifiableList(states);
    }

    S state(int number) {
        return states.get(number);
    }

    int size() {
        return states.size();
    }

    /** Returns a state's number, or -1. */
    int find(S state) {
        return (int) slots[slot(state, ValueHash.of(state))] - 1;
    }

    /** Returns a state's number, which is the next one if the state is new. */
    int add(S state) {
        int hash = ValueHash.of(state);
        int slot = slot(state, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        states.add(state);
        slots[slot] = (long) hash << Integer.SIZE | states.size();
        if (states.size() > slots.length / 2) {
            grow();
        }
        return states.size() - 1;
    }

    private int slot(S state, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && !((int) (slots[slot] >>> Integer.SIZE) == hash
                        && states.get((int) slots[slot] - 1).equals(state))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= entry;
        }
    }
}
