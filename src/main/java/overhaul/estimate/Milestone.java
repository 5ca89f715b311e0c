package overhaul.estimate;

/** A search's error or bound after so many evaluations and seconds. */
public record Milestone(long evaluations, double seconds, double value) {
    Milestone after(long earlier) {
        return new Milestone(earlier + evaluations, seconds, value);
    }
}
