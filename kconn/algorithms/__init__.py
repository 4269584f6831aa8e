"""One file per algorithm, to be read beside the paper. Those in ``phases`` are shared by several."""
