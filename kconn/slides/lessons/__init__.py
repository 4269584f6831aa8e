"""Lessons: an ordered list of things that the app can show, as one Markdown file."""
