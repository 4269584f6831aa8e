"""Phases that several algorithms share. Each does its work on a Run and records its steps there."""
