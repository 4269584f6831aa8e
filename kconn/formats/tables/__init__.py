"""Graphs written as tables: edge lists, matrices and coordinates, in text or in a workbook."""
