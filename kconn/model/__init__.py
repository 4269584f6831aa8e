"""The plain data that every other package shares: problem, network, steps, progress and errors."""
