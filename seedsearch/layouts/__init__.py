"""Other people's layouts, one to a module, and the choice between them.

entry.py      opens a file, and reads it strictly if it declares itself
guessing.py   gathers the readings of any other file
attempts.py   lists the layouts, and tries each on a grid of cells
choice.py     takes one reading, or refuses

To add a layout, write a module with `read(grid, hints)`, which yields each `Reading` that fits (see reading.py, and
arcs.py for a short example). List it in `LAYOUTS` in attempts.py, and add it to the table in docs/formats.md.
If it needs a name of its own for --layout, add that to `Layout` in files/hints.py.
"""
