"""Files in and out: one parser per format, ``read`` to choose among them, ``write`` and the ``saved`` problem.

A parser turns text into a ``Draft``: the nodes and edges as the file lists them. ``assemble`` then picks
the costs, the direction and the names, in the same way for every format.
"""
