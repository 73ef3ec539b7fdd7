"""Pure functions from a game to a pose."""
