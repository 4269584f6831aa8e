"""Linear and integer programs over cuts: the rooted engine and the exact solver. See docs/engine.md."""
