"""From bytes to cells, this program's own formats, and saving. Nothing here guesses at a layout.

source -> text -> tidying -> grid     a file, its text, the numbers in it, and those as rows of cells
columns, positions                    cells as symbols and words; columns that number the rows
tables, csvfile, trackfile, codefile  the formats that this program writes, read strictly
"""
