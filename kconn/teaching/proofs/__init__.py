"""Why: each proof as a track of slides, one inference a slide, with its claims checked on the instance."""
