"""The steps that all parsers share, from bytes to text and from a draft to a graph."""
