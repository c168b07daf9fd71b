"""A code in the forms that other tools take. Each writer gives chunks of text."""

FORMAT_OF_SUFFIX = {".csv": "csv", ".json": "json", ".h": "c", ".svg": "svg", ".tex": "latex"}
