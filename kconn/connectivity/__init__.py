"""Connectivity questions about graphs and digraphs: paths, tight sets, cores, covers, critical edges."""
