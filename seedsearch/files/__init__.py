"""File formats, described in docs/formats.md. Readers return what a file says, and judge nothing."""
