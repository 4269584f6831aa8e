"""One parser per file format, and the steps that they share.

A parser turns text into a ``Draft``: the nodes and edges as the file lists them. ``assemble`` then picks
the costs, the direction and the names, in the same way for every format.
"""
