"""Reading, checking and listing moves."""
