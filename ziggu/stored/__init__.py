"""What the browser keeps: games, results, help, journals, settings and the exported file."""
