"""Tasks, attempts at them and their results, with links, dailies and lessons. No screen."""
