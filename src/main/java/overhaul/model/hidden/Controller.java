package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A policy with a finite memory. It starts in node 0. A node gives each member's action, and the node that follows each
 * joint reading, or no such nodes in the last period of a horizon.
 */
record Controller(List<Node> nodes) {
    /** One node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Node(int[] actions, int[] next) {}

    /** Returns the policy that never does anything. */
    static Controller idle(HiddenPlant plant) {
        int[] none = new int[plant.size];
        int readings =
                JointStep.fits(plant, none) ? JointStep.readings(plant, none).size() : 0;
        return new Controller(List.of(new Node(none, new int[readings])));
    }

    /** Returns the nodes that can follow a first one, numbered afresh. Each stage numbers its own. */
    static Controller from(List<List<Node>> stages, int first, IntUnaryOperator after) {
        record Place(int stage, int node) {}
        List<Place> found = new ArrayList<>(List.of(new Place(0, first)));
        Map<Place, Integer> numbers = new HashMap<>(Map.of(found.get(0), 0));
        List<Node> nodes = new ArrayList<>();
        while (nodes.size() < found.size()) {
            Place place = found.get(nodes.size());
            Node node = stages.get(place.stage()).get(place.node());
            int[] renumbered = Arrays.stream(node.next())
                    .map(next -> numbers.computeIfAbsent(new Place(after.applyAsInt(place.stage()), next), fresh -> {
                        found.add(fresh);
                        return found.size() - 1;
                    }))
                    .toArray();
            nodes.add(new Node(node.actions(), renumbered));
        }
        return new Controller(nodes);
    }

    /** Returns a planner that follows it through one history. */
    Planner planner(HiddenPlant plant) {
        return new Planner() {
            private Node node = nodes.get(0);

            @Override
            public int[] decide(int period, double[][] beliefs) {
                return node.actions();
            }

            @Override
            public void hear(int[] readings) {
                int joint = 0;
                for (int member = 0; member < readings.length; member++) {
                    joint = joint * plant.law(member).readings(node.actions()[member]) + readings[member];
                }
                node = node.next().length == 0 ? node : nodes.get(node.next()[joint]);
            }
        };
    }
}
