package overhaul.model.system;

/**
 * A policy over members. A situation is each member's level, from 0, and then the period. A member's option is 0 for
 * nothing, or else its place, from 1, among the actions of its level.
 */
@FunctionalInterface
interface MemberRule {
    int[] options(int[] situation);
}
