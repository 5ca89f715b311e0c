package overhaul.document;

/** One thing on a page. */
public sealed interface Block permits Paragraph, Listing, Plot, Bars, HeatMap, PolicyMap {}
