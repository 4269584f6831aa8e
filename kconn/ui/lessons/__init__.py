"""Taking, writing and sharing lessons."""
