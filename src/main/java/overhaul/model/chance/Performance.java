package overhaul.model.chance;

/** A policy's long-run cost per unit of time, and its long-run mean probability of failing in a period. */
public record Performance(double cost, double risk) {}
