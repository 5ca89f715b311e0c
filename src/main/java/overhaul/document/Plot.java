package overhaul.document;

import java.util.List;

/** Series of points on two axes. */
public record Plot(String title, Scale x, Scale y, List<Series> series) implements Block {}
