"""Words and questions about a run: narration, pseudocode, the budget, exercises and their grading."""
