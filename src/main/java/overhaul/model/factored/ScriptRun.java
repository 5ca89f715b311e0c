package overhaul.model.factored;

import overhaul.simulation.Dice;
import overhaul.simulation.Trajectory;

/** The simulator: it runs the statements themselves, and adds up one figure. */
final class ScriptRun implements Trajectory {
    /** Makes the choices of a period by having a player run {@code decide}. */
    @FunctionalInterface
    interface Agent {
        void decide(Player player, int[] state, int period);
    }

    int[] state;
    private final ThreadLocal<Player> players;
    private final Agent agent;
    private final int figure;
    private final Dice dice;
    private int period;
    private double[] paid = {};

    ScriptRun(ThreadLocal<Player> players, int[] start, Agent agent, int figure, Dice dice) {
        this.players = players;
        this.agent = agent;
        this.figure = figure;
        this.dice = dice;
        state = start;
    }

    @Override
    public double step() {
        Player player = players.get();
        agent.decide(player, state, period++);
        state = player.drift(dice);
        paid = player.interpreter.paid();
        return paid[figure];
    }

    /** Returns what the last period recorded of a measure, counted from 0. */
    double recorded(int measure) {
        return paid.length == 0 ? 0 : paid[measure + 1];
    }
}
