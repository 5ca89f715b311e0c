package overhaul.input;

import java.util.List;

/**
 * Further options with which a refused file may be read.
 *
 * @param condition when they are right, to follow the word "If"
 * @param arguments as the command line takes them
 */
public record Remedy(String condition, List<String> arguments) {}
