"""A code in the forms that other tools take. Each writer gives chunks of text."""
