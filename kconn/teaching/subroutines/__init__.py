"""How: each subroutine as a track of slides, which must end at the value that the real run found."""
