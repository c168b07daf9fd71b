"""The independent checker. It works from the definitions, and imports nothing from the rest of the project."""
