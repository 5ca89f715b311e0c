package overhaul.model;

import java.util.List;
import java.util.function.IntFunction;

/** A policy as rows of cells, made on demand since there may be millions. */
public record PolicyTable(List<String> header, int rows, IntFunction<List<String>> row) {}
